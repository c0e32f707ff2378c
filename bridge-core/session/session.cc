#include "session/session.h"

#include <chrono>
#include <iostream>
#include <utility>

#include "session/error.h"

namespace backhop {
namespace {

constexpr uint32_t kMaxNodes = 1U << 20;

int64_t CheckedWindow(int64_t windowNs) {
  if (windowNs < 0) {
    throw BadInput("the batch window cannot be negative");
  }
  return windowNs;
}

}  // namespace

Session::Session(const SessionOptions& options, Clock& clock)
    : Session(options, clock, MakeTransport(options)) {}

Session::Session(const SessionOptions& options, Clock& clock, std::unique_ptr<Transport> transport)
    : m_clock(clock),
      m_windowNs(CheckedWindow(options.batchWindowNs)),
      m_connection(options, std::move(transport)) {}

Node& Session::AddNode(uint32_t id, Port& port, std::size_t queuePackets) {
  if (id >= kMaxNodes) {
    throw BadInput("node " + std::to_string(id) + " is past the limit of " +
                   std::to_string(kMaxNodes) + " nodes");
  }
  if (id >= m_nodes.size()) {
    m_nodes.resize(id + 1);
  }
  if (m_nodes[id]) {
    throw BadInput("node " + std::to_string(id) + " has two Backhop protocols; it can run one");
  }
  m_nodes[id] = std::make_unique<Node>(*this, id, port, queuePackets);
  return *m_nodes[id];
}

void Session::AddStation(uint32_t address, uint64_t mac) {
  v1::Station& station = *AddEvent(0).mutable_station();
  station.set_address(address);
  station.set_mac(mac);
}

v1::Event& Session::AddEvent(uint32_t node) {
  OpenWindow();
  v1::Event& event = *m_request.mutable_batch()->add_events();
  event.set_time_ns(m_clock.NowNs());
  event.set_node(node);
  return event;
}

void Session::OpenWindow() {
  if (!m_windowOpen) {
    m_windowOpen = true;
    m_clock.Schedule(m_windowNs, [this] { CloseWindow(); });
  }
}

void Session::CloseWindow() {
  RequireOpen();
  const auto started = std::chrono::steady_clock::now();
  const int64_t now = m_clock.NowNs();
  m_windowOpen = false;
  m_request.mutable_batch()->set_now_ns(now);
  m_connection.Exchange(m_request, v1::Response::kActions, m_response);
  m_request.mutable_batch()->clear_events();
  if (m_response.has_sense_query()) {
    AnswerSenseQuery();
  }

  v1::Actions& actions = *m_response.mutable_actions();
  for (const std::string& line : actions.log()) {
    std::cerr << line + '\n';
  }
  for (v1::Action& action : *actions.mutable_actions()) {
    NodeNamedByAgent(action.node()).Apply(action);
  }
  for (const Clock::Task& task : std::exchange(m_afterBatch, {})) {
    task();
  }
  m_wakeNs = actions.wake_ns();
  if (m_wakeNs != 0 && m_wakeNs <= now) {
    throw Error("the agent asked to be woken at " + std::to_string(m_wakeNs) +
                " ns, which is not after the present " + std::to_string(now) + " ns");
  }
  ArmAlarm();
  m_wallNs += std::chrono::nanoseconds(std::chrono::steady_clock::now() - started).count();
}

// Reading a battery may find it empty and take its node down, which is an event of the next batch.
void Session::AnswerSenseQuery() {
  v1::SenseAnswer& answer = *m_senseAnswer.mutable_sense_answer();
  answer.clear_states();
  for (const v1::SenseQuery::Question& question : m_response.sense_query().questions()) {
    NodeNamedByAgent(question.node()).Answer(question, *answer.add_states());
  }
  m_connection.Exchange(m_senseAnswer, v1::Response::kActions, m_response);
}

Node& Session::NodeNamedByAgent(uint32_t id) {
  if (id >= m_nodes.size() || !m_nodes[id]) {
    throw Error("the agent named node " + std::to_string(id) + ", which runs no Backhop protocol");
  }
  return *m_nodes[id];
}

void Session::ArmAlarm() {
  if (m_wakeNs != 0 && (m_alarms.empty() || m_wakeNs < m_alarms.back())) {
    m_alarms.push_back(m_wakeNs);
    m_clock.Schedule(m_wakeNs - m_clock.NowNs(), [this] { OnAlarm(); });
  }
}

void Session::OnAlarm() {
  // Compared with the alarm's own time, in case the simulator's clock is coarser than ours.
  const bool due = m_wakeNs != 0 && m_wakeNs <= m_alarms.back();
  m_alarms.pop_back();
  if (due) {
    m_wakeNs = 0;
    OpenWindow();
  } else {
    ArmAlarm();
  }
}

v1::Table Session::QueryTable(uint32_t node) {
  RequireOpen();
  v1::Request request;
  request.mutable_table_query()->set_node(node);
  v1::Response response;
  m_connection.Exchange(request, v1::Response::kTable, response);
  return response.table();
}

const v1::Report& Session::Close() {
  if (!m_report) {
    m_report = m_connection.Close(m_clock.NowNs());
  }
  return *m_report;
}

void Session::RequireOpen() const {
  if (m_report) {
    throw Error("the simulation went on after its report was taken, which ends the session");
  }
}

}  // namespace backhop
