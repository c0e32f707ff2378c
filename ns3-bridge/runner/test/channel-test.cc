#include <cmath>
#include <numeric>
#include <random>

#include "model/internal/tuned-phy.h"
#include "run/link-budget.h"
#include "runner/test/bench.h"

namespace backhop::run {
namespace {

constexpr double kSensitivityDbm = -82;

/** Nodes on a line, whose frames arrive at 100 m with just the signal that `bps` needs. */
v1::RunPlan StandardPlan(v1::RadioPlan::Standard standard, uint64_t bps,
                         const std::vector<uint64_t>& rates, const std::vector<double>& metres) {
  v1::RunPlan plan = ChainPlan(0, "radio { loss_exponent: 3 carrier_sense_dbm: -82 }");
  v1::RadioPlan& radio = *plan.mutable_radio();
  radio.set_standard(standard);
  radio.set_unicast_bps(bps);
  radio.set_broadcast_bps(bps);
  radio.set_control_bps(rates.front());
  for (const uint64_t rate : rates) {
    radio.add_rate_margins()->set_bps(rate);
  }
  for (const double x : metres) {
    v1::NodePlan& node = *plan.add_nodes();
    node.add_waypoints()->set_x_m(x);
    node.set_receive_dbm(kSensitivityDbm);
    node.set_transmit_dbm(kSensitivityDbm + 10 * std::log10(FreeSpaceLossAtOneMetre(radio)) +
                          60.001);
  }
  return plan;
}

v1::RunPlan PlanOfG(const std::vector<double>& metres) {
  return StandardPlan(v1::RadioPlan::IEEE_802_11G, 6'000'000, {6'000'000}, metres);
}

struct Exchange {
  v1::RadioPlan::Standard standard;
  uint64_t dataKbps;
  uint64_t ackKbps;
  /** From the start of the data, of 548 B, to that of its ACK, by IEEE 802.11's formulas. */
  int64_t microseconds;
};

TEST(StandardTest, EachHasItsOwnTimesAndAnswersAtItsFastestMandatoryRate) {
  using Plan = v1::RadioPlan;
  for (const Exchange& each : {Exchange{Plan::IEEE_802_11A, 6000, 6000, 20 + 4 * 184 + 16},
                               Exchange{Plan::IEEE_802_11A, 54000, 24000, 20 + 4 * 21 + 16},
                               Exchange{Plan::IEEE_802_11B, 11000, 11000, 192 + 399 + 10},
                               Exchange{Plan::IEEE_802_11G, 5500, 5500, 192 + 798 + 10},
                               Exchange{Plan::IEEE_802_11G, 9000, 6000, 20 + 4 * 123 + 6 + 10},
                               Exchange{Plan::IEEE_802_11G, 18000, 12000, 20 + 4 * 62 + 6 + 10},
                               Exchange{Plan::IEEE_802_11G, 24000, 24000, 20 + 4 * 46 + 6 + 10},
                               Exchange{Plan::IEEE_802_11G, 54000, 24000, 20 + 4 * 21 + 6 + 10},
                               // ns-3 pads to half a symbol at 10 MHz. This frame fills its last.
                               Exchange{Plan::IEEE_802_11P, 12000, 12000, 40 + 8 * 46 + 32}}) {
    SCOPED_TRACE(testing::Message() << Plan::Standard_Name(each.standard) << " " << each.dataKbps);
    const v1::RunPlan plan = StandardPlan(each.standard, 1000 * each.dataKbps,
                                          {1000 * each.ackKbps, 1000 * each.dataKbps}, {0, 1});
    Bench bench(Bench::Planned{}, plan);
    bench.Send(0, 0, 1);
    bench.Run();
    const auto data = bench.Sent(ns3::WIFI_MAC_DATA);
    const auto acks = bench.Sent(ns3::WIFI_MAC_CTL_ACK);
    ASSERT_EQ(data.size(), 1U);
    ASSERT_EQ(acks.size(), 1U);
    EXPECT_EQ(data[0].bps, 1000 * each.dataKbps);
    EXPECT_EQ(acks[0].bps, 1000 * each.ackKbps);
    EXPECT_EQ(acks[0].startUs - data[0].startUs, each.microseconds);
  }
}

TEST(StandardTest, AFrameNeedsTheSensitivityOfItsRate) {
  v1::RunPlan plan = StandardPlan(v1::RadioPlan::IEEE_802_11G, 6'000'000, {6'000'000, 12'000'000},
                                  {0, 50, -50.1, 100, -100.1});
  plan.mutable_radio()->set_unicast_bps(12'000'000);
  plan.mutable_radio()->mutable_rate_margins(1)->set_margin_db(30 * std::log10(2));
  Bench bench(Bench::Planned{}, plan);
  bench.Send(0, 0, -1);
  for (int to = 1; to <= 4; ++to) {
    bench.Send(200'000 * to, 0, to);
  }
  bench.Run();
  EXPECT_EQ(bench.Heard(1), 2);
  EXPECT_EQ(bench.Heard(2), 1);
  EXPECT_EQ(bench.Heard(3), 1);
  EXPECT_EQ(bench.Heard(4), 0);
}

TEST(StandardTest, TheCarrierIsSensedAsFarAsThePlanSaysAtEveryWidth) {
  for (const auto standard : {v1::RadioPlan::IEEE_802_11A, v1::RadioPlan::IEEE_802_11P}) {
    v1::RunPlan plan = StandardPlan(standard, 6'000'000, {6'000'000}, {0, 200, -200.2});
    plan.mutable_radio()->set_carrier_sense_dbm(kSensitivityDbm - 30 * std::log10(2));
    Bench bench(Bench::Planned{}, plan);
    bench.Send(0, 0, -1);
    bench.Run(500);
    EXPECT_TRUE(bench.Device(0)->GetPhy()->IsStateTx());
    EXPECT_TRUE(bench.Device(1)->GetPhy()->IsStateCcaBusy());
    EXPECT_TRUE(bench.Device(2)->GetPhy()->IsStateIdle());
  }
}

TEST(StandardTest, ARadioMissesAFrameDuringWhichItWasOff) {
  const v1::RunPlan plan = PlanOfG({0, 50});
  Bench bench(Bench::Planned{}, plan);
  const auto radio = ns3::backhop_internal::TunedPhy::Of(bench.Device(1));
  bench.Send(0, 0, -1);
  bench.Run(500);
  radio->SetPowered(false);
  bench.Run(10);
  radio->SetPowered(true);
  bench.Run(10'000);
  EXPECT_EQ(bench.Heard(1), 0);
  bench.Send(20'000, 0, -1);
  bench.Run();
  EXPECT_EQ(bench.Heard(1), 1);
}

TEST(StandardTest, StationsThatSendAtOneInstantSeldomCollide) {
  const v1::RunPlan plan = PlanOfG({0, 30, -30});
  Bench bench(Bench::Planned{}, plan);
  for (int round = 1; round <= 100; ++round) {
    bench.Send(9000 * round, 1, -1);
    bench.Send(9000 * round, 2, -1);
  }
  bench.Run();
  // They draw the same of 16 slots one time in 16.
  EXPECT_NEAR(bench.Heard(0), 200 * 15 / 16.0, 15);
}

/** Who hears how much of a busy network with every kind of loss. */
std::vector<int> HeardOnARoughChannel(v1::RunPlan plan, double nakagamiM, bool stockEngine) {
  std::mt19937 random(1);
  std::normal_distribution<float> shadow(0, 8);
  for (v1::NodePlan& node : *plan.mutable_nodes()) {
    for (int to = 0; to < plan.nodes_size(); ++to) {
      node.add_shadowing_db(shadow(random));
    }
  }
  plan.mutable_radio()->set_nakagami_m(nakagamiM);
  plan.mutable_radio()->add_blocked()->set_to(1);
  plan.set_stock_engine(stockEngine);
  Bench bench(Bench::Planned{}, plan);
  for (int frame = 0; frame < 600; ++frame) {
    bench.Send(1000 * frame + random() % 1000, random() % plan.nodes_size(), -1);
  }
  bench.Run();
  std::vector<int> heard(plan.nodes_size());
  for (int node = 0; node < plan.nodes_size(); ++node) {
    heard[node] = bench.Heard(node);
  }
  return heard;
}

TEST(ChannelTest, TheSpeedUpsChangeNothingUnderShadowingOrFading) {
  for (const v1::RunPlan& plan :
       {ChainPlan(10), PlanOfG({0, 80, 160, 240, 320, 400, 480, 560, 640, 720})}) {
    for (const double m : {0.0, 1.0}) {
      const std::vector<int> stock = HeardOnARoughChannel(plan, m, true);
      EXPECT_GT(std::accumulate(stock.begin(), stock.end(), 0), 100);
      EXPECT_EQ(HeardOnARoughChannel(plan, m, false), stock);
    }
  }
}

}  // namespace
}  // namespace backhop::run
