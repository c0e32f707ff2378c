// Fifty mobile nodes on ns-3's own Wi-Fi, with list routing and FlowMonitor. Only the lines about
// `routing` differ from the same program for ns-3's AODV. docs/ns3.md says how to build it.
#include <iostream>
#include <set>
#include <string>
#include <utility>

#include "ns3/backhop-helper.h"
#include "ns3/command-line.h"
#include "ns3/double.h"
#include "ns3/flow-monitor-helper.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/ipv4-flow-classifier.h"
#include "ns3/ipv4-list-routing-helper.h"
#include "ns3/ipv4-static-routing-helper.h"
#include "ns3/mobility-helper.h"
#include "ns3/packet-sink-helper.h"
#include "ns3/pointer.h"
#include "ns3/seq-ts-header.h"
#include "ns3/string.h"
#include "ns3/udp-client-server-helper.h"
#include "ns3/udp-client.h"
#include "ns3/uinteger.h"
#include "ns3/yans-wifi-helper.h"

using namespace ns3;

namespace {

constexpr uint32_t kNodes = 50;
constexpr uint32_t kFlows = 10;
constexpr uint32_t kPacketBytes = 512;
constexpr uint16_t kPort = 9;

// By flow and sequence number: a packet whose ACK was lost can arrive twice, by two routes.
std::set<std::pair<uint32_t, uint32_t>> received;

void Receive(uint32_t flow, Ptr<const Packet> packet, const Address& /*from*/) {
  SeqTsHeader header;
  packet->PeekHeader(header);
  received.emplace(flow, header.GetSeq());
}

NetDeviceContainer InstallRadios(const NodeContainer& nodes) {
  YansWifiChannelHelper channel;
  channel.SetPropagationDelay("ns3::ConstantSpeedPropagationDelayModel");
  channel.AddPropagationLoss("ns3::RangePropagationLossModel", "MaxRange", DoubleValue(250));
  YansWifiPhyHelper phy;
  phy.SetChannel(channel.Create());
  WifiMacHelper mac;
  mac.SetType("ns3::AdhocWifiMac");
  WifiHelper wifi;
  wifi.SetStandard(WIFI_STANDARD_80211b);
  wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager", "DataMode",
                               StringValue("DsssRate11Mbps"), "ControlMode",
                               StringValue("DsssRate1Mbps"));
  return wifi.Install(phy, mac, nodes);
}

void InstallMobility(const NodeContainer& nodes) {
  ObjectFactory field("ns3::RandomRectanglePositionAllocator");
  field.Set("X", StringValue("ns3::UniformRandomVariable[Min=0|Max=1500]"));
  field.Set("Y", StringValue("ns3::UniformRandomVariable[Min=0|Max=300]"));
  const auto positions = field.Create<PositionAllocator>();
  MobilityHelper mobility;
  mobility.SetPositionAllocator(positions);
  mobility.SetMobilityModel("ns3::RandomWaypointMobilityModel", "Speed",
                            StringValue("ns3::UniformRandomVariable[Min=1|Max=20]"), "Pause",
                            StringValue("ns3::ConstantRandomVariable[Constant=0]"),
                            "PositionAllocator", PointerValue(positions));
  mobility.Install(nodes);
}

ApplicationContainer InstallTraffic(const NodeContainer& nodes,
                                    const Ipv4InterfaceContainer& interfaces, Time stop) {
  ApplicationContainer clients;
  for (uint32_t flow = 0; flow < kFlows; ++flow) {
    PacketSinkHelper sink("ns3::UdpSocketFactory", InetSocketAddress(Ipv4Address::GetAny(), kPort));
    sink.Install(nodes.Get(flow))
        .Get(0)
        ->TraceConnectWithoutContext("Rx", MakeBoundCallback(&Receive, flow));
    UdpClientHelper client(interfaces.GetAddress(flow), kPort);
    client.SetAttribute("MaxPackets", UintegerValue(1'000'000));
    client.SetAttribute("Interval", TimeValue(Seconds(0.25)));
    client.SetAttribute("PacketSize", UintegerValue(kPacketBytes));
    client.SetAttribute("StartTime", TimeValue(Seconds(2 + 0.11 * flow)));
    clients.Add(client.Install(nodes.Get(kFlows + flow)));
  }
  clients.Stop(stop);
  return clients;
}

void PrintTotals(const ApplicationContainer& clients, FlowMonitorHelper& monitor) {
  uint64_t sent = 0;
  for (uint32_t i = 0; i < clients.GetN(); ++i) {
    sent += DynamicCast<UdpClient>(clients.Get(i))->GetTotalTx() / kPacketBytes;
  }
  std::cout << "applications: sent " << sent << " received " << received.size() << '\n';

  const auto classifier = DynamicCast<Ipv4FlowClassifier>(monitor.GetClassifier());
  uint64_t txPackets = 0;
  uint64_t rxPackets = 0;
  Time delaySum;
  for (const auto& [id, flow] : monitor.GetMonitor()->GetFlowStats()) {
    if (classifier->FindFlow(id).destinationPort == kPort) {
      txPackets += flow.txPackets;
      rxPackets += flow.rxPackets;
      delaySum += flow.delaySum;
    }
  }
  std::cout << "FlowMonitor: sent " << txPackets << " received " << rxPackets << '\n';
  if (rxPackets > 0) {
    std::cout << "mean delay: " << (delaySum / rxPackets).As(Time::MS) << '\n';
  }
}

}  // namespace

int main(int argc, char* argv[]) {
  std::string protocol = "aodv";
  Time duration = Seconds(60);
  CommandLine commandLine;
  commandLine.AddValue("protocol", "A name that `backhop protocols` lists", protocol);
  commandLine.AddValue("duration", "Simulated time", duration);
  commandLine.Parse(argc, argv);

  NodeContainer nodes(kNodes);
  InstallMobility(nodes);
  const NetDeviceContainer devices = InstallRadios(nodes);

  BackhopHelper routing(protocol);  // was: AodvHelper routing;
  Ipv4ListRoutingHelper list;
  list.Add(Ipv4StaticRoutingHelper(), 0);
  list.Add(routing, 100);
  InternetStackHelper stack;
  stack.SetRoutingHelper(list);
  stack.Install(nodes);
  routing.AssignStreams(nodes, 0);
  const Ipv4InterfaceContainer interfaces =
      Ipv4AddressHelper("10.1.1.0", "255.255.255.0").Assign(devices);

  const ApplicationContainer clients = InstallTraffic(nodes, interfaces, duration - Seconds(1));
  FlowMonitorHelper monitor;
  // By default it writes a packet off after 10 s, and a protocol may hold one for longer.
  monitor.SetMonitorAttribute("MaxPerHopDelay", TimeValue(duration));
  monitor.InstallAll();

  Simulator::Stop(duration);
  Simulator::Run();
  PrintTotals(clients, monitor);
  Simulator::Destroy();
}
