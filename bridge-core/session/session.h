#ifndef BACKHOP_SESSION_SESSION_H
#define BACKHOP_SESSION_SESSION_H

#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "session/connection.h"
#include "session/host.h"
#include "session/node.h"
#include "session/options.h"

namespace backhop {

/**
 * One simulation's session with the agent: it gathers the nodes' events into batches, keeps the one
 * wake-up, and passes the actions to the nodes. Whatever goes wrong is thrown as an Error.
 */
class Session {
 public:
  /** Opens the session over the transport that the options choose. */
  Session(const SessionOptions& options, Clock& clock);
  Session(const SessionOptions& options, Clock& clock, std::unique_ptr<Transport> transport);

  /** The node starts down. The port must outlive the simulation's last event. */
  Node& AddNode(uint32_t id, Port& port, std::size_t queuePackets);
  /** Names a station that runs no Backhop protocol. */
  void AddStation(uint32_t address, uint64_t mac);

  /** Whether any node's protocol has had this UDP port for its control packets. */
  bool IsControlPort(uint32_t port) const { return m_controlPorts.count(port) != 0; }

  /** A node's routing table as of the last batch. */
  v1::Table QueryTable(uint32_t node);
  /** Ends the session, if it is still open. The events of an open window never cross. */
  const v1::Report& Close();

  /** Wall time so far in batches: encoding, the transport, the agent and taking its actions. */
  int64_t WallNs() const { return m_wallNs; }

 private:
  friend class Node;

  Clock& GetClock() { return m_clock; }
  uint64_t NewHandle() { return ++m_lastHandle; }
  v1::Event& AddEvent(uint32_t node);
  /** Runs the task once the actions of the open window have been taken. */
  void AfterBatch(Clock::Task task) { m_afterBatch.push_back(std::move(task)); }

  void OpenWindow();
  void CloseWindow();
  void AnswerSenseQuery();
  Node& NodeNamedByAgent(uint32_t id);
  void ArmAlarm();
  void OnAlarm();
  void RequireOpen() const;

  Clock& m_clock;
  int64_t m_windowNs;
  Connection m_connection;
  std::optional<v1::Report> m_report;
  /** By node number, with gaps. */
  std::vector<std::unique_ptr<Node>> m_nodes;
  uint64_t m_lastHandle = 0;
  std::set<uint32_t> m_controlPorts;

  bool m_windowOpen = false;
  /** The open window's batch. It and the response are reused, which saves allocations. */
  v1::Request m_request;
  v1::Request m_senseAnswer;
  v1::Response m_response;
  std::vector<Clock::Task> m_afterBatch;

  /** Zero: none. */
  int64_t m_wakeNs = 0;
  /** The times of the alarms that are scheduled, the earliest last. None is ever cancelled. */
  std::vector<int64_t> m_alarms;
  int64_t m_wallNs = 0;
};

}  // namespace backhop

#endif  // BACKHOP_SESSION_SESSION_H
