#include "runner/network.h"

#include "ns3/boolean.h"
#include "ns3/config.h"
#include "ns3/ipv4.h"
#include "run/plan.h"
#include "runner/planned-mobility.h"
#include "runner/routing.h"

namespace backhop::run {
namespace {

constexpr uint32_t kRadioInterface = 1;

ns3::BackhopWaveLanProfile ProfileOf(const v1::RunPlan& plan) {
  const v1::RadioPlan& radio = plan.radio();
  ns3::BackhopWaveLanProfile profile;
  profile.frequencyHz = radio.frequency_hz();
  profile.antennaHeightMetres = radio.antenna_height_m();
  profile.carrierSenseDbm = CarrierSenseDbm(plan);
  profile.captureDb = radio.capture_db();
  profile.unicastMarginDb = radio.unicast_margin_db();
  profile.unicastBps = radio.unicast_bps();
  profile.broadcastBps = radio.broadcast_bps();
  profile.controlBps = radio.control_bps();
  profile.rtsCts = radio.rts_cts();
  profile.queuePackets = radio.queue_packets();
  return profile;
}

}  // namespace

Network::Network(const v1::RunPlan& plan, Routing& routing)
    : m_radio(ProfileOf(plan)), m_outages(plan.nodes_size()) {
  m_nodes.Create(plan.nodes_size());
  for (uint32_t i = 0; i < Size(); ++i) {
    Node(i)->AggregateObject(ns3::CreateObject<PlannedMobility>(plan.nodes(static_cast<int>(i))));
  }
  InstallRadios(plan);
  // The radios take the first streams, so that they draw alike under every protocol.
  routing.Install(m_nodes, ns3::BackhopWaveLanHelper::AssignStreams(m_devices, 0));
  AssignAddresses();
  ScheduleOutages(plan);
}

ns3::Ptr<ns3::WifiNetDevice> Network::Device(uint32_t node) const {
  return ns3::StaticCast<ns3::WifiNetDevice>(m_devices.Get(node));
}

void Network::InstallRadios(const v1::RunPlan& plan) {
  ns3::Config::SetDefault("ns3::BackhopIndexedPhy::Accelerated",
                          ns3::BooleanValue(!plan.stock_engine()));
  m_devices = m_radio.Install(m_nodes);
  for (uint32_t i = 0; i < Size(); ++i) {
    const v1::NodePlan& node = plan.nodes(static_cast<int>(i));
    ns3::BackhopWaveLanHelper::SetTransmitDbm(Device(i), node.transmit_dbm());
    ns3::BackhopWaveLanHelper::SetReceiveDbm(Device(i), node.receive_dbm());
  }
  for (const v1::BlockedLink& link : plan.radio().blocked()) {
    m_radio.Block(Node(link.from()), Node(link.to()));
  }
}

void Network::AssignAddresses() {
  for (uint32_t i = 0; i < Size(); ++i) {
    ns3::Ptr<ns3::Ipv4> ip = Node(i)->GetObject<ns3::Ipv4>();
    ip->AddInterface(Device(i));
    ip->AddAddress(kRadioInterface, {ns3::Ipv4Address(AddressOf(i)), ns3::Ipv4Mask(kNetmask)});
    ip->SetUp(kRadioInterface);
  }
}

void Network::ScheduleOutages(const v1::RunPlan& plan) {
  for (uint32_t i = 0; i < Size(); ++i) {
    const auto& outages = plan.nodes(static_cast<int>(i)).outages();
    for (const v1::Outage& outage : outages) {
      At(outage.from_ns(), i, [this, i] { CountOutage(i, +1); });
    }
    for (const v1::Outage& outage : outages) {
      At(outage.until_ns(), i, [this, i] { CountOutage(i, -1); });
    }
  }
}

void Network::CountOutage(uint32_t node, int change) {
  bool wasDown = IsDown(node);
  m_outages[node] += change;
  if (IsDown(node) == wasDown) {
    return;
  }
  ns3::BackhopWaveLanHelper::SetPowered(Device(node), wasDown);
  ns3::Ptr<ns3::Ipv4> ip = Node(node)->GetObject<ns3::Ipv4>();
  if (wasDown) {
    ip->SetUp(kRadioInterface);
  } else {
    ip->SetDown(kRadioInterface);
  }
}

}  // namespace backhop::run
