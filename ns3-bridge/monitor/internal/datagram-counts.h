#ifndef BACKHOP_MONITOR_DATAGRAM_COUNTS_H
#define BACKHOP_MONITOR_DATAGRAM_COUNTS_H

#include <optional>
#include <tuple>
#include <vector>

#include "ns3/ipv4.h"
#include "ns3/packet.h"
#include "totals.h"

namespace ns3::backhop_monitor {

/** Counts the applications' UDP datagrams. Every packet here begins with its UDP header. */
class DatagramCounts {
 public:
  explicit DatagramCounts(Totals& totals) : m_totals(totals) {}

  void Sent(const Ipv4& stack, const Packet& packet, Ipv4Address from, Ipv4Address to);
  /** The socket failed a send, because routing had no route. */
  void Refused(const Ipv4& stack, Ipv4Address to);
  /** @param heard whether a socket was there to take it */
  void Arrived(const Packet& packet, bool heard);

 private:
  Totals& m_totals;
  /** By the number in each datagram's mark. */
  std::vector<bool> m_delivered;
  std::vector<uint32_t> m_flows;
  /** The time, packet and source address of the first copy of the latest broadcast. */
  std::optional<std::tuple<Time, uint64_t, Ipv4Address>> m_lastBroadcast;
};

}  // namespace ns3::backhop_monitor

#endif  // BACKHOP_MONITOR_DATAGRAM_COUNTS_H
