#include "run/ledger.h"

#include <algorithm>
#include <cctype>
#include <string>
#include <tuple>

namespace backhop::run {
namespace {

// How long the simulators' own AODV, DSR and DSDV keep a packet that waits for a route.
constexpr int64_t kLongestBufferingNs = 30'000'000'000;

// A copy that the node has itself tried to send ends with that node, and is no further for it.
uint16_t HopsTo(uint32_t node, const Trail& trail) {
  return static_cast<uint16_t>(trail.size() - (!trail.empty() && trail.back() == node ? 1 : 0));
}

}  // namespace

Ledger::Ledger(const v1::RunPlan& plan)
    : m_plan(plan), m_plannedFlows(plan.flows_size()), m_flows(2 * std::size_t{m_plannedFlows}) {
  for (uint32_t i = 0; i < m_plannedFlows; ++i) {
    const v1::FlowPlan& flow = plan.flows(static_cast<int>(i));
    m_flows[i].source = m_flows[EchoOf(i)].destination = flow.from();
    m_flows[i].destination = m_flows[EchoOf(i)].source = flow.to();
    m_flows[i].packets.reserve(flow.udp().times_ns_size());
  }
}

UdpSend Ledger::SendOf(uint32_t flow) const {
  const Flow& books = m_flows.at(flow);
  const uint32_t bytes = m_plan.flows(static_cast<int>(flow % m_plannedFlows)).size_bytes();
  return {flow, books.source, books.destination, bytes};
}

PacketId Ledger::Generate(uint32_t flow, int64_t nowNs) {
  Flow& books = m_flows.at(flow);
  books.packets.push_back({nowNs, books.source, 0, kLastSeenAlive, false});
  books.totals.set_generated(books.packets.size());
  return {flow, static_cast<uint32_t>(books.packets.size() - 1)};
}

void Ledger::Regenerate(PacketId packet) {
  At(packet).hops = 0;
  Note(packet, m_flows[packet.flow].source, {}, kLastSeenAlive);
}

void Ledger::NoteSent(PacketId packet, uint32_t node, const Trail& trail) {
  Entry& entry = At(packet);
  if (!entry.leftSource) {
    entry.leftSource = true;
    v1::FlowOutcome& totals = m_flows[packet.flow].totals;
    totals.set_left_source(totals.left_source() + 1);
  }
  Note(packet, node, trail, kLostOnAir);
}

void Ledger::NoteDropped(PacketId packet, uint32_t node, const Trail& trail,
                         v1::Drop::Reason reason, bool nodeIsDown) {
  if (reason == v1::Drop::DUPLICATE || reason == v1::Drop::SPARE_COPY) {
    return;
  }
  const v1::Drop::Reason known = v1::Drop::Reason_IsValid(reason) ? reason : v1::Drop::OTHER;
  Note(packet, node, trail, nodeIsDown ? v1::Drop::NODE_DOWN : known);
}

void Ledger::NoteReceived(PacketId packet, uint32_t node, const Trail& trail) {
  Note(packet, node, trail, kLastSeenAlive);
}

void Ledger::NoteHeld(PacketId packet) {
  Entry& entry = At(packet);
  if (entry.fate != kDelivered) {
    entry.fate = kHeld;
  }
}

void Ledger::Note(PacketId packet, uint32_t node, const Trail& trail, uint8_t fate) {
  Entry& entry = At(packet);
  uint16_t hops = HopsTo(node, trail);
  if (entry.fate != kDelivered && entry.fate != kHeld && hops >= entry.hops) {
    entry.node = node;
    entry.hops = hops;
    entry.fate = fate;
  }
}

bool Ledger::Deliver(PacketId packet, int64_t nowNs, uint32_t bytes, const Trail& trail) {
  Entry& entry = At(packet);
  if (entry.fate == kDelivered) {
    return false;
  }
  entry.fate = kDelivered;
  v1::FlowOutcome& totals = m_flows[packet.flow].totals;
  totals.set_delivered(totals.delivered() + 1);
  totals.set_delivered_bytes(totals.delivered_bytes() + bytes);
  totals.set_delay_sum_ns(totals.delay_sum_ns() + nowNs - entry.generatedNs);
  totals.set_hop_sum(totals.hop_sum() + trail.size());
  if (m_plan.trace_paths() && packet.flow < m_plannedFlows) {
    ++m_paths[{packet.flow, trail}];
  }
  return true;
}

std::optional<UdpSend> Ledger::DeliverUdp(PacketId packet, int64_t nowNs, const Trail& trail) {
  const bool first = Deliver(packet, nowNs, SendOf(packet.flow).bytes, trail);
  if (first && packet.flow < m_plannedFlows &&
      m_plan.flows(static_cast<int>(packet.flow)).udp().echo()) {
    return SendOf(EchoOf(packet.flow));
  }
  return std::nullopt;
}

void Ledger::CountSegmentSent(uint32_t flow) {
  v1::FlowOutcome& totals = m_flows.at(flow).totals;
  totals.set_segments_sent(totals.segments_sent() + 1);
}

void Ledger::CountSegmentReceived(uint32_t flow) {
  v1::FlowOutcome& totals = m_flows.at(flow).totals;
  totals.set_segments_received(totals.segments_received() + 1);
}

std::string Ledger::FateName(const Entry& entry) const {
  switch (entry.fate) {
    case kDelivered:
      return "delivered";
    case kHeld:
      return "under_way";
    case kLostOnAir:
      return "lost_on_air";
    case kLastSeenAlive:
      return m_plan.duration_ns() - entry.generatedNs <= kLongestBufferingNs ? "under_way"
                                                                             : "other";
    default:
      std::string name = v1::Drop::Reason_Name(static_cast<v1::Drop::Reason>(entry.fate));
      std::transform(name.begin(), name.end(), name.begin(),
                     [](unsigned char c) { return std::tolower(c); });
      return name;
  }
}

void Ledger::Report(v1::RunOutcome& outcome) const {
  for (uint32_t i = 0; i < m_plannedFlows; ++i) {
    const v1::FlowPlan& plan = m_plan.flows(static_cast<int>(i));
    v1::FlowOutcome& flow = *outcome.add_flows() = m_flows[i].totals;
    if (plan.udp().echo()) {
      *flow.mutable_echo() = m_flows[EchoOf(i)].totals;
    }
    if (plan.has_tcp()) {
      for (const Entry& entry : m_flows[i].packets) {
        flow.add_generated_times_ns(entry.generatedNs);
      }
    }
  }
  for (const auto& [key, packets] : m_paths) {
    v1::PathUse& path = *outcome.add_paths();
    path.set_flow(key.first);
    path.mutable_nodes()->Add(key.second.begin(), key.second.end());
    path.add_nodes(m_flows[key.first].destination);
    path.set_packets(packets);
  }
  ReportFates(outcome);
}

void Ledger::ReportFates(v1::RunOutcome& outcome) const {
  std::map<std::string, uint64_t> fates;
  std::map<std::tuple<uint32_t, uint32_t, std::string>, uint64_t> losses;
  for (uint32_t i = 0; i < m_plannedFlows; ++i) {
    for (const Entry& entry : m_flows[i].packets) {
      std::string name = FateName(entry);
      ++fates[name];
      if (m_plan.trace_paths() && name != "delivered" && name != "under_way") {
        ++losses[{i, entry.node, name}];
      }
    }
  }
  for (const auto& [name, packets] : fates) {
    v1::Fate& fate = *outcome.add_fates();
    fate.set_name(name);
    fate.set_packets(packets);
  }
  for (const auto& [key, packets] : losses) {
    v1::Loss& loss = *outcome.add_losses();
    loss.set_flow(std::get<0>(key));
    loss.set_node(std::get<1>(key));
    loss.set_fate(std::get<2>(key));
    loss.set_packets(packets);
  }
}

}  // namespace backhop::run
