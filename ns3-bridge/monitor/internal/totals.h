#ifndef BACKHOP_MONITOR_TOTALS_H
#define BACKHOP_MONITOR_TOTALS_H

#include <cstdint>

#include "ns3/nstime.h"
#include "ns3/simulator.h"

namespace ns3::backhop_monitor {

/** What was counted. docs/own-program.md defines each. */
struct Totals {
  void Deliver(const Time& generatedAt, uint64_t bytes) {
    ++delivered;
    deliveredBytes += bytes;
    delaySum += Simulator::Now() - generatedAt;
  }

  uint64_t generated = 0;
  uint64_t delivered = 0;
  uint64_t deliveredBytes = 0;
  Time delaySum;
  uint64_t refused = 0;
  uint64_t duplicates = 0;
  /** Datagrams that arrived at a port with no socket. */
  uint64_t unheard = 0;
  uint64_t broadcastsSent = 0;
  uint64_t broadcastsReceived = 0;
  uint64_t controlPackets = 0;
  uint64_t controlBytes = 0;
};

}  // namespace ns3::backhop_monitor

#endif  // BACKHOP_MONITOR_TOTALS_H
