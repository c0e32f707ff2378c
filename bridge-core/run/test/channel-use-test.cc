#include "run/channel-use.h"

#include <gmock/gmock.h>

#include "run/test/plans.h"

namespace backhop::run {
namespace {

std::vector<int64_t> BusyTimes(const ChannelUse& use) {
  v1::RunOutcome outcome;
  use.Report(outcome);
  return {outcome.busy_ns().begin(), outcome.busy_ns().end()};
}

TEST(ChannelUseTest, AFrameIsSensedWithin550MetresAndOverlapsCountOnce) {
  const v1::RunPlan plan = ChainPlan(6);
  ChannelUse use(plan);
  use.Add(0, 1000, 0);
  use.Add(600, 1000, 4);
  EXPECT_THAT(BusyTimes(use), testing::ElementsAre(1000, 1000, 1600, 1000, 1000, 1000));
}

TEST(ChannelUseTest, NothingIsSensedOverABlockedLinkOrAfterTheEnd) {
  const v1::RunPlan plan = ChainPlan(3, "radio { blocked { from: 0 to: 1 } }");
  ChannelUse use(plan);
  use.Add(plan.duration_ns() - 300, 1000, 0);
  EXPECT_THAT(BusyTimes(use), testing::ElementsAre(300, 0, 300));
}

TEST(ChannelUseTest, OnlyThePartOfAFrameAfterTheWarmUpCounts) {
  const v1::RunPlan plan = ChainPlan(1, "warm_up_ns: 5000");
  ChannelUse use(plan);
  use.Add(0, 1000, 0);
  use.Add(4400, 1000, 0);
  EXPECT_THAT(BusyTimes(use), testing::ElementsAre(400));
}

TEST(ChannelUseTest, SensingFollowsTheLossAndTheShadowing) {
  // 102.57 dB to spend, of which the first metre takes 31.67: 231 m at the third power.
  v1::RunPlan plan = ChainPlan(4, "radio { loss_exponent: 3 }");
  for (const float lossDb : {0.0F, 2.0F, -7.2F, -12.3F}) {
    plan.mutable_nodes(0)->add_shadowing_db(lossDb);
  }
  ChannelUse use(plan);
  use.Add(0, 1000, 0);
  EXPECT_THAT(BusyTimes(use), testing::ElementsAre(1000, 0, 1000, 0));
}

TEST(ChannelUseTest, ANodeThatHasMovedAwaySensesNoMore) {
  const v1::RunPlan plan =
      ChainPlan(1, "nodes { waypoints {} waypoints { time_ns: 10000000000 y_m: 1000 } }");
  ChannelUse use(plan);
  use.Add(5'000'000'000, 1000, 0);
  use.Add(6'000'000'000, 1000, 0);
  EXPECT_THAT(BusyTimes(use), testing::ElementsAre(2000, 1000));
}

}  // namespace
}  // namespace backhop::run
