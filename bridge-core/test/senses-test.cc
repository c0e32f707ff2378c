#include "fake-host.h"

namespace backhop::test {
namespace {

/** The agent asks for node 0's motion and energy before every batch. */
class SensesTest : public testing::Test {
 protected:
  v1::Response Respond(const v1::Request& request) {
    v1::Response response;
    if (request.has_batch()) {
      batches.push_back(request);
      v1::SenseQuery::Question& question = *response.mutable_sense_query()->add_questions();
      question.add_senses(v1::SENSE_MOTION);
      question.add_senses(v1::SENSE_ENERGY);
      return response;
    }
    if (request.has_sense_answer()) {
      states.push_back(request.sense_answer().states(0));
      return idle(batches.back());
    }
    return idle(request);
  }

  Answer idle = Script([](const v1::Event&, v1::Actions&) {});
  std::vector<v1::Request> batches;
  std::vector<v1::NodeState> states;
  FakeClock clock;
  FakePort port;
  Session session{{}, clock, std::make_unique<DirectTransport>([this](const v1::Request& request) {
                    return Respond(request);
                  })};
  Node& node = session.AddNode(0, port, 1);
};

TEST_F(SensesTest, ANodeThatDiesAsItsBatteryIsReadGoesDownInTheNextBatch) {
  port.readJoules = [this] {
    node.Down();
    return -1e-9;
  };
  node.Up({});
  clock.RunFor(1'000'000);

  ASSERT_EQ(batches.size(), 2U);
  EXPECT_TRUE(batches[1].batch().events(0).has_node_down());
  EXPECT_TRUE(states[0].has_energy_j());
  EXPECT_EQ(states[0].energy_j(), 0);
  EXPECT_FALSE(states[0].has_position_m());
}

TEST_F(SensesTest, ARemovedNodeAnswersWithoutItsPort) {
  port.readJoules = [] { return 3.0; };
  port.motion = Motion{{1, 2, 3}, {4, 5, 6}};
  node.Up({});
  node.Remove();
  port.readJoules = nullptr;
  clock.RunFor(1'000'000);

  ASSERT_EQ(states.size(), 1U);
  EXPECT_EQ(states[0].energy_j(), 3);
  EXPECT_EQ(states[0].position_m().z(), 3);
  EXPECT_EQ(states[0].velocity_mps().y(), 5);
}

}  // namespace
}  // namespace backhop::test
