#ifndef BACKHOP_OMNET_AGENT_H
#define BACKHOP_OMNET_AGENT_H

#include <omnetpp.h>

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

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

  /** Whether an 802.11 interface has this address. */
  bool IsStation(uint32_t address) const { return m_stations.count(address) != 0; }
  void NoteStation(uint32_t address) { m_stations.insert(address); }
  /** Whether some station runs no Backhop protocol. */
  bool HasForeignStations() const { return m_foreignStations; }

  Session& GetSession();

 protected:
  void handleMessage(omnetpp::cMessage* message) override;
  void finish() override;

 private:
  int64_t NowNs() const override { return omnet::NowNs(); }
  void Schedule(int64_t delayNs, Task task) override;
  void ScheduleOn(uint32_t node, int64_t delayNs, Task task) override;

  SessionOptions ReadOptions() const;
  void FindStations(omnetpp::cModule& module);

  std::optional<SessionOptions> m_options;
  std::unique_ptr<Session> m_session;
  /** By node number. Null once forgotten. */
  std::vector<const Port*> m_ports;
  std::set<uint32_t> m_stations;
  bool m_foreignStations = false;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_AGENT_H
