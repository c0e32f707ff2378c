#include <set>

#include "runner/test/bench.h"

namespace backhop::run {
namespace {

const auto kGaveUpOnce = testing::ElementsAre(ns3::WIFI_MAC_DROP_REACHED_RETRY_LIMIT);

TEST(MacTest, AnUnansweredRtsIsSentSevenTimes) {
  Bench bench({0, 300, 100});
  bench.Send(0, 0, 1);
  bench.Run(200'000);
  EXPECT_EQ(bench.Sent(ns3::WIFI_MAC_CTL_RTS).size(), 7U);
  EXPECT_THAT(bench.drops, kGaveUpOnce);
  bench.Send(200'000, 0, 1);
  bench.Send(400'000, 0, 2);
  bench.Run();
  EXPECT_EQ(bench.Sent(ns3::WIFI_MAC_CTL_RTS).size(), 15U);
  EXPECT_EQ(bench.Heard(2), 1);
}

TEST(MacTest, DataAfterACtsIsSentFourTimes) {
  ns3::BackhopWaveLanProfile profile;
  profile.unicastMarginDb = 20;
  Bench bench({0, 200}, profile);
  bench.Send(0, 0, 1);
  bench.Run();
  EXPECT_EQ(bench.Sent(ns3::WIFI_MAC_DATA).size(), 4U);
  EXPECT_THAT(bench.drops, kGaveUpOnce);
}

TEST(MacTest, DataWithoutRtsIsSentSevenTimes) {
  ns3::BackhopWaveLanProfile profile;
  profile.rtsCts = false;
  Bench bench({0, 300}, profile);
  bench.Send(0, 0, 1);
  bench.Run();
  EXPECT_EQ(bench.Sent(ns3::WIFI_MAC_CTL_RTS).size(), 0U);
  EXPECT_EQ(bench.Sent(ns3::WIFI_MAC_DATA).size(), 7U);
  EXPECT_THAT(bench.drops, kGaveUpOnce);
}

TEST(MacTest, EachKindOfFrameHasItsRate) {
  for (uint64_t control : {1000000, 2000000, 11000000}) {
    ns3::BackhopWaveLanProfile profile;
    profile.unicastBps = 11000000;
    profile.broadcastBps = 5500000;
    profile.controlBps = control;
    Bench bench({0, 250}, profile);
    bench.Send(0, 0, -1);
    bench.Send(10000, 0, 1);
    bench.Run();
    ASSERT_EQ(bench.Heard(1), 2);
    EXPECT_EQ(bench.Sent(ns3::WIFI_MAC_DATA).at(0).bps, 5500000U);
    EXPECT_EQ(bench.Sent(ns3::WIFI_MAC_DATA).at(1).bps, 11000000U);
    for (auto type : {ns3::WIFI_MAC_CTL_RTS, ns3::WIFI_MAC_CTL_CTS, ns3::WIFI_MAC_CTL_ACK}) {
      EXPECT_EQ(bench.Sent(type).at(0).bps, control);
    }
  }
}

TEST(MacTest, AnAckIsNeverFasterThanItsData) {
  ns3::BackhopWaveLanProfile profile;
  profile.unicastBps = 1000000;
  profile.controlBps = 2000000;
  Bench bench({0, 100}, profile);
  bench.Send(0, 0, 1);
  bench.Run();
  EXPECT_EQ(bench.Sent(ns3::WIFI_MAC_CTL_ACK).at(0).bps, 1000000U);
}

/** When node 1, which is ready during node 0's frame of 1000 to 3400 us, sends its own. */
int64_t StartAfterAFrameFrom(double metres) {
  Bench bench({0, metres});
  bench.Blurt(1000, 0);
  bench.Send(2000, 1, -1);
  bench.Run();
  return bench.Sent(ns3::WIFI_MAC_DATA).at(1).startUs;
}

TEST(MacTest, AStationWaitsForEifsAfterAFrameThatItCouldNotDecode) {
  EXPECT_GE(StartAfterAFrameFrom(249), 3400 + 50);
  EXPECT_EQ(StartAfterAFrameFrom(251) - StartAfterAFrameFrom(249), 364);
  EXPECT_GE(StartAfterAFrameFrom(550), 3400 + 364);
  EXPECT_LT(StartAfterAFrameFrom(551), 3400);
}

TEST(MacTest, AFrameBacksOffEvenOnAnIdleMedium) {
  Bench bench({0});
  for (int i = 1; i <= 300; ++i) {
    bench.Send(10000 * i, 0, -1);
  }
  bench.Run(4'000'000);
  std::set<int64_t> waits;
  for (const Bench::Frame& frame : bench.Sent(ns3::WIFI_MAC_DATA)) {
    waits.insert(frame.startUs % 10000);
  }
  EXPECT_EQ(waits.size(), 32U);
  EXPECT_EQ(*waits.begin(), 50);
  EXPECT_EQ(*waits.rbegin(), 50 + 31 * 20);
}

TEST(MacTest, AStationThatSensesAnotherSignalSendsNoCts) {
  Bench bench({0, 100, 600});
  bench.Send(1000, 0, 1);
  while (bench.Sent(ns3::WIFI_MAC_CTL_RTS).empty()) {
    bench.Run(100);
  }
  int64_t blurtUs = NowNs() / 1000 + 10;
  bench.Blurt(blurtUs, 2);
  bench.Run();
  EXPECT_GT(bench.Sent(ns3::WIFI_MAC_CTL_CTS).at(0).startUs, blurtUs + 2400);
}

TEST(MacTest, AFrameWaitsForTheMediumWithoutExpiring) {
  Bench bench({0, 100, 400});
  for (int i = 0; i < 400; ++i) {
    bench.Blurt(2500 * i, 2);
  }
  bench.Send(1000, 0, 1);
  bench.Run(2'000'000);
  EXPECT_GT(bench.Sent(ns3::WIFI_MAC_CTL_RTS).at(0).startUs, 999'000);
  EXPECT_EQ(bench.Heard(1), 1);
}

}  // namespace
}  // namespace backhop::run
