#ifndef BACKHOP_OMNET_AGENT_H
#define BACKHOP_OMNET_AGENT_H

#include <omnetpp.h>

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "model/stations.h"
#include "session/session.h"

namespace backhop::omnet {

inline int64_t NowNs() { return omnetpp::simTime().inUnit(omnetpp::SIMTIME_NS); }

/** Such as "OMNeT++ 6.1, INET 4.5.4". */
std::string SimulatorName();

/** BackhopAgent.ned: the simulation's one session, and its clock. */
class Agent : public omnetpp::cSimpleModule, private Clock {
 public:
  /** Adds the module to the network if it is not there. */
  static Agent& Get();

  /** Takes the place of the module's parameters. Only before the first AddNode. */
  void SetOptions(SessionOptions options) { m_options = std::move(options); }

  /** Numbers nodes from zero, in the order of these calls. The first opens the session. */
  Node& AddNode(Port& port, std::size_t queuePackets);
  /** The port is about to be deleted, so nothing more may run on its node. */
  void Forget(const Port& port);

  /** The routes of the port's node, as of the last batch. */
  v1::Table TableOf(const Port& port);
  omnetpp::simtime_t BatchWindow() const;

  Stations& GetStations() { return m_stations; }
  /** Tells the user of something that may change the numbers, once however many hosts say it. */
  void Note(const std::string& text);

  Session& GetSession();

 protected:
  void handleMessage(omnetpp::cMessage* message) override;
  void finish() override;

 private:
  int64_t NowNs() const override { return omnet::NowNs(); }
  void Schedule(int64_t delayNs, Task task) override;
  void ScheduleOn(uint32_t node, int64_t delayNs, Task task) override;

  SessionOptions ReadOptions() const;

  std::optional<SessionOptions> m_options;
  std::unique_ptr<Session> m_session;
  /** By node number. Null once forgotten. */
  std::vector<const Port*> m_ports;
  Stations m_stations;
  std::set<std::string> m_notes;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_AGENT_H
