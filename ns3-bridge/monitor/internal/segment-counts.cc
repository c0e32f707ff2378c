#include "segment-counts.h"

#include <algorithm>

#include "ns3/tcp-header.h"
#include "ns3/tcp-l4-protocol.h"
#include "traffic-mark.h"

namespace ns3::backhop_monitor {

void SegmentCounts::Sent(const Packet& segment, Ipv4Address from, Ipv4Address to) {
  TrafficMark::Add(segment, TrafficMark::Kind::kOther);
  TcpHeader header;
  const uint32_t bytes = segment.GetSize() - segment.PeekHeader(header);
  const std::tuple key(from, header.GetSourcePort(), to, header.GetDestinationPort());
  if ((header.GetFlags() & TcpHeader::SYN) != 0) {
    // The ports may be those of an earlier connection.
    m_streams[key] = Stream();
    m_streams[key].next = header.GetSequenceNumber() + 1;
    m_streams[key].flow =
        m_totals.NumberOf(std::tuple_cat(std::tuple<uint8_t>(+TcpL4Protocol::PROT_NUMBER), key));
    return;
  }
  const auto found = m_streams.find(key);
  if (bytes == 0 || found == m_streams.end()) {
    return;
  }
  Stream& stream = found->second;
  const int64_t fresh = stream.PlaceOf(header.GetSequenceNumber()) + bytes - stream.sent;
  if (fresh > 0) {
    stream.sent += fresh;
    stream.next += static_cast<int32_t>(fresh);
    stream.undelivered.push_back({stream.sent, fresh, Simulator::Now()});
    m_totals.Generate();
  }
}

void SegmentCounts::Arrived(const Packet& segment, Ipv4Address from, Ipv4Address to) {
  TcpHeader header;
  const uint32_t bytes = segment.GetSize() - segment.PeekHeader(header);
  const auto found =
      m_streams.find({from, header.GetSourcePort(), to, header.GetDestinationPort()});
  if (bytes == 0 || found == m_streams.end()) {
    return;
  }
  Stream& stream = found->second;
  const int64_t start = stream.PlaceOf(header.GetSequenceNumber());
  stream.early.emplace(start, std::min(start + bytes, stream.sent));
  while (!stream.early.empty() && stream.early.begin()->first <= stream.arrivedInOrder) {
    stream.arrivedInOrder = std::max(stream.arrivedInOrder, stream.early.begin()->second);
    stream.early.erase(stream.early.begin());
  }
  while (!stream.undelivered.empty() && stream.undelivered.front().end <= stream.arrivedInOrder) {
    m_totals.Deliver(stream.flow, stream.undelivered.front().sentAt,
                     stream.undelivered.front().bytes);
    stream.undelivered.pop_front();
  }
}

}  // namespace ns3::backhop_monitor
