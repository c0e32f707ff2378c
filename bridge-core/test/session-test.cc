#include <fstream>
#include <sstream>

#include "fake-host.h"

namespace backhop::test {
namespace {

using testing::ElementsAre;

class SessionTest : public testing::Test {
 protected:
  /** `edit` may change the answer of an agent that does nothing. */
  Session& Open(std::function<void(const v1::Request&, v1::Response&)> edit = {}) {
    const Answer idle = Script([](const v1::Event&, v1::Actions&) {});
    return session.emplace(options, clock,
                           std::make_unique<DirectTransport>([=](const v1::Request& request) {
                             if (request.has_batch()) {
                               batches.push_back(request.batch());
                               times.push_back(request.batch().now_ns());
                             }
                             v1::Response response = idle(request);
                             if (edit) {
                               edit(request, response);
                             }
                             return response;
                           }));
  }

  void EventsAt(const std::vector<int64_t>& eventTimes) {
    for (const int64_t time : eventTimes) {
      clock.Schedule(time, [this] { session->AddStation(1, 1); });
    }
    clock.RunFor(1'000'000);
  }

  SessionOptions options;
  FakeClock clock;
  std::optional<Session> session;
  std::vector<v1::Batch> batches;
  std::vector<int64_t> times;
};

TEST_F(SessionTest, EventsInAWindowCrossTogetherWithTheirOwnTimes) {
  Open();
  EventsAt({100, 4'000, 5'101});
  EXPECT_THAT(times, ElementsAre(5'100, 10'101));
  ASSERT_EQ(batches[0].events_size(), 2);
  EXPECT_EQ(batches[0].events(1).time_ns(), 4'000);
  EXPECT_EQ(batches[1].events_size(), 1);
}

TEST_F(SessionTest, AWindowOfZeroIsLockStep) {
  options.batchWindowNs = 0;
  Open();
  EventsAt({100, 101});
  EXPECT_THAT(times, ElementsAre(100, 101));
}

TEST_F(SessionTest, EachAnswerReplacesTheWakeUp) {
  options.batchWindowNs = 0;
  // Earlier, later, due, cancelled.
  const std::map<int64_t, int64_t> wakes{{1, 900}, {2, 300}, {3, 500}, {500, 700}, {600, 0}};
  Open([&](const v1::Request& request, v1::Response& response) {
    if (request.has_batch()) {
      response.mutable_actions()->set_wake_ns(wakes.at(request.batch().now_ns()));
    }
  });
  EventsAt({1, 2, 3, 600});
  EXPECT_THAT(times, ElementsAre(1, 2, 3, 500, 600));
  EXPECT_EQ(batches[3].events_size(), 0);
}

TEST_F(SessionTest, AWakeUpThatLetsNoTimePassIsRefused) {
  Open([](const v1::Request& request, v1::Response& response) {
    if (request.has_batch()) {
      response.mutable_actions()->set_wake_ns(request.batch().now_ns());
    }
  });
  EXPECT_THAT([&] { EventsAt({1}); }, FailsWith(1, "not after the present"));
}

TEST_F(SessionTest, AnotherContractVersionIsNamed) {
  const auto newer = [](const v1::Request&, v1::Response& response) {
    response.mutable_opened()->set_contract_version(99);
  };
  EXPECT_THAT([&] { Open(newer); }, FailsWith(1, "speaks version 99 of the contract"));
}

TEST_F(SessionTest, AFailureKeepsItsMessageAndStackAndChoosesTheStatus) {
  const auto failing = [](v1::Failure::Kind kind) {
    return [kind](const v1::Request&, v1::Response& response) {
      response.mutable_failure()->set_kind(kind);
      response.mutable_failure()->set_message("cause");
      response.mutable_failure()->set_java_stack("at Here");
    };
  };
  EXPECT_THAT([&] { Open(failing(v1::Failure::PROTOCOL)); }, FailsWith(1, "cause\nat Here"));
  EXPECT_THAT([&] { Open(failing(v1::Failure::BAD_INPUT)); }, FailsWith(2, "cause"));
}

TEST_F(SessionTest, AnAnswerOfTheWrongKindOrForAnUnknownNodeIsRefused) {
  Open([](const v1::Request& request, v1::Response& response) {
    if (request.has_batch()) {
      AddAction(*response.mutable_actions(), 7).mutable_listen();
    }
  });
  EXPECT_THAT([&] { session->QueryTable(0); }, FailsWith(1, "does not fit"));
  EXPECT_THAT([&] { EventsAt({1}); }, FailsWith(1, "node 7"));
}

TEST_F(SessionTest, ASimulationCannotGoOnAfterItsReport) {
  Open().Close();
  EXPECT_THAT([&] { EventsAt({1}); }, FailsWith(1, "after its report"));
}

TEST_F(SessionTest, TheRecordingEndsWithTheRequestThatWasNeverAnswered) {
  const TemporaryFolder folder;
  options.recordFile = folder / "recording";
  std::string expected = "backhop-recording 1\n";
  const auto append = [&](const google::protobuf::Message& message) {
    expected += static_cast<char>(message.ByteSizeLong()) + message.SerializeAsString();
  };
  Open([&](const v1::Request& request, v1::Response& response) {
    append(request);
    if (request.has_batch()) {
      throw Error("gone");
    }
    append(response);
  });
  EXPECT_THAT([&] { EventsAt({1}); }, FailsWith(1, "gone"));
  std::ostringstream recorded;
  recorded << std::ifstream(options.recordFile).rdbuf();
  EXPECT_EQ(recorded.str(), expected);
}

TEST_F(SessionTest, ARecordingThatCannotBeWrittenIsAnError) {
  const TemporaryFolder folder;
  options.recordFile = folder / "missing/recording";
  EXPECT_THAT([&] { Open(); }, FailsWith(2, "No such file"));
  options.recordFile = "/dev/full";
  EXPECT_THAT([&] { Open(); }, FailsWith(1, "No space left"));
}

}  // namespace
}  // namespace backhop::test
