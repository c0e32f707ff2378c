// An ordinary ns-3 program, for experiment.yaml beside it: nodes that roam a field, and five flows.
// Only the two marked lines are Backhop's. docs/own-program.md says how to build and sweep it.
#include <iostream>
#include <string>

#include "ns3/aodv-helper.h"
#include "ns3/backhop-helper.h"
#include "ns3/backhop-monitor.h"
#include "ns3/command-line.h"
#include "ns3/config.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/ipv4-list-routing-helper.h"
#include "ns3/mobility-helper.h"
#include "ns3/olsr-helper.h"
#include "ns3/on-off-helper.h"
#include "ns3/packet-sink-helper.h"
#include "ns3/string.h"
#include "ns3/yans-wifi-helper.h"

using namespace ns3;

namespace {

constexpr uint32_t kFlows = 5;

uint64_t sent = 0;
uint64_t received = 0;

void CountSent(Ptr<const Packet> /*packet*/) { ++sent; }

void CountReceived(Ptr<const Packet> /*packet*/, const Address& /*from*/) { ++received; }

void Scatter(const NodeContainer& nodes) {
  const StringValue side("ns3::UniformRandomVariable[Min=0|Max=150]");
  const auto places = ObjectFactory("ns3::RandomRectanglePositionAllocator", "X", side, "Y", side)
                          .Create<PositionAllocator>();
  // Fixed streams give every protocol the same places and walks.
  const int64_t taken = places->AssignStreams(0);
  MobilityHelper mobility;
  mobility.SetPositionAllocator(places);
  mobility.SetMobilityModel("ns3::RandomWalk2dMobilityModel", "Bounds", StringValue("0|150|0|150"));
  mobility.Install(nodes);
  mobility.AssignStreams(nodes, taken);
}

void InstallRouting(const NodeContainer& nodes, const std::string& protocol) {
  Ipv4ListRoutingHelper list;
  if (protocol == "ns3-aodv") {
    list.Add(AodvHelper(), 0);
  } else if (protocol == "ns3-olsr") {
    list.Add(OlsrHelper(), 0);
  } else {
    list.Add(BackhopHelper(protocol), 0);  // Backhop: the swap.
  }
  InternetStackHelper stack;
  stack.SetRoutingHelper(list);
  stack.Install(nodes);
  BackhopMonitor::Install();  // Backhop: measure ns-3's own protocols too.
}

}  // namespace

int main(int argc, char* argv[]) {
  std::string protocol = "aodv";
  uint32_t count = 20;
  CommandLine options;
  options.AddValue("protocol", "ns3-aodv, ns3-olsr, or one of Backhop's", protocol);
  options.AddValue("nodes", "At least ten", count);
  options.Parse(argc, argv);
  NS_ABORT_MSG_IF(count < 2 * kFlows, "--nodes must be at least " << 2 * kFlows);

  const NodeContainer nodes(count);
  Scatter(nodes);
  YansWifiPhyHelper phy;
  phy.SetChannel(YansWifiChannelHelper::Default().Create());
  WifiHelper wifi;
  wifi.SetStandard(WIFI_STANDARD_80211a);
  wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager");
  const NetDeviceContainer radios = wifi.Install(phy, WifiMacHelper(), nodes);
  InstallRouting(nodes, protocol);
  const auto addresses = Ipv4AddressHelper("10.1.0.0", "255.255.0.0").Assign(radios);

  for (uint32_t flow = 0; flow < kFlows; ++flow) {
    const InetSocketAddress sink(addresses.GetAddress(flow), 9);
    PacketSinkHelper("ns3::UdpSocketFactory", sink).Install(nodes.Get(flow));
    OnOffHelper source("ns3::UdpSocketFactory", sink);
    source.SetConstantRate(DataRate("16384bps"), 512);
    source.Install(nodes.Get(kFlows + flow)).Start(Seconds(5 + 0.03 * flow));
  }
  const std::string applications = "/NodeList/*/ApplicationList/*/";
  Config::ConnectWithoutContext(applications + "$ns3::OnOffApplication/Tx",
                                MakeCallback(&CountSent));
  Config::ConnectWithoutContext(applications + "$ns3::PacketSink/Rx", MakeCallback(&CountReceived));

  Simulator::Stop(Seconds(20));
  Simulator::Run();
  Simulator::Destroy();
  std::cout << "sent " << sent << ", received " << received << '\n';
}
