#include "runner/battery.h"

#include "ns3/basic-energy-source-helper.h"
#include "ns3/energy-source-container.h"
#include "ns3/wifi-radio-energy-model-helper.h"
#include "runner/test/bench.h"

namespace backhop::run {
namespace {

v1::BatteryPlan BatteryOf(double joules, double transmit, double receive, double idle) {
  v1::BatteryPlan plan;
  plan.set_initial_j(joules);
  plan.set_transmit_w(transmit);
  plan.set_receive_w(receive);
  plan.set_idle_w(idle);
  return plan;
}

void SendTenFrames(Bench& bench) {
  for (int frame = 0; frame < 10; ++frame) {
    bench.Send(50'000 * frame, 0, 1);
  }
}

TEST(BatteryTest, TheEnergyIsEachStatesPowerTimesItsTime) {
  Bench bench({0, 100});
  const v1::BatteryPlan plan = BatteryOf(10, 2, 0.5, 0.01);
  Battery sender(plan, bench.Device(0), [] { FAIL(); });
  Battery receiver(plan, bench.Device(1), [] { FAIL(); });
  SendTenFrames(bench);
  bench.Run(3'000'000);
  // After a preamble of 192 us: RTS 160, CTS 112, data 548 B at 2 Mb/s, ACK 112.
  const auto joules = [](double sentUs, double receivedUs) {
    return 3 * 0.01 + 10e-6 * ((2 * 192 + sentUs) * (2 - 0.01) + receivedUs * (0.5 - 0.01));
  };
  EXPECT_NEAR(sender.Outcome().used_j(), joules(160 + 2192, 112 + 112), 1e-6);
  EXPECT_NEAR(receiver.Outcome().used_j(), joules(112 + 112, 160 + 2192), 1e-6);
  EXPECT_FALSE(sender.Outcome().has_empty_ns());
  // Where a protocol looks for it.
  EXPECT_DOUBLE_EQ(
      bench.nodes.Get(0)->GetObject<energy::EnergySourceContainer>()->Get(0)->GetRemainingEnergy(),
      10 - sender.Outcome().used_j());
}

TEST(BatteryTest, OnAQuietChannelItAgreesWithWifiRadioEnergyModel) {
  Bench bench({0, 100});
  const auto sources = ns3::BasicEnergySourceHelper().Install(bench.nodes);
  const auto theirs = ns3::WifiRadioEnergyModelHelper().Install(bench.devices, sources);
  const v1::BatteryPlan plan = BatteryOf(10, 1.14, 0.939, 0.819);
  Battery sender(plan, bench.Device(0), [] { FAIL(); });
  Battery receiver(plan, bench.Device(1), [] { FAIL(); });
  SendTenFrames(bench);
  bench.Run();
  EXPECT_NEAR(sender.Outcome().used_j(), theirs.Get(0)->GetTotalEnergyConsumption(), 1e-6);
  EXPECT_NEAR(receiver.Outcome().used_j(), theirs.Get(1)->GetTotalEnergyConsumption(), 1e-6);
  EXPECT_GT(receiver.Outcome().used_j(), 0.819 + 1e-3);
}

TEST(BatteryTest, ItRunsOutOnceAtTheRightInstantAndDrawsNothingWhileOff) {
  Bench bench({0, 100});
  const v1::BatteryPlan plan = BatteryOf(1.3, 0.5, 0.5, 0.5);
  int deaths = 0;
  Battery battery(plan, bench.Device(1), [&deaths] { ++deaths; });
  SendTenFrames(bench);
  At(100'000'000, 1, [&battery] { battery.SetOn(false); });
  At(2'100'000'000, 1, [&battery] { battery.SetOn(true); });
  bench.Run(9'000'000);
  EXPECT_EQ(deaths, 1);
  EXPECT_NEAR(battery.Outcome().empty_ns(), 4.6e9, 100);
  EXPECT_EQ(battery.Outcome().used_j(), 1.3);
}

TEST(BatteryTest, WithNoIdleDrawItRunsOutDuringAFrame) {
  Bench bench({0, 100});
  const v1::BatteryPlan plan = BatteryOf(0.001, 1, 0, 0);
  Battery battery(plan, bench.Device(0), [] {});
  bench.Blurt(2'500'000, 0);
  bench.Run(9'000'000);
  EXPECT_NEAR(battery.Outcome().empty_ns(), 2.501e9, 2);
}

}  // namespace
}  // namespace backhop::run
