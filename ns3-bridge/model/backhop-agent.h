#ifndef BACKHOP_AGENT_H
#define BACKHOP_AGENT_H

#include <map>
#include <memory>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "ns3/ipv4-address.h"
#include "ns3/nstime.h"
#include "ns3/object.h"

namespace backhop {
class Session;
struct SessionOptions;
namespace v1 {
class Report;
class Table;
}  // namespace v1
}  // namespace backhop

namespace ns3 {

namespace backhop_internal {
class Directory;
}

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

  /** The routing table of the node with this id, as agent.proto has it. Empty while it is down. */
  backhop::v1::Table GetTable(uint32_t node);

  /** Wall time so far in exchanges with the agent, without the time to start it. */
  int64_t GetWallNanoseconds() const;

  /** Tells the user, once in a simulation, where it differs from one with ns-3's own AODV. */
  void Note(const std::string& sentence);

 private:
  friend class BackhopRoutingProtocol;
  friend class BackhopPort;
  class Clock;

  backhop::SessionOptions GetOptions() const;
  backhop::Session& GetSession();
  /** Valid until the next event. */
  const backhop_internal::Directory& GetDirectory();
  /** Whether the directory has this address. */
  bool IsStation(Ipv4Address address);
  void AddressesChanged() { m_directoryIsStale = true; }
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
  Time m_countFrom;
  bool m_log = false;
  std::string m_logNodes;
  Time m_logFrom;
  Time m_logUntil;
  bool m_notes = true;

  std::unique_ptr<Clock> m_clock;
  std::unique_ptr<backhop::Session> m_session;
  std::unique_ptr<backhop_internal::Directory> m_directory;
  bool m_directoryIsStale = true;
  /** The stations with other routing that the session has been told of. */
  std::set<std::pair<Ipv4Address, uint64_t>> m_announced;
  std::set<std::string> m_notesShown;
};

}  // namespace ns3

#endif  // BACKHOP_AGENT_H
