#ifndef BACKHOP_AGENT_H
#define BACKHOP_AGENT_H

#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "ns3/ipv4-address.h"
#include "ns3/nstime.h"
#include "ns3/object.h"

namespace backhop {
class Session;
struct SessionOptions;
namespace v1 {
class Report;
}
}  // namespace backhop

namespace ns3 {

/**
 * A simulation's one session with the Java agent. It opens when the first node comes up, so set its
 * attributes before Simulator::Run, and it ends with Simulator::Destroy.
 */
class BackhopAgent : public Object {
 public:
  static TypeId GetTypeId();
  /** The current simulation's agent. */
  static Ptr<BackhopAgent> Get();

  /** Whether a Backhop protocol of the current simulation has this UDP port. */
  static bool IsControlPort(uint16_t port);

  BackhopAgent();
  ~BackhopAgent() override;

  /** Loads the protocols in a jar, beside those of the attribute Plugins. */
  void AddPlugin(const std::string& jar);

  /** Ends the session and returns the protocols' counters. Call it after the last Run. */
  std::map<std::string, uint64_t> GetCounters();

  /** As GetCounters, with the whole report of proto/backhop/v1/agent.proto. */
  const backhop::v1::Report& Finish();

  /** Wall time so far in exchanges with the agent, without the time to start it. */
  int64_t GetWallNanoseconds() const;

 private:
  friend class BackhopRoutingProtocol;
  friend class BackhopPort;
  class Clock;

  backhop::SessionOptions GetOptions() const;
  backhop::Session& GetSession();
  /** Whether some node's ad hoc radio has this address. */
  bool IsStation(Ipv4Address address);
  /** Whether some ad hoc radio belongs to a node that runs no Backhop protocol. */
  bool HasForeignStations() const { return m_foreignStations; }
  void FindStations();
  void EndSimulation();

  std::string m_address;
  Time m_batchWindow;
  Time m_timeout;
  std::string m_jar;
  std::string m_javaHome;
  std::string m_plugins;
  std::vector<std::string> m_addedPlugins;
  std::string m_recordFile;
  bool m_traceDiscoveries = false;
  bool m_log = false;
  std::string m_logNodes;
  Time m_logFrom;
  Time m_logUntil;

  std::unique_ptr<Clock> m_clock;
  std::unique_ptr<backhop::Session> m_session;
  std::set<Ipv4Address> m_stations;
  bool m_foreignStations = false;
};

}  // namespace ns3

#endif  // BACKHOP_AGENT_H
