#ifndef BACKHOP_MONITOR_H
#define BACKHOP_MONITOR_H

#include <cstdint>
#include <set>

namespace ns3 {

/**
 * Measures a program's simulation for `backhop sweep` and `backhop check`, and does nothing unless
 * one of them started the program. BackhopHelper installs it; a run with ns-3's own routing needs
 * one of these calls, before Simulator::Run. A second call does no harm.
 */
class BackhopMonitor {
 public:
  /** For ns-3's AODV, OLSR, DSDV, DSR and RIP, and routing that sends nothing. */
  static void Install();

  /** For any other routing protocol, with the UDP ports to which it sends. */
  static void Install(const std::set<uint16_t>& controlPorts);
};

}  // namespace ns3

#endif  // BACKHOP_MONITOR_H
