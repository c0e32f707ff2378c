// A small program for the monitor's tests, whose applications keep their own counts.
#ifndef BACKHOP_MONITOR_TEST_COUNTED_NETWORK_H
#define BACKHOP_MONITOR_TEST_COUNTED_NETWORK_H

#include <set>
#include <string>
#include <vector>

#include "ns3/aodv-helper.h"
#include "ns3/backhop-helper.h"
#include "ns3/backhop-monitor.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/double.h"
#include "ns3/dsdv-helper.h"
#include "ns3/dsr-helper.h"
#include "ns3/dsr-main-helper.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/ipv4-list-routing-helper.h"
#include "ns3/olsr-helper.h"
#include "ns3/seq-ts-header.h"
#include "ns3/string.h"
#include "ns3/udp-socket-factory.h"
#include "ns3/yans-wifi-helper.h"

namespace ns3::monitor_test {

/** Four nodes in a line, each of which hears only its neighbours. */
struct CountedNetwork {
  explicit CountedNetwork(const std::string& protocol, bool inList = false) {
    for (uint32_t i = 0; i < nodes.GetN(); ++i) {
      nodes.Get(i)->AggregateObject(CreateObject<ConstantPositionMobilityModel>());
      Move(i, 100.0 * i);
    }
    YansWifiChannelHelper channel;
    channel.SetPropagationDelay("ns3::ConstantSpeedPropagationDelayModel");
    channel.AddPropagationLoss("ns3::RangePropagationLossModel", "MaxRange", DoubleValue(120));
    YansWifiPhyHelper phy;
    phy.SetChannel(channel.Create());
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211b);
    wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager", "DataMode",
                                 StringValue("DsssRate11Mbps"));
    const NetDeviceContainer devices = wifi.Install(phy, WifiMacHelper(), nodes);
    wifi.AssignStreams(devices, 0);

    if (protocol == "ns3-aodv") {
      InstallStack(AodvHelper(), inList);
    } else if (protocol == "ns3-olsr") {
      InstallStack(OlsrHelper(), inList);
    } else if (protocol == "ns3-dsdv") {
      InstallStack(DsdvHelper(), inList);
    } else if (protocol != "ns3-dsr") {
      InstallStack(BackhopHelper(protocol), inList);
    } else {
      InternetStackHelper().Install(nodes);
      // Before DSR takes over the transports, which is the harder order.
      BackhopMonitor::Install();
      DsrHelper dsr;
      DsrMainHelper().Install(dsr, nodes);
    }
    if (protocol.rfind("ns3-", 0) == 0) {
      BackhopMonitor::Install();
    }
    addresses = Ipv4AddressHelper("10.0.0.0", "255.255.255.0").Assign(devices);
  }

  void InstallStack(const Ipv4RoutingHelper& routing, bool inList) const {
    Ipv4ListRoutingHelper list;
    list.Add(routing, 100);
    InternetStackHelper stack;
    stack.SetRoutingHelper(inList ? list : routing);
    stack.Install(nodes);
  }

  void Move(uint32_t node, double x) const {
    nodes.Get(node)->GetObject<MobilityModel>()->SetPosition({x, 0, 0});
  }

  NodeContainer nodes{4};
  Ipv4InterfaceContainer addresses;
};

/** Numbered datagrams, four a second from the first second on. */
struct CountedFlow {
  CountedFlow(Ptr<Node> from, const NodeContainer& sinks, InetSocketAddress to, uint32_t count,
              uint32_t bytes = 200)
      : source(Socket::CreateSocket(from, UdpSocketFactory::GetTypeId())) {
    source->SetAllowBroadcast(true);
    for (uint32_t i = 0; i < sinks.GetN(); ++i) {
      const Ptr<Socket> sink = Socket::CreateSocket(sinks.Get(i), UdpSocketFactory::GetTypeId());
      sink->Bind(InetSocketAddress(Ipv4Address::GetAny(), to.GetPort()));
      sink->SetRecvCallback(MakeCallback(&CountedFlow::Receive, this));
    }
    for (uint32_t i = 0; i < count; ++i) {
      Simulator::Schedule(MilliSeconds(1000 + 250 * i + 7 * to.GetPort()), [this, i, bytes, to] {
        SeqTsHeader stamp;
        stamp.SetSeq(i);
        const auto packet = Create<Packet>(bytes - stamp.GetSerializedSize());
        packet->AddHeader(stamp);
        refused += source->SendTo(packet, 0, to) < 0 ? 1 : 0;
      });
    }
  }

  void Receive(Ptr<Socket> sink) {
    Address from;
    while (const Ptr<Packet> packet = sink->RecvFrom(from)) {
      ++received;
      SeqTsHeader stamp;
      packet->PeekHeader(stamp);
      if (distinct.insert(stamp.GetSeq()).second) {
        delaySum += Simulator::Now() - stamp.GetTs();
        delaysNs.push_back((Simulator::Now() - stamp.GetTs()).GetNanoSeconds());
      }
      if (echo) {
        sink->SendTo(packet, 0, from);
      }
    }
  }

  Ptr<Socket> source;
  /** Whether sinks send each packet back as it came, tags and all. */
  bool echo = false;
  int64_t refused = 0;
  int64_t received = 0;
  std::set<uint32_t> distinct;
  Time delaySum;
  std::vector<int64_t> delaysNs;
};

}  // namespace ns3::monitor_test

#endif  // BACKHOP_MONITOR_TEST_COUNTED_NETWORK_H
