#include "datagram-counts.h"

#include "ns3/udp-header.h"
#include "ns3/udp-l4-protocol.h"
#include "traffic-mark.h"

namespace ns3::backhop_monitor {
namespace {

bool IsForManyNodes(const Ipv4& stack, Ipv4Address to) {
  for (uint32_t i = 0; i < stack.GetNInterfaces(); ++i) {
    for (uint32_t j = 0; j < stack.GetNAddresses(i); ++j) {
      const Ipv4InterfaceAddress own = stack.GetAddress(i, j);
      // RFC 3021: subnets of one or two addresses have no broadcast address.
      if (own.GetMask().GetPrefixLength() < 31 && to == own.GetBroadcast()) {
        return true;
      }
    }
  }
  return to.IsBroadcast() || to.IsMulticast();
}

}  // namespace

void DatagramCounts::Sent(const Ipv4& stack, const Packet& packet, Ipv4Address from,
                          Ipv4Address to) {
  if (!IsForManyNodes(stack, to)) {
    TrafficMark::Add(packet, TrafficMark::Kind::kUnicastDatagram, m_delivered.size());
    m_delivered.push_back(false);
    UdpHeader udp;
    packet.PeekHeader(udp);
    m_flows.push_back(m_totals.NumberOf(
        {UdpL4Protocol::PROT_NUMBER, from, udp.GetSourcePort(), to, udp.GetDestinationPort()}));
    m_totals.Generate();
    return;
  }
  TrafficMark::Add(packet, TrafficMark::Kind::kBroadcastDatagram);
  // A socket makes a copy for each interface of what is sent to 255.255.255.255.
  if (m_lastBroadcast && to.IsBroadcast()) {
    const auto& [time, uid, source] = *m_lastBroadcast;
    if (time == Simulator::Now() && uid == packet.GetUid() && source != from &&
        stack.GetInterfaceForAddress(source) >= 0) {
      return;
    }
  }
  m_lastBroadcast.emplace(Simulator::Now(), packet.GetUid(), from);
  ++m_totals.broadcastsSent;
}

void DatagramCounts::Refused(const Ipv4& stack, Ipv4Address to) {
  if (IsForManyNodes(stack, to)) {
    ++m_totals.broadcastsSent;
  } else {
    m_totals.Generate();
    ++m_totals.refused;
  }
}

void DatagramCounts::Arrived(const Packet& packet, bool heard) {
  const std::optional<TrafficMark> mark = TrafficMark::Of(packet);
  if (!mark || mark->kind == TrafficMark::Kind::kOther) {
    return;
  }
  if (mark->kind == TrafficMark::Kind::kBroadcastDatagram) {
    m_totals.broadcastsReceived += heard ? 1 : 0;
  } else if (!heard) {
    ++m_totals.unheard;
  } else if (m_delivered.at(mark->number)) {
    ++m_totals.duplicates;
  } else {
    m_delivered[mark->number] = true;
    m_totals.Deliver(m_flows[mark->number], mark->sentAt,
                     packet.GetSize() - UdpHeader().GetSerializedSize());
  }
}

}  // namespace ns3::backhop_monitor
