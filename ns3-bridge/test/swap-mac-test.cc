// After the swap, the MAC and the queues above it behave as the program set them up.
#include "ns3/config.h"
#include "ns3/string.h"
#include "ns3/traffic-control-helper.h"
#include "ns3/uinteger.h"
#include "swap.h"

namespace ns3::dropin {
namespace {

const StockRadio kSlowRadio{WIFI_STANDARD_80211a, "OfdmRate6Mbps"};
const StockRadio kFastRadio{WIFI_STANDARD_80211n, "HtMcs7", true};
const StockRadio kAdaptiveRadio{WIFI_STANDARD_80211a, "", false, false, false,
                                "ns3::ArfWifiManager"};

class SwapMacTest : public SwapTest {
 protected:
  /** Packets over one hop from 2 s, once it has a route. */
  UdpCount& Load(int packets, uint32_t size, double gap, uint8_t tos = 0) {
    Udp(nodes.Get(0), nodes.Get(1), interfaces.GetAddress(1), 30, 1.5, 100, 0.01);
    return Udp(nodes.Get(0), nodes.Get(1), interfaces.GetAddress(1), packets, 2, size, gap, tos);
  }

  /** Of 150 packets at once. */
  int BurstThrough(const Ipv4RoutingHelper& routing, const char* macQueue, const char* disc) {
    Config::SetDefault("ns3::WifiMacQueue::MaxSize", StringValue(macQueue));
    MakeRadios(2, kSlowRadio);
    InstallStack(routing, nodes);
    TrafficControlHelper queues;
    queues.SetRootQueueDisc("ns3::FifoQueueDisc", "MaxSize", StringValue(disc));
    queues.Install(devices);
    AssignAddresses();
    const UdpCount& count = Load(150, 500, 0);
    Run(2.5);
    EXPECT_THAT(Held(), testing::IsEmpty());
    return count.received;
  }

  std::vector<Ptr<const Packet>> Held() const {
    const auto routing = nodes.Get(0)->GetObject<BackhopRoutingProtocol>();
    return routing ? routing->GetHeldPackets() : std::vector<Ptr<const Packet>>();
  }
};

TEST_F(SwapMacTest, TheProgramsQueuesDecideHowMuchOfABurstSurvives) {
  const auto roomy = [&](auto& routing) { return BurstThrough(routing, "1000p", "10p"); };
  EXPECT_EQ(Native(roomy), 150);
  EXPECT_EQ(Swapped("aodv", roomy), 150);
  const auto tight = [&](auto& routing) { return BurstThrough(routing, "20p", "10p"); };
  const int native = Native(tight);
  EXPECT_NEAR(native, 30, 1);
  EXPECT_EQ(Swapped("aodv", tight), native);
}

TEST_F(SwapMacTest, QueueLengthBringsTheSingleQueue) {
  BackhopHelper routing("aodv");
  routing.Set("QueueLength", UintegerValue(50));
  EXPECT_EQ(BurstThrough(routing, "1000p", "1000p"), 51);
}

TEST_F(SwapMacTest, VoiceOvertakesBulkData) {
  const auto program = [&](auto& routing) {
    StockRadio radio = kSlowRadio;
    radio.qos = true;
    Build(2, routing, radio);
    Load(300, 1400, 0.001);
    const UdpCount& voice =
        Udp(nodes.Get(0), nodes.Get(1), interfaces.GetAddress(1), 10, 2.1, 160, 0.02, 0xc0);
    Run(2.4);
    EXPECT_EQ(voice.received, 10);
    return voice.delaySum / 10;
  };
  EXPECT_LT(Native(program), MilliSeconds(4));
  for (const char* protocol : {"aodv", "aodv-dbra"}) {
    EXPECT_LT(Swapped(protocol, program), MilliSeconds(4)) << protocol;
  }
}

TEST_F(SwapMacTest, FramesAreAggregated) {
  // 50 Mb/s, where single frames carry 30.
  for (const uint32_t amsduBytes : {0, 3000}) {
    const auto program = [&](auto& routing) {
      Config::SetDefault("ns3::WifiMac::BE_MaxAmsduSize", UintegerValue(amsduBytes));
      Build(2, routing, kFastRadio);
      const UdpCount& count = Load(400, 1400, 224e-6);
      Run(2.1);
      EXPECT_THAT(Held(), testing::IsEmpty());
      return count.received;
    };
    EXPECT_EQ(Native(program), 400);
    for (const char* protocol : {"aodv", "aodv-dbra", "aodv-srl", "abp"}) {
      EXPECT_EQ(Swapped(protocol, program), 400) << protocol << ", A-MSDU of " << amsduBytes;
    }
  }
}

TEST_F(SwapMacTest, DataGoesAtTheAdaptedRateUnlessTheUserAsksForNoAcks) {
  // 16 Mb/s, where the broadcast rate is 6.
  const auto program = [&](auto& routing) {
    Build(2, routing, kAdaptiveRadio);
    Udp(nodes.Get(0), nodes.Get(1), interfaces.GetAddress(1), 100, 1.4, 100, 0.005);
    const UdpCount& count = Load(200, 1400, 0.0007);
    Run(2.15);
    return count.received;
  };
  EXPECT_EQ(Native(program), 200);
  for (const char* protocol : {"aodv", "aodv-bra", "aodv-dbra", "aodv-srl", "loadng-le", "abp"}) {
    EXPECT_EQ(Swapped(protocol, program), 200) << protocol;
    EXPECT_EQ(TimesNoted("broadcast rate"), 0) << protocol;
  }

  BackhopHelper literal("aodv-dbra");
  literal.SetParameter("unicast", "unacknowledged");
  EXPECT_LT(With(literal, program), 100);
  EXPECT_EQ(TimesNoted("broadcast rate"), 1);
}

TEST_F(SwapMacTest, FramesThatExpireInACongestedQueueBreakNoRoute) {
  Build(2, BackhopHelper("aodv"), kSlowRadio);
  const UdpCount& count = Load(450, 1400, 0);
  Run(3);
  EXPECT_THAT(count.received, testing::AllOf(testing::Gt(200), testing::Lt(300)));
  EXPECT_THAT(Held(), testing::IsEmpty());
  EXPECT_EQ(BackhopAgent::Get()->GetCounters()["route_breaks"], 0U);
}

TEST_F(SwapMacTest, ABreakIsNoticedUnderABlockAckAgreement) {
  const auto program = [&](auto& routing) {
    Build(4, routing, kFastRadio);
    Move(3, 5000, 0);
    At(3, [&] {
      Move(1, -5000, 0);
      Move(3, 100, 0);
    });
    Udp(nodes.Get(0), nodes.Get(2), interfaces.GetAddress(2), 200, 2.5, 512, 0.01);
    const UdpCount& after = Udp(0, 2, 10, 4.5);
    Run(6);
    return after.received;
  };
  // There is no yardstick: ns-3.37's own AODV delivers none of these.
  EXPECT_EQ(Swapped("aodv", program), 10);
}

}  // namespace
}  // namespace ns3::dropin
