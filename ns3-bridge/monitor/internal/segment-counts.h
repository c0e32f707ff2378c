#ifndef BACKHOP_MONITOR_SEGMENT_COUNTS_H
#define BACKHOP_MONITOR_SEGMENT_COUNTS_H

#include <deque>
#include <map>
#include <tuple>

#include "ns3/ipv4-address.h"
#include "ns3/packet.h"
#include "ns3/sequence-number.h"
#include "totals.h"

namespace ns3::backhop_monitor {

/**
 * Counts TCP's data. What a segment adds to its stream is one packet, generated when it is first
 * sent and delivered once all up to its end has arrived. Packets here begin with their TCP header.
 */
class SegmentCounts {
 public:
  explicit SegmentCounts(Totals& totals) : m_totals(totals) {}

  void Sent(const Packet& segment, Ipv4Address from, Ipv4Address to);
  void Arrived(const Packet& segment, Ipv4Address from, Ipv4Address to);
  bool HasStreams() const { return !m_streams.empty(); }

 private:
  /** One direction of a connection. Places are bytes from its start, which never wrap. */
  struct Stream {
    struct Piece {
      int64_t end;
      int64_t bytes;
      Time sentAt;
    };

    int64_t PlaceOf(SequenceNumber32 sequence) const { return sent + (sequence - next); }

    uint32_t flow = 0;
    SequenceNumber32 next;
    int64_t sent = 0;
    int64_t arrivedInOrder = 0;
    /** The ends of what has arrived beyond a gap, by their starts. */
    std::multimap<int64_t, int64_t> early;
    std::deque<Piece> undelivered;
  };

  Totals& m_totals;
  std::map<std::tuple<Ipv4Address, uint16_t, Ipv4Address, uint16_t>, Stream> m_streams;
};

}  // namespace ns3::backhop_monitor

#endif  // BACKHOP_MONITOR_SEGMENT_COUNTS_H
