#ifndef BACKHOP_MONITOR_TOTALS_H
#define BACKHOP_MONITOR_TOTALS_H

#include <cstdint>
#include <map>
#include <tuple>

#include "ns3/ipv4-address.h"
#include "ns3/nstime.h"
#include "ns3/simulator.h"
#include "run/delivery-measures.h"

namespace ns3::backhop_monitor {

/** What was counted. docs/own-program.md defines each. */
struct Totals {
  /** As in FlowMonitor: the IP protocol, and the address and port of the source and destination. */
  using Flow = std::tuple<uint8_t, Ipv4Address, uint16_t, Ipv4Address, uint16_t>;

  uint32_t NumberOf(const Flow& flow) {
    return flows.try_emplace(flow, flows.size()).first->second;
  }

  void Generate() {
    ++generated;
    measures.Generate(Simulator::Now().GetNanoSeconds());
  }

  void Deliver(uint32_t flow, const Time& generatedAt, uint64_t bytes) {
    measures.Deliver(flow, generatedAt.GetNanoSeconds(), Simulator::Now().GetNanoSeconds(), bytes);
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
  std::map<Flow, uint32_t> flows;
  backhop::run::DeliveryMeasures measures;
};

}  // namespace ns3::backhop_monitor

#endif  // BACKHOP_MONITOR_TOTALS_H
