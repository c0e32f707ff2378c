#include "run/ledger.h"

#include <tuple>

#include "run/drop-log.h"
#include "run/fate-names.h"

namespace backhop::run {
namespace {

// How long the simulators' own AODV, DSR and DSDV keep a packet that waits for a route.
constexpr int64_t kLongestBufferingNs = 30'000'000'000;

}  // namespace

Ledger::Ledger(const v1::RunPlan& plan, Now now)
    : m_plan(plan),
      m_now(std::move(now)),
      m_plannedFlows(plan.flows_size()),
      m_flows(2 * std::size_t{m_plannedFlows}),
      m_measures(plan.warm_up_ns()) {
  if (plan.has_journal()) {
    m_journal.emplace(plan, m_now);
  }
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

PacketId Ledger::Generate(uint32_t flow) {
  Flow& books = m_flows.at(flow);
  const PacketId packet{flow, static_cast<uint32_t>(books.packets.size())};
  books.packets.push_back({m_now(), books.source, 0, kLastSeenAlive, false});
  Settle(packet, books.source, {}, kLastSeenAlive);
  if (!Counts(At(packet))) {
    books.totals.set_generated_in_warm_up(books.totals.generated_in_warm_up() + 1);
    return packet;
  }
  books.totals.set_generated(books.totals.generated() + 1);
  if (flow < m_plannedFlows) {
    m_measures.Generate(m_now());
  }
  return packet;
}

void Ledger::Regenerate(PacketId packet) {
  At(packet).hops = 0;
  Tell(packet, v1::PacketStep::RESENT, m_flows[packet.flow].source, {});
  Note(packet, m_flows[packet.flow].source, {}, kLastSeenAlive);
}

void Ledger::NoteSent(PacketId packet, uint32_t node, const Trail& trail) {
  Entry& entry = At(packet);
  if (!std::exchange(entry.leftSource, true) && Counts(entry)) {
    v1::FlowOutcome& totals = m_flows[packet.flow].totals;
    totals.set_left_source(totals.left_source() + 1);
  }
  if (m_journal) {
    m_journal->NoteOnAir(packet, node);
  }
  Note(packet, node, trail, kLostOnAir);
}

void Ledger::NoteDropped(PacketId packet, uint32_t node, const Trail& trail,
                         v1::Drop::Reason reason, bool nodeIsDown) {
  if (reason != v1::Drop::DUPLICATE && reason != v1::Drop::SPARE_COPY) {
    const v1::Drop::Reason known = v1::Drop::Reason_IsValid(reason) ? reason : v1::Drop::OTHER;
    reason = nodeIsDown ? v1::Drop::NODE_DOWN : known;
    LogDrop(m_plan, m_now(), node, packet, reason);
    Note(packet, node, trail, reason);
  }
  if (m_journal) {
    m_journal->NoteDropped(packet, node, trail, reason);
  }
}

void Ledger::NoteReceived(PacketId packet, uint32_t node, const Trail& trail) {
  Tell(packet, v1::PacketStep::RECEIVED, node, trail);
  Note(packet, node, trail, kLastSeenAlive);
}

void Ledger::NoteHeld(PacketId packet, uint32_t node, const Trail& trail) {
  Tell(packet, v1::PacketStep::HELD, node, trail);
  Hold(packet, node, trail);
}

void Ledger::NoteSegmentArrived(PacketId packet, const Trail& trail) {
  const uint32_t destination = m_flows.at(packet.flow).destination;
  Tell(packet, v1::PacketStep::RECEIVED, destination, trail);
  Hold(packet, destination, trail);
}

void Ledger::Hold(PacketId packet, uint32_t node, const Trail& trail) {
  const Entry& entry = At(packet);
  const bool furtherHeld = entry.fate == kHeld && (entry.node == m_flows[packet.flow].destination ||
                                                   entry.hops > HopsTo(node, trail));
  if (entry.fate != kDelivered && !furtherHeld) {
    Settle(packet, node, trail, kHeld);
  }
}

void Ledger::Note(PacketId packet, uint32_t node, const Trail& trail, uint8_t fate) {
  const Entry& entry = At(packet);
  if (entry.fate != kDelivered && entry.fate != kHeld && HopsTo(node, trail) >= entry.hops) {
    Settle(packet, node, trail, fate);
  }
}

void Ledger::Settle(PacketId packet, uint32_t node, const Trail& trail, uint8_t fate) {
  Entry& entry = At(packet);
  entry.node = node;
  entry.hops = static_cast<uint16_t>(HopsTo(node, trail));
  entry.fate = fate;
  if (m_journal) {
    m_journal->Settle(packet, node, trail);
  }
}

void Ledger::Tell(PacketId packet, v1::PacketStep::Kind kind, uint32_t node, const Trail& trail) {
  if (m_journal) {
    m_journal->Note(packet, kind, node, trail);
  }
}

bool Ledger::Deliver(PacketId packet, uint32_t bytes, const Trail& trail) {
  const Entry& entry = At(packet);
  Flow& books = m_flows[packet.flow];
  if (entry.fate == kDelivered) {
    Tell(packet, v1::PacketStep::RECEIVED, books.destination, trail);
    return false;
  }
  Tell(packet, v1::PacketStep::DELIVERED, books.destination, trail);
  Settle(packet, books.destination, trail, kDelivered);
  if (!Counts(entry)) {
    return true;
  }
  const int64_t nowNs = m_now();
  v1::FlowOutcome& totals = books.totals;
  totals.set_delivered(totals.delivered() + 1);
  totals.set_delivered_bytes(totals.delivered_bytes() + bytes);
  totals.set_delay_sum_ns(totals.delay_sum_ns() + nowNs - entry.generatedNs);
  totals.set_hop_sum(totals.hop_sum() + trail.size());
  if (packet.flow < m_plannedFlows) {
    m_measures.Deliver(packet.flow, entry.generatedNs, nowNs, bytes);
    if (m_plan.trace_paths()) {
      ++m_paths[{packet.flow, trail}];
    }
  }
  return true;
}

std::optional<UdpSend> Ledger::DeliverUdp(PacketId packet, const Trail& trail) {
  const bool first = Deliver(packet, SendOf(packet.flow).bytes, trail);
  if (first && packet.flow < m_plannedFlows &&
      m_plan.flows(static_cast<int>(packet.flow)).udp().echo()) {
    return SendOf(EchoOf(packet.flow));
  }
  return std::nullopt;
}

void Ledger::CountSegmentSent(uint32_t flow) {
  v1::FlowOutcome& totals = m_flows.at(flow).totals;
  totals.set_segments_sent(totals.segments_sent() + (m_now() >= m_plan.warm_up_ns() ? 1 : 0));
}

void Ledger::CountSegmentReceived(uint32_t flow) {
  v1::FlowOutcome& totals = m_flows.at(flow).totals;
  totals.set_segments_received(totals.segments_received() +
                               (m_now() >= m_plan.warm_up_ns() ? 1 : 0));
}

std::string Ledger::FateOf(const Entry& entry) const {
  if (const auto death = m_deathsNs.find(entry.node); death != m_deathsNs.end()) {
    const bool buffered =
        entry.fate == kLastSeenAlive && death->second - entry.generatedNs <= kLongestBufferingNs;
    if (buffered || entry.fate == kHeld) {
      return FateName(v1::Drop::NODE_DOWN);
    }
  }
  switch (entry.fate) {
    case kDelivered:
      return FateName(v1::Fate::DELIVERED);
    case kHeld:
      return FateName(v1::Fate::UNDER_WAY);
    case kLostOnAir:
      return FateName(v1::Fate::LOST_ON_AIR);
    case kLastSeenAlive:
      return m_plan.duration_ns() - entry.generatedNs <= kLongestBufferingNs
                 ? FateName(v1::Fate::UNDER_WAY)
                 : FateName(v1::Drop::OTHER);
    default:
      return FateName(static_cast<v1::Drop::Reason>(entry.fate));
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
        if (Counts(entry)) {
          flow.add_generated_times_ns(entry.generatedNs);
        }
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
  m_measures.Report(m_plan.duration_ns(), outcome);
  if (m_journal) {
    m_journal->Report(
        [this](PacketId packet) { return FateOf(m_flows[packet.flow].packets[packet.index]); },
        *outcome.mutable_journal());
  }
}

void Ledger::ReportFates(v1::RunOutcome& outcome) const {
  std::map<std::string, uint64_t> fates;
  std::map<std::tuple<uint32_t, uint32_t, std::string>, uint64_t> losses;
  for (uint32_t i = 0; i < m_plannedFlows; ++i) {
    for (const Entry& entry : m_flows[i].packets) {
      if (!Counts(entry)) {
        continue;
      }
      std::string name = FateOf(entry);
      ++fates[name];
      if (m_plan.trace_paths() && entry.fate != kDelivered &&
          name != FateName(v1::Fate::UNDER_WAY)) {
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
