#include "chain.h"

#include <algorithm>
#include <memory>
#include <sstream>

#include "ns3/boolean.h"
#include "ns3/config.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/double.h"
#include "ns3/inet-socket-address.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/multi-model-spectrum-channel.h"
#include "ns3/propagation-delay-model.h"
#include "ns3/seq-ts-header.h"
#include "ns3/spectrum-wifi-helper.h"
#include "ns3/string.h"
#include "ns3/udp-socket-factory.h"
#include "ns3/uinteger.h"
#include "ns3/wifi-net-device.h"
#include "ns3/yans-wifi-channel.h"
#include "ns3/yans-wifi-helper.h"

namespace ns3::dropin {
namespace {

void RunWork(const std::function<void()>& work) { work(); }

void CountArrival(UdpCount* count, Ptr<Socket> socket) {
  const Ptr<Packet> packet = socket->Recv();
  SeqTsHeader stamp;
  packet->PeekHeader(stamp);
  ++count->received;
  count->lastSize = packet->GetSize();
  count->delaySum += Now() - stamp.GetTs();
}

std::unique_ptr<WifiPhyHelper> PhyOn(Ptr<PropagationLossModel> loss, bool spectrum) {
  const auto delay = CreateObject<ConstantSpeedPropagationDelayModel>();
  if (spectrum) {
    const auto channel = CreateObject<MultiModelSpectrumChannel>();
    channel->AddPropagationLossModel(loss);
    channel->SetPropagationDelayModel(delay);
    auto phy = std::make_unique<SpectrumWifiPhyHelper>();
    phy->SetChannel(channel);
    return phy;
  }
  const auto channel = CreateObject<YansWifiChannel>();
  channel->SetPropagationLossModel(loss);
  channel->SetPropagationDelayModel(delay);
  auto phy = std::make_unique<YansWifiPhyHelper>();
  phy->SetChannel(channel);
  return phy;
}

}  // namespace

void At(double seconds, std::function<void()> work) {
  Simulator::Schedule(Seconds(seconds) - Now(), &RunWork, work);
}

void ChainTest::Reset() {
  Simulator::Destroy();
  Config::Reset();
  nodes = {};
  devices = {};
  interfaces = {};
  air.clear();
}

void ChainTest::MakeRadios(uint32_t count, const StockRadio& radio) {
  nodes.Create(count);
  for (uint32_t i = 0; i < count; ++i) {
    nodes.Get(i)->AggregateObject(CreateObject<ConstantPositionMobilityModel>());
    Move(i, 100.0 * i, 0);
  }
  devices = AddRadios(nodes, radio);
}

NetDeviceContainer ChainTest::AddRadios(const NodeContainer& on, const StockRadio& radio) {
  const auto loss =
      CreateObjectWithAttributes<RangePropagationLossModel>("MaxRange", DoubleValue(150));
  m_blocks = CreateObject<MatrixPropagationLossModel>();
  m_blocks->SetDefaultLoss(60);
  loss->SetNext(m_blocks);

  WifiHelper wifi;
  wifi.SetStandard(radio.standard);
  if (!radio.dataMode.empty()) {
    wifi.SetRemoteStationManager(
        "ns3::ConstantRateWifiManager", "DataMode", StringValue(radio.dataMode), "ControlMode",
        StringValue(radio.dataMode), "RtsCtsThreshold", UintegerValue(radio.rts ? 0 : 65535));
  } else if (!radio.manager.empty()) {
    wifi.SetRemoteStationManager(radio.manager);
  }
  WifiMacHelper mac;
  mac.SetType("ns3::AdhocWifiMac", "QosSupported", BooleanValue(radio.qos));
  NetDeviceContainer added = wifi.Install(*PhyOn(loss, radio.spectrum), mac, on);
  wifi.AssignStreams(added, devices.GetN() == 0 ? 1000 : 1500);
  for (uint32_t i = 0; i < on.GetN(); ++i) {
    DynamicCast<WifiNetDevice>(added.Get(i))
        ->GetPhy()
        ->TraceConnectWithoutContext(
            "MonitorSnifferTx", MakeCallback(&ChainTest::OnAir, this).Bind(on.Get(i)->GetId()));
  }
  return added;
}

void ChainTest::OnAir(uint32_t node, Ptr<const Packet> frame, uint16_t /*frequency*/,
                      WifiTxVector vector, MpduInfo mpdu, uint16_t /*station*/) {
  WifiMacHeader header;
  if (mpdu.type == NORMAL_MPDU) {
    frame->PeekHeader(header);
  }
  air.push_back({Now(), node, header, frame->GetSize(), vector.GetMode().GetUniqueName()});
}

void ChainTest::InstallStack(const Ipv4RoutingHelper& routing, const NodeContainer& on) {
  InternetStackHelper stack;
  stack.SetRoutingHelper(routing);
  stack.Install(on);
  stack.AssignStreams(on, 2000 + 100 * on.Get(0)->GetId());
}

void ChainTest::AssignAddresses(const char* network, const char* mask) {
  interfaces = Ipv4AddressHelper(network, mask).Assign(devices);
}

void ChainTest::Build(uint32_t count, const Ipv4RoutingHelper& routing, const StockRadio& radio) {
  MakeRadios(count, radio);
  InstallStack(routing, nodes);
  AssignAddresses();
  BackhopHelper().AssignStreams(nodes, 0);
}

void ChainTest::Block(uint32_t from, uint32_t to) {
  m_blocks->SetLoss(nodes.Get(from)->GetObject<MobilityModel>(),
                    nodes.Get(to)->GetObject<MobilityModel>(), 1000, false);
}

void ChainTest::Move(uint32_t node, double x, double y) {
  nodes.Get(node)->GetObject<MobilityModel>()->SetPosition({x, y, 0});
}

UdpCount& ChainTest::Udp(uint32_t from, uint32_t to, int packets, double start, uint32_t size) {
  return Udp(nodes.Get(from), nodes.Get(to), interfaces.GetAddress(to), packets, start, size);
}

UdpCount& ChainTest::Udp(Ptr<Node> from, const NodeContainer& listeners, Ipv4Address to,
                         int packets, double start, uint32_t size, double gap, uint8_t tos) {
  const auto port = static_cast<uint16_t>(kFirstPort + m_counts.size());
  UdpCount& count = m_counts.emplace_back();
  for (auto node = listeners.Begin(); node != listeners.End(); ++node) {
    const auto sink = Socket::CreateSocket(*node, UdpSocketFactory::GetTypeId());
    sink->Bind(InetSocketAddress(Ipv4Address::GetAny(), port));
    sink->SetRecvCallback(MakeBoundCallback(&CountArrival, &count));
  }
  const auto source = Socket::CreateSocket(from, UdpSocketFactory::GetTypeId());
  source->SetAllowBroadcast(true);
  const std::function<void()> send = [=, &count] {
    const SeqTsHeader stamp;
    const auto packet = Create<Packet>(size - stamp.GetSerializedSize());
    packet->AddHeader(stamp);
    ++count.sent;
    source->Connect(InetSocketAddress(to, port));
    source->SetIpTos(tos);
    count.refused += source->Send(packet) < 0 ? 1 : 0;
  };
  for (int i = 0; i < packets; ++i) {
    Simulator::ScheduleWithContext(from->GetId(), Seconds(start + gap * i) - Now(), &RunWork, send);
  }
  return count;
}

void ChainTest::RunUntil(double seconds) {
  Simulator::Stop(Seconds(seconds) - Now());
  Simulator::Run();
}

int ChainTest::CountFrames(uint32_t node, WifiMacType type) const {
  return std::count_if(air.begin(), air.end(), [=](const AirFrame& frame) {
    return frame.node == node && frame.header.GetType() == type;
  });
}

std::string ChainTest::Transcript() const {
  std::ostringstream text;
  for (const AirFrame& frame : air) {
    text << frame.time.GetNanoSeconds() << ' ' << frame.node << ' ' << frame.size << '\n';
  }
  return text.str();
}

}  // namespace ns3::dropin
