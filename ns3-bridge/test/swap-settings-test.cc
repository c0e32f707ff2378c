// What a program sets on ns-3's AODV, and what it counts and prints, after the swap.
#include <array>
#include <map>
#include <sstream>

#include "ns3/boolean.h"
#include "ns3/config.h"
#include "ns3/ipv4-list-routing-helper.h"
#include "ns3/string.h"
#include "ns3/udp-header.h"
#include "support/agents.h"
#include "swap.h"

namespace ns3::dropin {
namespace {

using Settings = std::map<std::string, std::string>;

class SwapSettingsTest : public SwapTest {
 protected:
  /** What the agent is told. */
  Settings SettingsOf(BackhopHelper routing) {
    Settings settings;
    const backhop::test::ScriptedAgent agent(
        backhop::test::Script([&](const backhop::v1::Event& event, backhop::v1::Actions&) {
          for (const backhop::v1::Setting& setting : event.node_up().parameters()) {
            settings[setting.name()] = setting.value();
          }
        }));
    routing.Set("Address", StringValue(agent.Address()));
    With(routing, [&](auto& helper) {
      Build(2, helper);
      Run(1);
      return 0;
    });
    return settings;
  }

  /** How many of five broadcasts each node after the first receives, and the frames of those. */
  std::vector<int> Broadcast(const Ipv4RoutingHelper& routing, const char* to) {
    Build(4, routing);
    std::vector<const UdpCount*> counts;
    for (uint32_t i = 1; i < 4; ++i) {
      counts.push_back(&Udp(nodes.Get(0), nodes.Get(i), to, 5, 2 + 0.03 * i, 1000));
    }
    Run(3);
    const int frames =
        std::count_if(air.begin(), air.end(), [](const AirFrame& f) { return f.size > 1000; });
    return {counts[0]->received, counts[1]->received, counts[2]->received, frames};
  }
};

TEST_F(SwapSettingsTest, EnableHelloDecidesWhetherAnIdleNetworkSpeaks) {
  for (const bool hellos : {false, true}) {
    const auto program = [&](auto& routing) {
      routing.Set("EnableHello", BooleanValue(hellos));
      Build(3, routing);
      Run(10);
      return static_cast<int>(air.size());
    };
    const int native = Native(program);
    EXPECT_NEAR(native, hellos ? 30 : 0, hellos ? 2 : 0);
    EXPECT_NEAR(Swapped("aodv", program), native, hellos ? 3 : 0);
    EXPECT_EQ(notes, "");
  }
}

TEST_F(SwapSettingsTest, ADefaultCarriesOverAndTheTableHasNativesColumns) {
  const auto program = [&](auto& routing) {
    Config::SetDefault("ns3::aodv::RoutingProtocol::ActiveRouteTimeout", StringValue("100s"));
    Build(3, routing);
    Udp(0, 2, 10, 2);
    Run(50);
    std::ostringstream table;
    interfaces.Get(0).first->GetRoutingProtocol()->PrintRoutingTable(
        Create<OutputStreamWrapper>(&table));
    // The heading and the route to node 2, but for its lifetime.
    std::string kept;
    std::istringstream lines(table.str());
    int number = 0;
    for (std::string line; std::getline(lines, line); ++number) {
      if (number == 3 || line.rfind("10.1.1.3", 0) == 0) {
        kept += number == 3 ? line : line.replace(64, 16, 16, ' ');
      }
    }
    return kept;
  };
  const std::string native = Native(program);
  EXPECT_THAT(native, testing::ContainsRegex("Expire +Hops10.1.1.3 +10.1.1.2 +10.1.1.1 +UP +2"));
  EXPECT_EQ(Swapped("aodv", program), native);
}

TEST_F(SwapSettingsTest, EveryAttributeOfNativeAodvIsTakenOrNamed) {
  const TypeId native = TypeId::LookupByName("ns3::aodv::RoutingProtocol");
  BackhopHelper routing("aodv");
  for (std::size_t i = 0; i < native.GetAttributeN(); ++i) {
    routing.Set(native.GetAttribute(i).name, *native.GetAttribute(i).initialValue);
  }
  const int received = With(routing, [&](auto& helper) {
    Build(3, helper);
    const UdpCount& count = Udp(0, 2, 5);
    Run(3);
    return count.received;
  });
  EXPECT_EQ(received, 5);
  EXPECT_EQ(TimesNoted("'s BlackListTimeout, NextHopWait, UniformRv."), 1) << notes;
  // Less those three and EnableBroadcast, and with hellos-when-idle.
  EXPECT_EQ(SettingsOf(routing).size(), native.GetAttributeN() - 4 + 1);
}

TEST_F(SwapSettingsTest, ParametersOutrankTheHelpersAttributesAndThoseTheDefaults) {
  Config::SetDefault("ns3::aodv::RoutingProtocol::TtlStart", StringValue("2"));
  Config::SetDefault("ns3::aodv::RoutingProtocol::NetDiameter", StringValue("20"));
  Config::SetDefault("ns3::aodv::RoutingProtocol::HelloInterval", StringValue("2s"));
  BackhopHelper routing("aodv-rps");
  routing.Set("NetDiameter", StringValue("21"));
  routing.Set("MaxQueueLen", StringValue("5"));
  routing.Set("DestinationOnly", BooleanValue(true));
  routing.SetParameter("BUFFER_SIZE", "6");
  EXPECT_EQ(SettingsOf(routing), (Settings{{"ttl-start", "2"},
                                           {"net-diameter", "21"},
                                           {"hello-interval", "2000000000ns"},
                                           {"hellos", "true"},
                                           {"hellos-when-idle", "true"},
                                           {"buffer-size", "6"},
                                           {"intermediate-replies", "false"}}));
}

TEST_F(SwapSettingsTest, OtherProtocolsNameTheAttributesThatTheyIgnore) {
  BackhopHelper routing("loadng");
  routing.Set("RreqRetries", StringValue("5"));
  EXPECT_THAT(SettingsOf(routing), testing::IsEmpty());
  EXPECT_EQ(TimesNoted("loadng has no counterpart of ns3::aodv::RoutingProtocol's RreqRetries"), 1);
}

TEST_F(SwapSettingsTest, BroadcastsAreFloodedWhereNativeAodvFloodsThem) {
  for (const bool flood : {false, true}) {
    for (const char* to : {"10.1.1.255", "255.255.255.255"}) {
      for (const bool inList : {false, true}) {
        const auto program = [&](auto& routing) {
          routing.Set("EnableBroadcast", BooleanValue(flood));
          routing.Set("EnableHello", BooleanValue(false));
          Ipv4ListRoutingHelper list;
          list.Add(routing, 10);
          return inList ? Broadcast(list, to) : Broadcast(routing, to);
        };
        const std::vector<int> native = Native(program);
        EXPECT_EQ(Swapped("aodv", program), native) << flood << inList << to;
        const bool flooded = native == std::vector{5, 5, 5, 60};
        EXPECT_EQ(flooded, flood && !inList && to == std::string("10.1.1.255"));
        EXPECT_EQ(TimesNoted("reach one hop"), flood && !flooded ? 1 : 0);
      }
    }
  }
}

TEST_F(SwapSettingsTest, ByDefaultABroadcastReachesOneHopAndSaysSo) {
  const auto program = [&](auto& routing) { return Broadcast(routing, "10.1.1.255"); };
  EXPECT_EQ(Swapped("aodv", program), (std::vector{5, 0, 0, 15}));
  EXPECT_EQ(TimesNoted("EnableBroadcast"), 1);
}

struct IpCounts {
  /** By interface. */
  std::array<int, 2> data{};
  int control = 0;
  int notOnOurPort = 0;

  void Count(Ptr<const Packet> datagram, Ptr<Ipv4> /*ipv4*/, uint32_t interface) {
    ++(BackhopIsControl(datagram) ? control : data.at(interface));
    const Ptr<Packet> copy = datagram->Copy();
    Ipv4Header ip;
    UdpHeader udp;
    copy->RemoveHeader(ip);
    copy->RemoveHeader(udp);
    notOnOurPort += udp.GetDestinationPort() < 9000 ? 1 : 0;
  }
};

TEST_F(SwapSettingsTest, IpTracesShowEachHopOnceAndTheControlPacketsBothWays) {
  const auto program = [&](auto& routing) {
    Build(4, routing);
    Move(3, 5000, 0);
    IpCounts sent;
    IpCounts received;
    Config::ConnectWithoutContext("/NodeList/*/$ns3::Ipv4L3Protocol/Tx",
                                  MakeCallback(&IpCounts::Count, &sent));
    Config::ConnectWithoutContext("/NodeList/*/$ns3::Ipv4L3Protocol/Rx",
                                  MakeCallback(&IpCounts::Count, &received));
    Udp(nodes.Get(0), nodes.Get(2), interfaces.GetAddress(2), 20, 3, 512, 0.25);
    Run(9);
    EXPECT_EQ(sent.control, sent.notOnOurPort);
    EXPECT_EQ(received.control, received.notOnOurPort);
    EXPECT_GT(sent.control, 0);
    EXPECT_GT(received.control, 0);
    EXPECT_EQ(sent.data, received.data);
    return sent.data;
  };
  // It shows a packet that has waited for its route on the loopback too.
  const std::array<int, 2> native = Native(program);
  EXPECT_EQ(native[1], 40);
  for (const std::string protocol : {"aodv", "aodv-dbra", "abp", "loadng"}) {
    EXPECT_EQ(Swapped(protocol, program), (std::array{0, native[1]})) << protocol;
    EXPECT_EQ(TimesNoted("BackhopIsControl"), protocol == "aodv-dbra" || protocol == "abp");
  }
}

}  // namespace
}  // namespace ns3::dropin
