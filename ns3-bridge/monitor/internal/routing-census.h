#ifndef BACKHOP_MONITOR_ROUTING_CENSUS_H
#define BACKHOP_MONITOR_ROUTING_CENSUS_H

#include <set>
#include <string>

#include "ns3/ipv4-routing-protocol.h"
#include "ns3/ipv4.h"

namespace ns3::backhop_monitor {

/** Which routing protocols the nodes run. It knows ns-3's by name, and so needs none of them. */
class RoutingCensus {
 public:
  /** DSR lies between the transport and IP, under this protocol number. */
  static constexpr uint8_t kDsrNumber = 48;

  void Add(const Ipv4& stack);
  /** The program has named the ports of every protocol that is not known here. */
  void Declare(const std::set<uint16_t>& controlPorts);

  /** Throws if some protocol's packets would pass for an application's. */
  void RequireKnown() const;
  /** Of what is sent through UDP sockets, which Backhop's control packets are not. */
  bool IsControlPort(uint16_t port) const { return m_controlPorts.count(port) != 0; }
  bool HasBackhop() const { return m_hasBackhop; }
  bool HasDsr() const { return m_hasDsr; }
  /** As scenarios name them, such as "ns3-olsr". Several are joined by "+". */
  std::string Names() const;

 private:
  void AddProtocol(const Ptr<Ipv4RoutingProtocol>& protocol);

  std::set<std::string> m_names;
  std::set<uint16_t> m_controlPorts;
  std::string m_unknown;
  bool m_declared = false;
  bool m_hasBackhop = false;
  bool m_hasDsr = false;
};

}  // namespace ns3::backhop_monitor

#endif  // BACKHOP_MONITOR_ROUTING_CENSUS_H
