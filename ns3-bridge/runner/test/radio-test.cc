#include <cmath>

#include "runner/test/bench.h"

namespace backhop::run {
namespace {

using Radio = ns3::BackhopWaveLanHelper;

TEST(RadioTest, FramesAreReceivedTo250Metres) {
  Bench bench({0, 250, -251});
  bench.Send(0, 0, -1);
  bench.Run();
  EXPECT_EQ(bench.Heard(1), 1);
  EXPECT_EQ(bench.Heard(2), 0);
}

TEST(RadioTest, TheCarrierIsSensedTo550Metres) {
  Bench bench({0, 550, -551});
  bench.Blurt(1000, 0);
  bench.Run(2000);
  EXPECT_TRUE(bench.Device(1)->GetPhy()->IsStateCcaBusy());
  EXPECT_TRUE(bench.Device(2)->GetPhy()->IsStateIdle());
}

TEST(RadioTest, ANodeHasItsOwnRangeOnEitherSideOfTheCrossover) {
  for (double range : {40.0, 60.0, 86.0, 87.0, 125.0, 380.0}) {
    Bench bench({0, range, -range - 0.01});
    bench.radio.SetRange(bench.Device(0), range);
    bench.Send(0, 0, -1);
    bench.Run();
    EXPECT_EQ(bench.Heard(1), 1) << range;
    EXPECT_EQ(bench.Heard(2), 0) << range;
  }
}

TEST(RadioTest, ANodeHasItsOwnThreshold) {
  Bench bench({0, 200, -200});
  Radio::SetReceiveDbm(bench.Device(2), -60);
  bench.Send(0, 0, -1);
  bench.Run();
  EXPECT_EQ(bench.Heard(1), 1);
  EXPECT_EQ(bench.Heard(2), 0);
}

TEST(RadioTest, ABlockedDirectionPassesNothingAndTheOtherEverything) {
  Bench bench({0, 100});
  bench.radio.Block(bench.nodes.Get(0), bench.nodes.Get(1));
  bench.Blurt(1000, 0);
  bench.Blurt(10000, 1);
  bench.Run(2000);
  EXPECT_TRUE(bench.Device(1)->GetPhy()->IsStateIdle());
  bench.Run();
  EXPECT_EQ(bench.Heard(0), 1);
  EXPECT_EQ(bench.Heard(1), 0);
}

TEST(RadioTest, ARadioWithoutPowerNeitherHearsNorIsHeard) {
  Bench bench({0, 100});
  Radio::SetPowered(bench.Device(1), false);
  bench.Send(0, 0, -1);
  bench.Send(10000, 1, -1);
  bench.Run(20000);
  EXPECT_EQ(bench.Heard(0) + bench.Heard(1), 0);
  Radio::SetPowered(bench.Device(1), true);
  bench.Send(30000, 0, 1);
  bench.Run();
  EXPECT_EQ(bench.Heard(1), 1);
}

/** How many frames node 0 gets when one from 200 m overlaps one that is `weakerDb` weaker. */
int HeardInOverlap(double weakerDb, int64_t weakStartUs, ns3::BackhopWaveLanProfile profile = {}) {
  Bench bench({0, 200, -200 * std::pow(10, weakerDb / 40)}, profile);
  bench.Blurt(5000, 1);
  bench.Blurt(weakStartUs, 2);
  bench.Run();
  return bench.Heard(0);
}

TEST(RadioTest, AFrameSurvivesALaterSignalThatIsTenDecibelsWeaker) {
  for (int64_t startUs : {5002, 5100, 6000, 7390}) {
    EXPECT_EQ(HeardInOverlap(10.05, startUs), 1) << startUs;
    EXPECT_EQ(HeardInOverlap(9.95, startUs), 0) << startUs;
  }
  EXPECT_EQ(HeardInOverlap(9.95, 7410), 1);
}

TEST(RadioTest, TheCaptureThresholdCanBeSet) {
  ns3::BackhopWaveLanProfile profile;
  profile.captureDb = 6;
  EXPECT_EQ(HeardInOverlap(6.05, 6000, profile), 1);
  EXPECT_EQ(HeardInOverlap(5.95, 6000, profile), 0);
}

TEST(RadioTest, TheReceiverLocksOnToASignalThatItOnlySenses) {
  EXPECT_EQ(HeardInOverlap(17, 4000), 0);  // From 532 m
  EXPECT_EQ(HeardInOverlap(18, 4000), 1);  // From 564 m
}

TEST(RadioTest, ASignalThatOutlastsItsCaptorStillCollides) {
  Bench bench({0, 50, -240, 230});
  bench.Blurt(1000, 1);
  bench.Blurt(3000, 2);
  bench.Blurt(4000, 3);
  bench.Run();
  EXPECT_EQ(bench.Heard(0), 1);
}

TEST(RadioTest, AUnicastNeedsItsMarginAndABroadcastDoesNot) {
  ns3::BackhopWaveLanProfile profile;
  profile.unicastMarginDb = 40 * std::log10(250.0 / 200.5);
  Bench bench({0, 200, -201}, profile);
  bench.Send(0, 0, -1);
  bench.Send(100000, 0, 1);
  bench.Send(200000, 0, 2);
  bench.Run();
  EXPECT_EQ(bench.Heard(1), 2);
  EXPECT_EQ(bench.Heard(2), 1);
}

}  // namespace
}  // namespace backhop::run
