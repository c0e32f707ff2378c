// After the swap, nodes route over all the interfaces that ns-3's AODV would use.
#include <sstream>

#include "ns3/csma-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/ipv6-address-helper.h"
#include "ns3/point-to-point-helper.h"
#include "ns3/simple-net-device-helper.h"
#include "ns3/ssid.h"
#include "ns3/string.h"
#include "ns3/traffic-control-helper.h"
#include "ns3/yans-wifi-helper.h"
#include "swap.h"
#ifndef BACKHOP_WITHOUT_MESH
#include "ns3/mesh-helper.h"
#endif

namespace ns3::dropin {
namespace {

/** One of each way of sending: plain, with a header attached, flooding, and RFC 5444. */
const std::vector<std::string> kKindsOfProtocol{"aodv", "aodv-dbra", "abp", "loadng"};

class SwapInterfacesTest : public SwapTest {
 protected:
  static Ipv4InterfaceContainer Number(const NetDeviceContainer& link, const char* network) {
    return Ipv4AddressHelper(network, "255.255.255.0").Assign(link);
  }

  static PointToPointHelper Cable() {
    PointToPointHelper cable;
    cable.SetDeviceAttribute("DataRate", StringValue("10Mbps"));
    return cable;
  }

  /** Runs a flow each way between two interfaces, and returns how many of the 20 packets arrive. */
  int Exchange(const Ipv4InterfaceContainer& here, uint32_t i, const Ipv4InterfaceContainer& there,
               uint32_t j, uint32_t size = 512) {
    const auto a = here.Get(i).first->GetObject<Node>();
    const auto b = there.Get(j).first->GetObject<Node>();
    const UdpCount& out = Udp(a, b, there.GetAddress(j), 10, 3, size, 0.25);
    const UdpCount& back = Udp(b, a, here.GetAddress(i), 10, 4.1, size, 0.25);
    Run(7);
    return out.received + back.received;
  }

  template <typename Program>
  void ExpectAllOfTwenty(const Program& program) {
    EXPECT_EQ(Native(program), 20);
    for (const std::string& protocol : kKindsOfProtocol) {
      EXPECT_EQ(Swapped(protocol, program), 20) << protocol;
    }
  }

  /** Radios 0-1-2, and a server on a cable to 2. */
  int ToAServer(const Ipv4RoutingHelper& routing, uint32_t size) {
    Build(3, routing);
    const auto server = CreateObject<Node>();
    InstallStack(routing, server);
    const auto wire = Number(Cable().Install(nodes.Get(2), server), "192.168.0.0");
    return Exchange(interfaces, 0, wire, 1, size);
  }
};

TEST_F(SwapInterfacesTest, ACableLeadsToAServer) {
  ExpectAllOfTwenty([&](auto& routing) { return ToAServer(routing, 512); });
}

TEST_F(SwapInterfacesTest, AGatewayFitsPacketsToItsCableOrSaysThatItCannot) {
  const auto program = [&](auto& routing) { return ToAServer(routing, 2000); };
  EXPECT_EQ(Swapped("aodv", program), 20);
  EXPECT_EQ(TimesNoted("MTU"), 0);
  EXPECT_EQ(Swapped("abp", program), 20);
  EXPECT_EQ(TimesNoted("MTU is 1500"), 1);

  BackhopHelper singleQueue("aodv");
  singleQueue.Set("QueueLength", StringValue("50"));
  EXPECT_EQ(With(singleQueue, program), 20);
}

TEST_F(SwapInterfacesTest, AnEthernetThatPadsShortFramesJoinsTwoRadioNetworks) {
  ExpectAllOfTwenty([&](auto& routing) {
    Build(4, routing);
    Move(2, 5000, 0);
    Move(3, 5100, 0);
    Number(CsmaHelper().Install(NodeContainer(nodes.Get(1), nodes.Get(2))), "192.168.0.0");
    return Exchange(interfaces, 0, interfaces, 3, 12);
  });
}

TEST_F(SwapInterfacesTest, ARelayJoinsTwoRadioChannelsAndAnswersToBothItsAddresses) {
  for (const uint32_t target : {0, 1}) {
    ExpectAllOfTwenty([&](auto& routing) {
      Build(3, routing);
      nodes.Get(2)->GetObject<Ipv4>()->SetDown(1);
      const auto second = Number(AddRadios(NodeContainer(nodes.Get(1), nodes.Get(2))), "10.1.2.0");
      return Exchange(interfaces, 0, second, target);
    });
  }
}

TEST_F(SwapInterfacesTest, FlowsToTwoRadiosOfOneNeighbourUseBoth) {
  const auto program = [&](auto& routing) {
    Build(2, routing);
    const auto second = Number(AddRadios(nodes), "10.1.2.0");
    // Each flow fills most of its channel.
    const UdpCount& a =
        Udp(nodes.Get(0), nodes.Get(1), interfaces.GetAddress(1), 200, 3, 1400, 0.0025);
    const UdpCount& b = Udp(nodes.Get(0), nodes.Get(1), second.GetAddress(1), 200, 3, 1400, 0.0025);
    Run(3.55);
    return a.received + b.received;
  };
  EXPECT_GE(Native(program), 380);
  EXPECT_EQ(Swapped("aodv", program), 400);
}

TEST_F(SwapInterfacesTest, ANodeDoesNotHearItselfOnItsSecondInterface) {
  const auto program = [&](auto& routing) {
    nodes.Create(2);
    InstallStack(routing, nodes);
    const NodeContainer firstTwice(nodes.Get(0), nodes.Get(0));
    interfaces = Number(SimpleNetDeviceHelper().Install(NodeContainer(firstTwice, nodes.Get(1))),
                        "10.1.1.0");
    int echoes = 0;
    interfaces.Get(0).first->TraceConnectWithoutContext(
        "Rx", Callback<void, Ptr<const Packet>, Ptr<Ipv4>, uint32_t>(
                  [&](Ptr<const Packet> packet, Ptr<Ipv4> ipv4, uint32_t) {
                    Ipv4Header header;
                    packet->PeekHeader(header);
                    echoes += ipv4->GetInterfaceForAddress(header.GetSource()) >= 0 ? 1 : 0;
                  }));
    EXPECT_EQ(Exchange(interfaces, 0, interfaces, 2), 20);
    return echoes;
  };
  for (const char* protocol : {"aodv", "aodv-dbra", "loadng"}) {
    EXPECT_EQ(Swapped(protocol, program), 0) << protocol;
  }
}

TEST_F(SwapInterfacesTest, AnAccessPointsClientsAreReached) {
  ExpectAllOfTwenty([&](auto& routing) {
    Build(3, routing);
    Move(2, 100, 10);
    nodes.Get(2)->GetObject<Ipv4>()->SetDown(1);
    YansWifiPhyHelper phy;
    phy.SetChannel(YansWifiChannelHelper::Default().Create());
    WifiHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211a);
    WifiMacHelper mac;
    mac.SetType("ns3::ApWifiMac", "Ssid", SsidValue(Ssid("cell")));
    NetDeviceContainer cell = wifi.Install(phy, mac, nodes.Get(1));
    mac.SetType("ns3::StaWifiMac", "Ssid", SsidValue(Ssid("cell")));
    cell.Add(wifi.Install(phy, mac, nodes.Get(2)));
    wifi.AssignStreams(cell, 1500);
    return Exchange(interfaces, 0, Number(cell, "10.1.2.0"), 1);
  });
}

TEST_F(SwapInterfacesTest, DevicesWithoutFeedbackFindABreakByHellos) {
  // A square of cables, with two ways from node 0 to node 2. The one in use fails in silence.
  const auto program = [&](auto& routing) {
    nodes.Create(4);
    InstallStack(routing, nodes);
    Ipv4AddressHelper addresses("10.2.0.0", "255.255.255.0");
    for (uint32_t i = 0; i < 4; ++i) {
      const NodeContainer ends(nodes.Get(i), nodes.Get((i + 1) % 4));
      interfaces.Add(addresses.Assign(SimpleNetDeviceHelper().Install(ends)));
      addresses.NewNetwork();
    }
    interfaces.Get(5).first->SetDown(interfaces.Get(5).second);
    At(4, [&] {
      interfaces.Get(5).first->SetUp(interfaces.Get(5).second);
      interfaces.Get(1).first->SetDown(interfaces.Get(1).second);
    });
    Udp(nodes.Get(0), nodes.Get(2), interfaces.GetAddress(3), 80, 2);
    const UdpCount& after = Udp(nodes.Get(0), nodes.Get(2), interfaces.GetAddress(3), 20, 10);
    Run(13);
    return after.received;
  };
  EXPECT_EQ(Native(program), 20);
  EXPECT_EQ(Swapped("aodv", program), 20);
  EXPECT_EQ(TimesNoted("send Hellos"), 1);

  BackhopHelper silent("aodv");
  silent.Set("EnableHello", StringValue("false"));
  EXPECT_EQ(With(silent, program), 0);
}

TEST_F(SwapInterfacesTest, ACableAddedLaterIsToldOfUnlessThereAreHellos) {
  const auto program = [&](auto& routing) {
    Build(2, routing);
    At(2, [&] {
      const NetDeviceContainer cable = SimpleNetDeviceHelper().Install(nodes);
      Ipv4AddressHelper("10.2.0.0", "255.255.255.0").Assign(cable);
      // ns-3 never initialises a queue disc that is added this late.
      TrafficControlHelper().Uninstall(cable);
    });
    Run(3);
    return 0;
  };
  Swapped("aodv", program);
  EXPECT_EQ(TimesNoted("added after the routing had started"), 1);

  BackhopHelper withHellos("aodv");
  withHellos.Set("EnableHello", StringValue("true"));
  With(withHellos, program);
  EXPECT_EQ(notes, "");
}

TEST_F(SwapInterfacesTest, AMeshPointIsADevice) {
#ifndef BACKHOP_WITHOUT_MESH
  const auto program = [&](auto& routing) {
    MakeRadios(2);
    Move(1, 20, 0);
    YansWifiPhyHelper phy;
    phy.SetChannel(YansWifiChannelHelper::Default().Create());
    MeshHelper mesh = MeshHelper::Default();
    mesh.SetStackInstaller("ns3::Dot11sStack");
    mesh.SetMacType("RandomStart", TimeValue(Seconds(0.1)));
    devices = mesh.Install(phy, nodes);
    mesh.AssignStreams(devices, 1500);
    InstallStack(routing, nodes);
    AssignAddresses();
    return Exchange(interfaces, 0, interfaces, 1);
  };
  EXPECT_EQ(Native(program), 20);
  EXPECT_EQ(Swapped("aodv", program), 20);
#else
  GTEST_SKIP() << "this ns-3 was built without its mesh module";
#endif
}

TEST_F(SwapInterfacesTest, Ipv6AndASecondAddressShareTheRadio) {
  const auto withIpv6 = [&](auto& routing) {
    Build(3, routing);
    Ipv6AddressHelper("2001:db8::", 64).Assign(devices);
    return Exchange(interfaces, 0, interfaces, 2);
  };
  EXPECT_EQ(Native(withIpv6), 20);
  EXPECT_EQ(Swapped("aodv", withIpv6), 20);

  Build(3, BackhopHelper("aodv"));
  interfaces.Get(2).first->AddAddress(1, {"10.7.0.1", "255.255.0.0"});
  const UdpCount& count = Udp(nodes.Get(0), nodes.Get(2), "10.7.0.1", 5);
  Run(3);
  EXPECT_EQ(count.received, 5);
}

TEST_F(SwapInterfacesTest, ARelayCarriesOnAsSoonAsItsInterfaceIsUp) {
  for (const double down : {0.0, 4.0}) {
    const auto program = [&](auto& routing) {
      Build(3, routing);
      const Ptr<Ipv4> relay = interfaces.Get(1).first;
      At(down, [=] { relay->SetDown(1); });
      At(5, [=] { relay->SetUp(1); });
      Udp(0, 2, down > 0 ? 20 : 0, 2);
      const UdpCount& count = Udp(0, 2, 40, 6);
      Run(11);
      return count.received;
    };
    EXPECT_EQ(Native(program), 40);
    EXPECT_EQ(Swapped("aodv", program), 40) << "down at " << down;
  }
}

TEST_F(SwapInterfacesTest, OnlyRebootWhenDownLosesTheTable) {
  for (const bool reboot : {false, true}) {
    BackhopHelper routing("aodv");
    routing.Set("RebootWhenDown", StringValue(reboot ? "true" : "false"));
    Build(2, routing);
    Udp(0, 1, 1);
    At(2, [&] { interfaces.Get(0).first->SetDown(1); });
    At(2.1, [&] { interfaces.Get(0).first->SetUp(1); });
    const UdpCount& whileDown = Udp(0, 1, 1, 2.05);
    Run(2.2);
    std::ostringstream table;
    interfaces.Get(0).first->GetRoutingProtocol()->PrintRoutingTable(
        Create<OutputStreamWrapper>(&table));
    EXPECT_EQ(table.str().find("10.1.1.2") == std::string::npos, reboot);
    EXPECT_EQ(whileDown.refused, 1);
    Reset();
  }
}

}  // namespace
}  // namespace ns3::dropin
