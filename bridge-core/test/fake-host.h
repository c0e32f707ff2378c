#ifndef BACKHOP_TEST_FAKE_HOST_H
#define BACKHOP_TEST_FAKE_HOST_H

#include <gmock/gmock.h>

#include <map>
#include <utility>
#include <vector>

#include "session/error.h"
#include "session/session.h"
#include "support/agents.h"

namespace backhop::test {

class FakeClock : public Clock {
 public:
  int64_t NowNs() const override { return m_now; }
  void Schedule(int64_t delayNs, Task task) override {
    m_tasks.emplace(m_now + delayNs, std::move(task));
  }
  void ScheduleOn(uint32_t /*node*/, int64_t delayNs, Task task) override {
    Schedule(delayNs, std::move(task));
  }

  void RunFor(int64_t ns) {
    const int64_t end = m_now + ns;
    while (!m_tasks.empty() && m_tasks.begin()->first <= end) {
      const auto next = m_tasks.extract(m_tasks.begin());
      m_now = next.key();
      next.mapped()();
    }
    m_now = end;
  }

 private:
  int64_t m_now = 0;
  std::multimap<int64_t, Task> m_tasks;
};

/** Knows a datagram by its size, and a control packet by its TTL. */
struct FakePort : Port {
  bool CanSend() const override { return room; }
  bool HasOwnQueue(const Frame& /*frame*/) const override { return ownQueue; }
  void Send(const Frame& frame) override {
    ids.push_back(frame.id);
    sent.push_back(frame.datagram ? frame.datagram->sizeBytes : frame.transmit.control().ttl());
  }
  void Deliver(Datagram& datagram) override { delivered.push_back(datagram.sizeBytes); }
  void Dropped(Datagram& datagram, v1::Drop::Reason reason, bool lastCopy) override {
    dropped.emplace_back(datagram.sizeBytes, reason);
    lastCopies.push_back(lastCopy);
  }
  std::optional<Motion> ReadMotion() override { return motion; }
  std::optional<double> ReadJoules() override { return readJoules(); }

  bool room = true;
  bool ownQueue = false;
  std::optional<Motion> motion;
  std::function<std::optional<double>()> readJoules;
  std::vector<uint64_t> ids;
  std::vector<uint32_t> sent;
  std::vector<uint32_t> delivered;
  std::vector<std::pair<uint32_t, v1::Drop::Reason>> dropped;
  std::vector<bool> lastCopies;
};

class DirectTransport : public Transport {
 public:
  explicit DirectTransport(Answer answer) : m_answer(std::move(answer)) {}

  void Exchange(const std::string& request, std::string& response) override {
    v1::Request parsed;
    ASSERT_TRUE(parsed.ParseFromString(request));
    response = m_answer(parsed).SerializeAsString();
  }

 private:
  Answer m_answer;
};

inline std::shared_ptr<Datagram> DatagramOfSize(uint32_t size) {
  auto datagram = std::make_shared<Datagram>();
  datagram->sizeBytes = size;
  return datagram;
}

/** Matches work that throws an Error with this exit status and text. */
inline auto FailsWith(int status, const std::string& text) {
  return testing::Throws<Error>(
      testing::AllOf(testing::Property(&Error::ExitStatus, status),
                     testing::ResultOf([](const Error& error) { return std::string(error.what()); },
                                       testing::HasSubstr(text))));
}

}  // namespace backhop::test

#endif  // BACKHOP_TEST_FAKE_HOST_H
