#include "run/plan.h"

#include <gmock/gmock.h>

#include "run/test/plans.h"

namespace backhop::run {
namespace {

TEST(PlanTest, EachMistakeIsNamed) {
  const std::pair<const char*, const char*> mistakes[] = {
      {"duration_ns: 0", "no duration"},
      {"radio { unicast_bps: 54000000 }", "1, 2, 5.5 or 11"},
      {"radio { standard: IEEE_802_11A }", "a rate that its standard lacks"},
      {"nodes { waypoints {} shadowing_db: 3 }", "node 2 needs shadowing towards every node"},
      {"nodes { waypoints {} battery {} }", "node 2 needs a battery, or no node"},
      {"radio { blocked { from: 0 to: 2 } }", "blocked link names an unknown node"},
      {"nodes { waypoints { time_ns: 5 } }", "node 2 needs a position at time zero"},
      {"nodes { waypoints { x_m: nan } }", "not a number"},
      {"nodes { waypoints {} outages { from_ns: 5 until_ns: 5 } }", "outage"},
      {"flows { to: 2 size_bytes: 1 udp {} }", "flow 0 names an unknown node"},
      {"flows { size_bytes: 1 udp {} }", "to itself"},
      {"flows { to: 1 udp {} }", "empty packets"},
      {"flows { to: 1 size_bytes: 1 udp { times_ns: [2, 1] } }", "out of order"},
      {"flows { to: 1 size_bytes: 1 tcp {} }", "needs a window"},
  };
  EXPECT_NO_THROW(CheckPlan(ChainPlan(2)));
  for (const auto& [text, cause] : mistakes) {
    v1::RunPlan plan = ChainPlan(2, text);
    EXPECT_THAT([&] { CheckPlan(plan); },
                testing::ThrowsMessage<BadInput>(testing::HasSubstr(cause)));
  }
}

}  // namespace
}  // namespace backhop::run
