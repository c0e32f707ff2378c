#include "runner/baselines.h"

#include "ns3/aodv-helper.h"
#include "ns3/aodv-routing-protocol.h"
#include "ns3/boolean.h"
#include "ns3/config.h"
#include "ns3/dsdv-helper.h"
#include "ns3/dsdv-routing-protocol.h"
#include "ns3/dsr-helper.h"
#include "ns3/dsr-main-helper.h"
#include "ns3/dsr-routing.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/olsr-helper.h"
#include "ns3/olsr-routing-protocol.h"
#include "ns3/queue-disc.h"
#include "ns3/traffic-control-layer.h"
#include "ns3/wifi-mac.h"
#include "run/plan.h"
#include "runner/attribute-settings.h"

namespace backhop::run {
namespace {

using PacketPtr = ns3::Ptr<const ns3::Packet>;

v1::Drop::Reason ReasonFor(ns3::Ipv4L3Protocol::DropReason reason) {
  switch (reason) {
    case ns3::Ipv4L3Protocol::DROP_TTL_EXPIRED:
      return v1::Drop::TTL_EXPIRED;
    case ns3::Ipv4L3Protocol::DROP_NO_ROUTE:
    case ns3::Ipv4L3Protocol::DROP_ROUTE_ERROR:
      return v1::Drop::NO_ROUTE;
    default:
      return v1::Drop::OTHER;
  }
}

class NativeRouting : public Routing {
 public:
  void Watch(const Network& network, Measurement& measurement) override {
    network.Radio().PrepareNativeRouting(network.Devices());
    for (uint32_t i = 0; i < network.Size(); ++i) {
      WatchNode(i, network.Device(i), measurement);
    }
  }

  void Finish(const Network& network, Measurement& measurement, v1::RunOutcome&) override {
    for (uint32_t i = 0; i < network.Size(); ++i) {
      while (ns3::Ptr<ns3::QueueDiscItem> item = QueueOf(network.Device(i))->Dequeue()) {
        measurement.NoteHeld(i, *item->GetPacket());
      }
    }
  }

 private:
  static ns3::Ptr<ns3::QueueDisc> QueueOf(const ns3::Ptr<ns3::NetDevice>& device) {
    return device->GetNode()->GetObject<ns3::TrafficControlLayer>()->GetRootQueueDiscOnDevice(
        device);
  }

  static void WatchNode(uint32_t i, const ns3::Ptr<ns3::WifiNetDevice>& device, Measurement& m) {
    Trace<PacketPtr>(device->GetMac(), "MacRx",
                     [&m, i](PacketPtr packet) { m.NoteReceived(i, *packet); });
    Trace<ns3::WifiMacDropReason, ns3::Ptr<const ns3::WifiMpdu>>(
        device->GetMac(), "DroppedMpdu",
        [&m, i](ns3::WifiMacDropReason, ns3::Ptr<const ns3::WifiMpdu> frame) {
          m.NoteDropped(i, *frame->GetPacket(), v1::Drop::RETRY_LIMIT);
        });
    Trace<ns3::Ptr<const ns3::QueueDiscItem>>(
        QueueOf(device), "Drop", [&m, i](ns3::Ptr<const ns3::QueueDiscItem> item) {
          m.NoteDropped(i, *item->GetPacket(), v1::Drop::QUEUE_FULL);
        });
    Trace<const ns3::Ipv4Header&, PacketPtr, ns3::Ipv4L3Protocol::DropReason, ns3::Ptr<ns3::Ipv4>,
          uint32_t>(
        device->GetNode()->GetObject<ns3::Ipv4L3Protocol>(), "Drop",
        [&m, i](const ns3::Ipv4Header&, PacketPtr packet, ns3::Ipv4L3Protocol::DropReason reason,
                ns3::Ptr<ns3::Ipv4>, uint32_t) { m.NoteDropped(i, *packet, ReasonFor(reason)); });
  }
};

template <typename Helper, typename Protocol>
class IpBaseline : public NativeRouting {
 public:
  explicit IpBaseline(const v1::RunPlan& plan) {
    SetAttributeDefaults(Protocol::GetTypeId(), plan);
  }

  void Install(const ns3::NodeContainer& nodes, int64_t stream) override {
    Helper helper;
    InstallStack(nodes, &helper);
    for (uint32_t i = 0; i < nodes.GetN(); ++i) {
      stream += nodes.Get(i)->GetObject<Protocol>()->AssignStreams(stream);
    }
  }
};

// DSR sits between the transport and IP, and is no Ipv4RoutingProtocol.
class DsrBaseline : public NativeRouting {
 public:
  explicit DsrBaseline(const v1::RunPlan& plan) {
    constexpr int kMostNodes = 256;
    if (plan.nodes_size() > kMostNodes) {
      throw BadInput("ns3-dsr cannot address more than 256 nodes");
    }
    SetAttributeDefaults(ns3::dsr::DsrRouting::GetTypeId(), plan);
  }

  void Install(const ns3::NodeContainer& nodes, int64_t stream) override {
    InstallStack(nodes, nullptr);
    ns3::DsrHelper helper;
    ns3::DsrMainHelper().Install(helper, nodes);
    for (uint32_t i = 0; i < nodes.GetN(); ++i) {
      stream += nodes.Get(i)->GetObject<ns3::dsr::DsrRouting>()->AssignStreams(stream);
    }
  }
};

}  // namespace

std::unique_ptr<Routing> BaselineFor(const v1::RunPlan& plan) {
  if (plan.protocol() == "ns3-aodv") {
    // As in `aodv`, link-layer feedback finds the breaks.
    ns3::Config::SetDefault("ns3::aodv::RoutingProtocol::EnableHello", ns3::BooleanValue(false));
    return std::make_unique<IpBaseline<ns3::AodvHelper, ns3::aodv::RoutingProtocol>>(plan);
  }
  if (plan.protocol() == "ns3-dsdv") {
    return std::make_unique<IpBaseline<ns3::DsdvHelper, ns3::dsdv::RoutingProtocol>>(plan);
  }
  if (plan.protocol() == "ns3-olsr") {
    return std::make_unique<IpBaseline<ns3::OlsrHelper, ns3::olsr::RoutingProtocol>>(plan);
  }
  if (plan.protocol() == "ns3-dsr") {
    return std::make_unique<DsrBaseline>(plan);
  }
  return nullptr;
}

}  // namespace backhop::run
