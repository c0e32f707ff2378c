#include "run/delivery-measures.h"

#include <gtest/gtest.h>

namespace backhop::run {
namespace {

constexpr int64_t kMillisecond = 1'000'000;
constexpr int64_t kSecond = 1000 * kMillisecond;

TEST(DeliveryMeasuresTest, PercentilesAreInterpolatedAndJitterStaysWithinAFlow) {
  DeliveryMeasures measures;
  for (const int64_t delay : {10, 40, 20}) {
    measures.Deliver(0, 0, delay, 1);
  }
  measures.Deliver(2, 0, 1000, 1);
  v1::RunOutcome outcome;
  for (int flow = 0; flow < 4; ++flow) {
    outcome.add_flows();
  }
  measures.Report(kSecond, outcome);
  EXPECT_EQ(outcome.delay_spread().median_ns(), 30);
  EXPECT_EQ(outcome.delay_spread().p95_ns(), 856);  // 40 + 0.85 * 960
  EXPECT_EQ(outcome.delay_spread().jitter_ns(), 25);
  EXPECT_EQ(outcome.flows(0).delay_spread().median_ns(), 20);
  EXPECT_FALSE(outcome.flows(1).has_delay_spread());
  EXPECT_EQ(outcome.flows(2).delay_spread().p95_ns(), 1000);
  EXPECT_FALSE(outcome.flows(2).delay_spread().has_jitter_ns());
  EXPECT_FALSE(outcome.flows(3).has_delay_spread());
}

TEST(DeliveryMeasuresTest, DeliveryGoesByGenerationAndThroughputByArrival) {
  DeliveryMeasures measures(10 * kSecond);
  measures.Generate(10'500 * kMillisecond);
  measures.Generate(11'999 * kMillisecond);
  measures.Deliver(0, 11'999 * kMillisecond, 12 * kSecond, 512);
  v1::RunOutcome outcome;
  measures.Report(81 * kSecond, outcome);
  ASSERT_EQ(outcome.over_time_size(), 36);
  EXPECT_EQ(outcome.over_time(0).until_ns(), 12 * kSecond);
  EXPECT_EQ(outcome.over_time(0).generated(), 2U);
  EXPECT_EQ(outcome.over_time(0).delivered(), 1U);
  EXPECT_EQ(outcome.over_time(0).arrived_bytes(), 0U);
  EXPECT_EQ(outcome.over_time(1).arrived_bytes(), 512U);
  EXPECT_EQ(outcome.over_time(35).from_ns(), 80 * kSecond);
  EXPECT_EQ(outcome.over_time(35).until_ns(), 81 * kSecond);
}

TEST(DeliveryMeasuresTest, AProgramMayEndWithAnArrivalOrAtOnce) {
  DeliveryMeasures measures;
  v1::RunOutcome outcome;
  measures.Report(0, outcome);
  EXPECT_EQ(outcome.over_time_size(), 0);
  EXPECT_FALSE(outcome.has_delay_spread());
  measures.Deliver(0, 0, kSecond, 7);
  measures.Report(kSecond, outcome);
  EXPECT_EQ(outcome.over_time(9).arrived_bytes(), 7U);
}

}  // namespace
}  // namespace backhop::run
