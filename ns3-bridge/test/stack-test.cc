// What programs do with the IP stack and the radio, over Java AODV.
#include <fstream>
#include <sstream>

#include "chain.h"
#include "ns3/basic-energy-source-helper.h"
#include "ns3/bulk-send-helper.h"
#include "ns3/config.h"
#include "ns3/double.h"
#include "ns3/flow-monitor-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/ipv4-list-routing-helper.h"
#include "ns3/ipv4-static-routing-helper.h"
#include "ns3/packet-sink-helper.h"
#include "ns3/packet-sink.h"
#include "ns3/point-to-point-helper.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"
#include "ns3/wifi-radio-energy-model-helper.h"
#include "support/agents.h"
#ifndef BACKHOP_WITHOUT_NETANIM
#include "ns3/animation-interface.h"
#endif
#if BACKHOP_NS3_MINOR < 38
#include "ns3/v4ping.h"
#else
#include "ns3/ping.h"
#endif

namespace ns3::dropin {
namespace {

/** Each test runs with the protocol alone, and in a list above static routing. */
class StackTest : public ChainTest, public testing::WithParamInterface<bool> {
 protected:
  StackTest() {
    m_list.Add(Ipv4StaticRoutingHelper(), 0);
    m_list.Add(m_alone, 10);
  }

  const Ipv4RoutingHelper& Routing() const {
    return GetParam() ? static_cast<const Ipv4RoutingHelper&>(m_list) : m_alone;
  }

 private:
  BackhopHelper m_alone{"aodv"};
  Ipv4ListRoutingHelper m_list;
};

INSTANTIATE_TEST_SUITE_P(, StackTest, testing::Bool(),
                         [](const auto& test) { return test.param ? "InAList" : "Alone"; });

TEST_P(StackTest, FlowMonitorHasTheRightCountsDelaysAndHops) {
  Build(5, Routing());
  Move(4, 5000, 0);
  FlowMonitorHelper helper;
  const Ptr<FlowMonitor> monitor = helper.InstallAll();
  const UdpCount& count = Udp(0, 3, 20);
  Udp(0, 4, 3, 4);
  RunUntil(60);
  const auto& flows = monitor->GetFlowStats();
  ASSERT_EQ(flows.size(), 2U);
  EXPECT_EQ(flows.at(1).txPackets, 20U);
  EXPECT_EQ(flows.at(1).rxPackets, 20U);
  EXPECT_EQ(flows.at(1).lostPackets, 0U);
  EXPECT_EQ(flows.at(1).timesForwarded, 2 * 20U);
  EXPECT_EQ(flows.at(1).delaySum, count.delaySum);
  EXPECT_EQ(flows.at(2).lostPackets, 3U);
}

TEST_P(StackTest, PingWorksFromTimeZero) {
  Build(3, Routing());
  std::vector<Time> trips;
#if BACKHOP_NS3_MINOR < 38
  ObjectFactory ping(V4Ping::GetTypeId().GetName());
  ping.Set("Remote", Ipv4AddressValue(interfaces.GetAddress(2)));
  const Callback<void, Time> onReply([&](Time trip) { trips.push_back(trip); });
#else
  ObjectFactory ping(Ping::GetTypeId().GetName());
  ping.Set("Destination", AddressValue(interfaces.GetAddress(2)));
  ping.Set("VerboseMode", StringValue("Silent"));
  const Callback<void, uint16_t, Time> onReply([&](uint16_t, Time trip) { trips.push_back(trip); });
#endif
  const auto application = ping.Create<Application>();
  application->TraceConnectWithoutContext("Rtt", onReply);
  application->SetStopTime(Seconds(2.9));
  nodes.Get(0)->AddApplication(application);
  RunUntil(3);
  EXPECT_EQ(trips.size(), 3U);
}

TEST_P(StackTest, TcpTransfersFromTimeZero) {
  Build(4, Routing());
  const InetSocketAddress address(interfaces.GetAddress(3), 80);
  BulkSendHelper sender("ns3::TcpSocketFactory", address);
  sender.SetAttribute("MaxBytes", UintegerValue(30'000));
  sender.Install(nodes.Get(0));
  const auto sink = PacketSinkHelper("ns3::TcpSocketFactory", address).Install(nodes.Get(3));
  RunUntil(30);
  EXPECT_EQ(DynamicCast<PacketSink>(sink.Get(0))->GetTotalRx(), 30'000U);
}

TEST_P(StackTest, PacketsOverTheMtuAreFragmentedWithChecksumsOn) {
  GlobalValue::Bind("ChecksumEnabled", StringValue("true"));
  Build(3, Routing());
  const UdpCount& count = Udp(0, 2, 3, 1, 7000);
  RunUntil(3);
  EXPECT_EQ(count.received, 3);
  EXPECT_EQ(count.lastSize, 7000U);
  for (const AirFrame& frame : air) {
    EXPECT_LE(frame.size, 24 + 2304 + 4U);
  }
}

TEST_P(StackTest, BroadcastsReachTheNeighboursOnce) {
  Build(4, Routing());
  const NodeContainer others(nodes.Get(0), nodes.Get(2), nodes.Get(3));
  const UdpCount& subnet = Udp(nodes.Get(1), others, "10.1.1.255", 1);
  const UdpCount& limited = Udp(nodes.Get(1), others, "255.255.255.255", 1, 2);
  RunUntil(3);
  EXPECT_EQ(subnet.received, 2);
  EXPECT_EQ(limited.received, 2);
  EXPECT_EQ(air.size(), 2U);
}

TEST_P(StackTest, ANodeReachesItselfWithoutTheRadio) {
  Build(2, Routing());
  const UdpCount& own = Udp(0, 0, 1);
  const UdpCount& loopback = Udp(nodes.Get(0), nodes.Get(0), "127.0.0.1", 1);
  RunUntil(2);
  EXPECT_EQ(own.received + loopback.received, 2);
  EXPECT_EQ(air.size(), 0U);
}

TEST_P(StackTest, AnyMaskWorks) {
  for (const char* mask : {"/8", "/16", "/29", "/32"}) {
    MakeRadios(3);
    InstallStack(Routing(), nodes);
    for (uint32_t i = 0; i < 3; ++i) {
      const auto ipv4 = nodes.Get(i)->GetObject<Ipv4>();
      const uint32_t interface = ipv4->AddInterface(devices.Get(i));
      ipv4->AddAddress(interface, {Ipv4Address(0xc0a80101 + i), Ipv4Mask(mask)});
      ipv4->SetUp(interface);
      interfaces.Add(ipv4, interface);
    }
    const UdpCount& count = Udp(0, 2, 5);
    RunUntil(3);
    EXPECT_EQ(count.received, 5) << mask;
    Reset();
  }
}

TEST_P(StackTest, ARelayGoesDownAndComesBack) {
  Build(3, Routing());
  const Ptr<Ipv4> relay = interfaces.Get(1).first;
  At(3, [=] { relay->SetDown(1); });
  At(5, [=] { relay->SetUp(1); });
  const UdpCount& before = Udp(0, 2, 5);
  const UdpCount& during = Udp(1, 2, 5, 3.5);
  const UdpCount& after = Udp(0, 2, 5, 40);
  RunUntil(45);
  EXPECT_EQ(before.received, 5);
  EXPECT_EQ(during.received, 0);
  EXPECT_EQ(after.received, 5);
}

TEST_P(StackTest, ARouteHealsWhenARelaysBatteryRunsOut) {
  Build(4, Routing());
  Move(3, 5000, 0);
  At(2, [&] { Move(3, 100, 50); });
  BasicEnergySourceHelper battery;
  battery.Set("BasicEnergySourceInitialEnergyJ", DoubleValue(6));
  // With the default threshold, ns-3.37's energy model stops counting before the radio is off.
  battery.Set("BasicEnergyLowBatteryThreshold", DoubleValue(0.5));
  battery.Set("BasicEnergyHighBatteryThreshold", DoubleValue(0.9));
  WifiRadioEnergyModelHelper().Install(devices.Get(1), battery.Install(nodes.Get(1)).Get(0));
  const UdpCount& count = Udp(0, 2, 60);
  Udp(1, 2, 60);
  RunUntil(12);
  EXPECT_GE(count.received, 58);
  EXPECT_GT(CountFrames(1, WIFI_MAC_DATA), 20);
  EXPECT_GT(CountFrames(3, WIFI_MAC_DATA), 20);
}

TEST_P(StackTest, ASecondWiredInterfaceWorksBesideTheRadio) {
  Build(3, Routing());
  const auto host = CreateObject<Node>();
  InstallStack(Ipv4StaticRoutingHelper(), host);
  const Ipv4InterfaceContainer wire = Ipv4AddressHelper("192.168.0.0", "255.255.255.0")
                                          .Assign(PointToPointHelper().Install(nodes.Get(0), host));
  Ipv4StaticRoutingHelper()
      .GetStaticRouting(wire.Get(1).first)
      ->SetDefaultRoute(wire.GetAddress(0), 1);
  const UdpCount& overWire = Udp(nodes.Get(0), host, wire.GetAddress(1), 5);
  const UdpCount& overAir = Udp(0, 2, 5);
  const UdpCount& overBoth = Udp(host, nodes.Get(2), interfaces.GetAddress(2), 5, 10);
  RunUntil(13);
  EXPECT_EQ(overWire.received, 5);
  EXPECT_EQ(overAir.received, 5);
  EXPECT_EQ(overBoth.received, 5);
}

TEST_P(StackTest, APacketOutOfTtlIsDroppedAtTheRelay) {
  Config::SetDefault("ns3::Ipv4L3Protocol::DefaultTtl", UintegerValue(2));
  Build(4, Routing());
  std::vector<BackhopDropReason> reasons;
  nodes.Get(2)->GetObject<BackhopRoutingProtocol>()->TraceConnectWithoutContext(
      "Drop", Callback<void, const Ipv4Header&, Ptr<const Packet>, BackhopDropReason>(
                  [&](const Ipv4Header&, Ptr<const Packet>, BackhopDropReason reason) {
                    reasons.push_back(reason);
                  }));
  const UdpCount& near = Udp(0, 2, 1);
  const UdpCount& far = Udp(0, 3, 1, 2);
  RunUntil(4);
  EXPECT_EQ(near.received, 1);
  EXPECT_EQ(far.received, 0);
  EXPECT_THAT(reasons, testing::ElementsAre(BackhopDropReason::kTtlExpired));
}

class RadioKindTest : public ChainTest {};

TEST_F(RadioKindTest, EveryStandardAndPhyCarriesEachWayAndNoticesABreak) {
  const std::vector<StockRadio> radios{{WIFI_STANDARD_80211a, "OfdmRate24Mbps", false, false, true},
                                       {WIFI_STANDARD_80211b, "DsssRate2Mbps", true, false, true},
                                       {WIFI_STANDARD_80211a, "OfdmRate6Mbps", false, true},
                                       {WIFI_STANDARD_80211g, ""},
                                       {WIFI_STANDARD_80211p, "OfdmRate6MbpsBW10MHz", true},
                                       {WIFI_STANDARD_80211n, "HtMcs3", true, true},
                                       {WIFI_STANDARD_80211ac, "VhtMcs3", true, false, true},
                                       {WIFI_STANDARD_80211ax, "", true}};
  for (const StockRadio& radio : radios) {
    for (const char* protocol : {"aodv", "aodv-bra", "aodv-srl"}) {
      SCOPED_TRACE(testing::Message()
                   << protocol << " on " << radio.standard << (radio.spectrum ? ", Spectrum" : ""));
      Build(4, BackhopHelper(protocol), radio);
      Move(3, 5000, 0);
      At(5, [&] {
        Move(1, -5000, 0);
        Move(3, 100, 0);
      });
      const UdpCount& before = Udp(0, 2, 10, 3);
      Udp(0, 2, 10, 5);
      const UdpCount& after = Udp(0, 2, 10, 14);
      RunUntil(16);
      EXPECT_GE(before.received, 9);
      EXPECT_GE(after.received, 9);
      Reset();
    }
  }
}

// NetAnim turns packet metadata on for good, which must precede a process's first packet.
TEST_F(RadioKindTest, NetAnimFollowsPacketsAndTables) {
#ifndef BACKHOP_WITHOUT_NETANIM
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  const auto animate = [&] {
    std::ostringstream text;
    {
      const backhop::test::TemporaryFolder folder;
      Packet::EnableChecking();
      Build(3, BackhopHelper("aodv-bra"));
      const UdpCount& count = Udp(0, 2, 5, 3);
      {
        AnimationInterface animation(folder / "packets.xml");
        animation.EnablePacketMetadata();
        animation.EnableIpv4RouteTracking(folder / "routes.xml", Seconds(0), Seconds(5),
                                          Seconds(1));
        RunUntil(5);
        Simulator::Destroy();
      }
      text << std::ifstream(folder / "packets.xml").rdbuf()
           << std::ifstream(folder / "routes.xml").rdbuf() << "received " << count.received;
    }
    for (const char* part : {"<wpr ", "ns3::UdpHeader", "10.1.1.3        10.1.1.2", "received 5"}) {
      std::cerr << (text.str().find(part) == std::string::npos ? "no " : "yes ");
    }
    std::_Exit(0);
  };
  EXPECT_EXIT(animate(), testing::ExitedWithCode(0), "yes yes yes yes");
#else
  GTEST_SKIP() << "this ns-3 was built without its netanim module";
#endif
}

}  // namespace
}  // namespace ns3::dropin
