#include "run/ledger.h"

#include <gmock/gmock.h>

#include <random>

#include "run/test/plans.h"

namespace backhop::run {
namespace {

using testing::ElementsAre;
using testing::Pair;

constexpr bool kUp = false;
constexpr bool kDown = true;

class LedgerTest : public testing::Test {
 protected:
  v1::RunOutcome Outcome() const {
    v1::RunOutcome outcome;
    ledger.Report(outcome);
    return outcome;
  }

  std::map<std::string, uint64_t> Fates() const {
    std::map<std::string, uint64_t> fates;
    v1::RunOutcome outcome = Outcome();
    for (const v1::Fate& fate : outcome.fates()) {
      fates[fate.name()] = fate.packets();
    }
    return fates;
  }

  Ledger& At(int64_t timeNs) {
    nowNs = timeNs;
    return ledger;
  }

  v1::RunPlan plan = ChainPlan(4, "trace_paths: true flows { from: 0 to: 3 udp { echo: true } }");
  int64_t nowNs = 1000;
  Ledger ledger{plan, [this] { return nowNs; }};
  PacketId packet = ledger.Generate(0);
};

TEST_F(LedgerTest, OnlyTheFirstCopyCountsForDelayHopsAndPath) {
  EXPECT_TRUE(At(1500).Deliver(packet, 512, {0, 2}));
  EXPECT_FALSE(At(9000).Deliver(packet, 512, {0, 1, 2}));
  v1::RunOutcome outcome = Outcome();
  EXPECT_EQ(outcome.flows(0).delivered(), 1U);
  EXPECT_EQ(outcome.flows(0).delivered_bytes(), 512U);
  EXPECT_EQ(outcome.flows(0).delay_sum_ns(), 500);
  EXPECT_EQ(outcome.flows(0).hop_sum(), 2U);
  ASSERT_EQ(outcome.paths_size(), 1);
  EXPECT_THAT(outcome.paths(0).nodes(), ElementsAre(0, 2, 3));
}

TEST_F(LedgerTest, ALostAcknowledgementDoesNotHideWhereThePacketDied) {
  ledger.NoteSent(packet, 0, {0});
  ledger.NoteDropped(packet, 1, {0}, v1::Drop::NO_ROUTE, kUp);
  ledger.NoteSent(packet, 0, {0});
  ledger.NoteDropped(packet, 1, {0}, v1::Drop::DUPLICATE, kUp);
  ledger.NoteDropped(packet, 0, {0}, v1::Drop::RETRY_LIMIT, kUp);
  EXPECT_THAT(Fates(), ElementsAre(Pair("no_route", 1)));
  EXPECT_EQ(Outcome().losses(0).node(), 1U);
  EXPECT_EQ(Outcome().flows(0).left_source(), 1U);
}

TEST_F(LedgerTest, ASentPacketThatNobodyMentionsWasLostOnTheAir) {
  ledger.NoteSent(packet, 0, {0});
  ledger.NoteDropped(packet, 0, {}, v1::Drop::SPARE_COPY, kUp);
  EXPECT_THAT(Fates(), ElementsAre(Pair("lost_on_air", 1)));
}

TEST_F(LedgerTest, ANodeThatIsDownLosesWhatItDropsButForSpareCopies) {
  ledger.NoteSent(packet, 0, {0});
  ledger.NoteDropped(packet, 0, {}, v1::Drop::SPARE_COPY, kDown);
  ledger.NoteDropped(packet, 1, {0}, v1::Drop::DUPLICATE, kDown);
  EXPECT_THAT(Fates(), ElementsAre(Pair("lost_on_air", 1)));
  ledger.NoteDropped(packet, 1, {0}, v1::Drop::NO_ROUTE, kDown);
  EXPECT_THAT(Fates(), ElementsAre(Pair("node_down", 1)));
}

TEST_F(LedgerTest, AHeldCopyOutweighsEveryLoss) {
  ledger.NoteDropped(packet, 2, {0, 1}, v1::Drop::QUEUE_FULL, kUp);
  ledger.NoteHeld(packet, 0, {});
  EXPECT_THAT(Fates(), ElementsAre(Pair("under_way", 1)));
  EXPECT_EQ(Outcome().losses_size(), 0);
}

TEST_F(LedgerTest, APacketThatVanishedLongAgoIsNotUnderWay) {
  ledger.NoteReceived(packet, 1, {0});
  ledger.NoteReceived(At(plan.duration_ns() - 1000).Generate(0), 1, {0});
  EXPECT_THAT(Fates(), ElementsAre(Pair("other", 1), Pair("under_way", 1)));
}

TEST_F(LedgerTest, ARetransmissionStartsAfresh) {
  ledger.NoteDropped(packet, 2, {0, 1}, v1::Drop::QUEUE_FULL, kUp);
  ledger.Regenerate(packet);
  ledger.NoteDropped(packet, 0, {}, v1::Drop::NO_ROUTE, kUp);
  EXPECT_THAT(Fates(), ElementsAre(Pair("no_route", 1)));
}

TEST_F(LedgerTest, AnswersCountOnlyAsEchoes) {
  At(2000).Deliver(packet, 64, {0});
  const PacketId answer = ledger.Generate(ledger.EchoOf(0));
  At(2700).Deliver(answer, 64, {3, 1});
  EXPECT_THAT(Fates(), ElementsAre(Pair("delivered", 1)));
  EXPECT_EQ(Outcome().flows(0).echo().delay_sum_ns(), 700);
  EXPECT_EQ(Outcome().paths_size(), 1);
}

TEST_F(LedgerTest, FatesAddUpWhateverHappens) {
  std::mt19937 random(1);
  for (uint32_t i = 1; i < 2000; ++i) {
    At(i).Generate(0);
    PacketId any{0, static_cast<uint32_t>(random() % i)};
    Trail trail(random() % 3, random() % 4);
    ledger.NoteSent(any, random() % 4, trail);
    ledger.NoteDropped(any, random() % 4, trail, static_cast<v1::Drop::Reason>(random() % 14), kUp);
    if (random() % 3 == 0) {
      At(i).Deliver(any, 1, trail);
    }
  }
  uint64_t total = 0;
  for (const auto& [name, packets] : Fates()) {
    EXPECT_NE(name, "");
    total += packets;
  }
  EXPECT_EQ(total, 2000U);
  EXPECT_EQ(Fates()["delivered"], Outcome().flows(0).delivered());
}

TEST_F(LedgerTest, APacketOfTheWarmUpIsInNoFigureEvenIfItArrivesLater) {
  plan.set_warm_up_ns(5000);
  Ledger warming(plan, [this] { return nowNs; });
  const PacketId early = warming.Generate(0);
  warming.NoteDropped(warming.Generate(0), 0, {}, v1::Drop::NO_ROUTE, kUp);
  warming.CountSegmentSent(0);
  nowNs = 5000;
  const PacketId counted = warming.Generate(0);
  nowNs = 5300;
  for (const PacketId each : {early, counted}) {
    warming.NoteSent(each, 0, {0});
    EXPECT_TRUE(warming.DeliverUdp(each, {0})) << "both are answered";
  }
  v1::RunOutcome outcome;
  warming.Report(outcome);
  const v1::FlowOutcome& flow = outcome.flows(0);
  EXPECT_THAT((std::vector{flow.generated_in_warm_up(), flow.generated(), flow.left_source(),
                           flow.delivered(), flow.segments_sent()}),
              ElementsAre(2, 1, 1, 1, 0));
  EXPECT_EQ(flow.delay_sum_ns(), 300);
  EXPECT_EQ(outcome.delay_spread().p95_ns(), 300);
  EXPECT_EQ(outcome.fates_size(), 1);
  EXPECT_EQ(outcome.losses_size(), 0);
  EXPECT_EQ(outcome.paths(0).packets(), 1U);
}

TEST_F(LedgerTest, TheLogTellsOfTheLossesThatPassItsFilter) {
  plan.mutable_agent()->mutable_log()->add_nodes(1);
  testing::internal::CaptureStderr();
  At(2'000'345'600).NoteDropped(packet, 1, {0}, v1::Drop::QUEUE_FULL, kUp);
  ledger.NoteDropped(packet, 1, {0}, v1::Drop::DUPLICATE, kUp);
  ledger.NoteDropped(packet, 2, {0}, v1::Drop::NO_ROUTE, kUp);
  EXPECT_EQ(testing::internal::GetCapturedStderr(),
            "2.000346s node 1: drops packet 0 of flow 0: queue full\n");
}

TEST(LedgerEcho, OnlyTheFirstCopyOfAPacketIsAnsweredAndNoAnswerIs) {
  v1::RunPlan plan;
  for (const bool echo : {false, true}) {
    v1::FlowPlan& flow = *plan.add_flows();
    flow.set_from(3);
    flow.set_to(5);
    flow.set_size_bytes(echo ? 64 : 512);
    flow.mutable_udp()->set_echo(echo);
  }
  Ledger ledger(plan, [] { return 0; });
  EXPECT_FALSE(ledger.DeliverUdp(ledger.Generate(0), {3}));

  const PacketId asked = ledger.Generate(1);
  const UdpSend answer = ledger.DeliverUdp(asked, {3}).value();
  EXPECT_EQ(std::make_tuple(answer.from, answer.to, answer.bytes), std::make_tuple(5U, 3U, 64U));
  EXPECT_FALSE(ledger.DeliverUdp(asked, {3}));
  EXPECT_FALSE(ledger.DeliverUdp(ledger.Generate(answer.flow), {5}));
}

}  // namespace
}  // namespace backhop::run
