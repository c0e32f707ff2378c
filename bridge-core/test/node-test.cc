#include "fake-host.h"

namespace backhop::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::Pair;

/** One node with a queue of two, whose agent forwards each local packet as `transmit` says. */
class NodeTest : public testing::Test {
 protected:
  NodeTest() {
    transmit.set_delivery(v1::UNICAST_ACKNOWLEDGED);
    transmit.set_next_hop_mac(9);
    node.Up({});
    Settle();
  }

  void React(const v1::Event& event, v1::Actions& actions) {
    if (event.has_outcome()) {
      outcomes.push_back(event.outcome());
    }
    if (onEvent) {
      onEvent(event, actions);
    } else if (event.has_local_packet()) {
      v1::Transmit& forward = *AddAction(actions, 0).mutable_transmit() = transmit;
      forward.mutable_data()->set_handle(event.local_packet().handle());
      forward.mutable_data()->set_header("attached");
    }
  }

  void Settle() { clock.RunFor(100'000); }

  void Originate(const std::vector<uint32_t>& sizes) {
    for (const uint32_t size : sizes) {
      node.Originate(DatagramOfSize(size));
    }
    Settle();
  }

  void Finish(MacResult result, int frames = 1) {
    for (int i = 0; i < frames; ++i) {
      node.Finished(result);
      Settle();
    }
  }

  int Held() const {
    int held = 0;
    node.ForEachHeld([&](const Datagram&) { ++held; });
    return held;
  }

  v1::Transmit transmit;
  OnEvent onEvent;
  std::vector<v1::Outcome> outcomes;
  FakeClock clock;
  FakePort port;
  Session session{{},
                  clock,
                  std::make_unique<DirectTransport>(Script(
                      [this](const v1::Event& event, v1::Actions& out) { React(event, out); }))};
  Node& node = session.AddNode(0, port, 2);
};

TEST_F(NodeTest, TheMacGetsOneFrameAtATimeAndAFullQueueLosesItsTail) {
  Originate({1, 2, 3, 4});
  EXPECT_THAT(port.sent, ElementsAre(1));
  EXPECT_THAT(port.dropped, ElementsAre(Pair(4, v1::Drop::QUEUE_FULL)));
  EXPECT_EQ(Held(), 3);
  Finish(MacResult::kSent, 3);
  EXPECT_THAT(port.sent, ElementsAre(1, 2, 3));
  EXPECT_THAT(outcomes, IsEmpty());
  EXPECT_EQ(Held(), 0);
}

TEST_F(NodeTest, ControlGoesFirstAndDisplacesTheNewestData) {
  Originate({1, 2, 3});
  onEvent = [](const v1::Event&, v1::Actions& actions) {
    AddAction(actions, 0).mutable_transmit()->mutable_control()->set_ttl(50);
  };
  node.ReceiveControl(9, true);
  Settle();
  Finish(MacResult::kSent, 3);
  EXPECT_THAT(port.sent, ElementsAre(1, 50, 2));
  EXPECT_THAT(port.dropped, ElementsAre(Pair(3, v1::Drop::QUEUE_FULL)));
}

TEST_F(NodeTest, ATokenGetsAnOutcomeWhateverHappens) {
  transmit.set_token(5);
  Originate({1, 2, 3, 4});
  Finish(MacResult::kSent);
  Finish(MacResult::kDiscarded);
  ASSERT_EQ(outcomes.size(), 3U);
  EXPECT_EQ(outcomes[0].result(), v1::Outcome::QUEUE_FULL);
  EXPECT_EQ(outcomes[0].data().size_bytes(), 4U);
  EXPECT_EQ(outcomes[1].result(), v1::Outcome::SENT);
  EXPECT_EQ(outcomes[1].token(), 5U);
  EXPECT_FALSE(outcomes[1].has_data());
  EXPECT_EQ(outcomes[2].result(), v1::Outcome::QUEUE_FULL);
  EXPECT_THAT(port.dropped, IsEmpty());
}

TEST_F(NodeTest, AFailedFrameComesBackInTimeToWithdrawTheNext) {
  Originate({1, 2});
  transmit.set_next_hop_mac(8);
  Originate({3});
  onEvent = [](const v1::Event& event, v1::Actions& actions) {
    if (event.outcome().result() == v1::Outcome::RETRY_LIMIT) {
      AddAction(actions, 0).mutable_withdraw()->set_next_hop_mac(event.outcome().next_hop_mac());
    }
  };
  Finish(MacResult::kRetryLimit);
  EXPECT_THAT(port.sent, ElementsAre(1, 3));
  ASSERT_EQ(outcomes.size(), 2U);
  EXPECT_EQ(outcomes[0].data().header(), "attached");
  EXPECT_EQ(outcomes[0].data().handle(), 4U);
  EXPECT_EQ(outcomes[1].result(), v1::Outcome::WITHDRAWN);
  EXPECT_EQ(outcomes[1].data().size_bytes(), 2U);
}

TEST_F(NodeTest, BestEffortIgnoresTheRetryLimit) {
  transmit.set_delivery(v1::UNICAST_BEST_EFFORT);
  Originate({1});
  Finish(MacResult::kRetryLimit);
  EXPECT_THAT(outcomes, IsEmpty());
  EXPECT_THAT(port.dropped, IsEmpty());
}

TEST_F(NodeTest, AFrameWaitsForItsDelayAndForRoomInTheMac) {
  transmit.set_delay_ns(150'000);
  Originate({1});
  EXPECT_THAT(port.sent, IsEmpty());
  port.room = false;
  Settle();
  EXPECT_THAT(port.sent, IsEmpty());
  port.room = true;
  node.SendNext();
  EXPECT_THAT(port.sent, ElementsAre(1));
}

TEST_F(NodeTest, AHandleServesUntilItIsReleasedAndNoLonger) {
  const auto drop = [](v1::Actions& actions, bool keep) {
    v1::Drop& action = *AddAction(actions, 0).mutable_drop();
    action.set_handle(1);
    action.set_keep(keep);
  };
  onEvent = [&](const v1::Event& event, v1::Actions& actions) {
    if (event.has_local_packet()) {
      v1::Deliver& deliver = *AddAction(actions, 0).mutable_deliver();
      deliver.set_handle(1);
      deliver.set_keep(true);
      drop(actions, true);
    }
    drop(actions, false);
  };
  Originate({7});
  EXPECT_THAT(port.delivered, ElementsAre(7));
  EXPECT_THAT(port.lastCopies, ElementsAre(false, true));
  node.ReceiveControl(9, true);
  EXPECT_THAT([&] { Settle(); }, FailsWith(1, "handle 1, which node 0 does not hold"));
}

TEST_F(NodeTest, NothingOfAnEarlierLifeIsSentOrReported) {
  Originate({1, 2});
  transmit.set_delay_ns(150'000);
  Originate({3});
  transmit.set_delay_ns(0);
  node.Originate(DatagramOfSize(4));
  node.Down();
  node.Up({});
  Originate({5});
  EXPECT_THAT(port.sent, ElementsAre(1));
  Finish(MacResult::kRetryLimit);
  EXPECT_THAT(port.sent, ElementsAre(1, 5));
  EXPECT_THAT(outcomes, IsEmpty());
  const auto down = v1::Drop::NODE_DOWN;
  EXPECT_THAT(port.dropped, testing::UnorderedElementsAre(Pair(1, down), Pair(2, down),
                                                          Pair(3, down), Pair(4, down)));
}

TEST_F(NodeTest, ADeviceWithItsOwnQueueGetsEveryFrameAtOnceAndEndsThemInAnyOrder) {
  port.ownQueue = true;
  port.room = false;
  Originate({1, 2, 3, 4, 5});
  ASSERT_THAT(port.sent, ElementsAre(1, 2, 3, 4, 5));
  EXPECT_EQ(Held(), 5);

  node.Finished(port.ids[2], MacResult::kRetryLimit);
  node.Finished(port.ids[0], MacResult::kSent);
  node.Finished(port.ids[3], MacResult::kDiscarded);
  Settle();
  ASSERT_EQ(outcomes.size(), 1U);
  EXPECT_EQ(outcomes[0].result(), v1::Outcome::RETRY_LIMIT);
  EXPECT_EQ(outcomes[0].data().size_bytes(), 3U);

  node.Down();
  node.Finished(port.ids[1], MacResult::kRetryLimit);
  Settle();
  EXPECT_EQ(outcomes.size(), 1U);
  EXPECT_THAT(port.dropped, ElementsAre(Pair(4, v1::Drop::QUEUE_FULL), Pair(2, v1::Drop::NODE_DOWN),
                                        Pair(5, v1::Drop::NODE_DOWN)));
}

}  // namespace
}  // namespace backhop::test
