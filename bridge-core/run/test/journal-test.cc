#include "run/journal.h"

#include <gmock/gmock.h>

#include "run/ledger.h"
#include "run/test/plans.h"

namespace backhop::run {
namespace {

using testing::ElementsAre;

class JournalTest : public testing::Test {
 protected:
  static v1::Journal Reported(const Journal& journal) {
    v1::Journal reported;
    journal.Report([](PacketId) { return "other"; }, reported);
    return reported;
  }

  v1::Journal OfLedger() const {
    v1::RunOutcome outcome;
    ledger.Report(outcome);
    return outcome.journal();
  }

  v1::RunPlan plan = ChainPlan(4, "journal { table_interval_ns: 1000 } flows { to: 3 udp {} }");
  int64_t nowNs = 10;
  Now now = [this] { return nowNs; };
  Ledger ledger{plan, now};
};

TEST_F(JournalTest, OnlyAPlanThatAsksHasOne) {
  EXPECT_NE(ledger.GetJournal(), nullptr);
  plan.clear_journal();
  EXPECT_EQ(Ledger(plan, now).GetJournal(), nullptr);
}

TEST_F(JournalTest, APacketEndsWhereAndWhenItsFurthestCopyDid) {
  Journal& journal = *ledger.GetJournal();
  journal.AddStation(7, 1);
  const PacketId packet = ledger.Generate(0);
  journal.NoteHanded(packet, 0, {0}, 0x0100'0000'0007);
  nowNs = 20;
  ledger.NoteSent(packet, 0, {0});
  nowNs = 30;
  ledger.NoteDropped(packet, 1, {0}, v1::Drop::NO_ROUTE, false);
  nowNs = 40;
  ledger.NoteSent(packet, 0, {0});
  ledger.NoteDropped(packet, 2, {0}, v1::Drop::DUPLICATE, false);
  ledger.NoteDropped(packet, 0, {0}, v1::Drop::RETRY_LIMIT, false);

  const v1::Journal reported = OfLedger();
  const v1::FlowJournal& flow = reported.flows(0);
  EXPECT_THAT(flow.generated_ns(), ElementsAre(10));
  EXPECT_THAT(flow.ended_ns(), ElementsAre(30));
  EXPECT_EQ(reported.fates(flow.fates(0)), "no_route");
  EXPECT_THAT(reported.paths(flow.paths(0)).nodes(), ElementsAre(0, 1));
  const auto& steps = flow.stories(0).steps();
  ASSERT_EQ(steps.size(), 3) << "node 2 only overheard it";
  EXPECT_EQ(std::make_tuple(steps[0].next_hop(), steps[0].tries(), steps[0].last_try_ns()),
            std::make_tuple(1, 2U, 40));
  EXPECT_FALSE(steps[0].has_previous());
  EXPECT_TRUE(steps[1].has_previous());
}

TEST_F(JournalTest, APacketUnderWayIsWhereItsFurthestHeldCopyIs) {
  const PacketId packet = ledger.Generate(0);
  ledger.NoteHeld(packet, 2, {0, 1});
  ledger.NoteHeld(packet, 0, {});
  const v1::Journal reported = OfLedger();
  EXPECT_THAT(reported.paths(reported.flows(0).paths(0)).nodes(), ElementsAre(0, 1, 2));
}

TEST_F(JournalTest, PastItsLimitsItKeepsEvenlySpacedStoriesButEveryEnding) {
  Journal journal(plan, now, {30, 30, 30});
  for (uint32_t i = 0; i < 100; ++i) {
    nowNs = i;
    journal.Settle({0, i}, 0, {});
    journal.NoteHanded({0, i}, 0, {0}, Journal::kBroadcastMac);
    journal.NoteControl(0, Journal::kBroadcastMac);
  }
  const v1::Journal reported = Reported(journal);
  EXPECT_EQ(reported.flows(0).generated_ns_size(), 100);
  EXPECT_EQ(reported.story_stride(), 4U);
  EXPECT_EQ(reported.control_stride(), 4U);
  ASSERT_EQ(reported.flows(0).stories_size(), 25);
  ASSERT_EQ(reported.control_times_ns_size(), 25);
  for (int i = 0; i < 25; ++i) {
    EXPECT_EQ(reported.flows(0).stories(i).steps(0).time_ns(), 4 * i);
    EXPECT_EQ(reported.control_times_ns(i), 4 * i);
  }
}

TEST_F(JournalTest, ATableIsReadAtIntervalsAndAtALossAndItsRoutesRunOut) {
  Journal journal(plan, now);
  std::function<void()> due;
  int64_t dueNs = 0;
  journal.WatchTables(
      [](uint32_t node) {
        v1::Table table;
        v1::Route& route = *table.add_routes();
        route.set_destination(node);
        route.set_valid(true);
        route.set_expires_ns(2200);
        return table;
      },
      [&](int64_t timeNs, std::function<void()> task) {
        dueNs = timeNs;
        due = std::move(task);
      });
  for (int i = 0; i < 2; ++i) {
    nowNs = dueNs;
    std::exchange(due, nullptr)();
  }
  nowNs = 2500;
  journal.Settle({0, 0}, 0, {});
  journal.NoteDropped({0, 0}, 1, {0}, v1::Drop::NO_ROUTE);

  const v1::Journal reported = Reported(journal);
  EXPECT_THAT(reported.tables(0).looks_ns(), ElementsAre(1000, 2000));
  const v1::TableJournal& table = reported.tables(1);
  EXPECT_THAT(table.looks_ns(), ElementsAre(1000, 2000, 2500));
  ASSERT_EQ(table.routes_size(), 2);
  EXPECT_TRUE(table.routes(0).route().valid());
  EXPECT_EQ(table.routes(0).last_look(), 1U);
  EXPECT_FALSE(table.routes(1).route().valid());
  EXPECT_EQ(table.routes(1).first_look(), 2U);
}

}  // namespace
}  // namespace backhop::run
