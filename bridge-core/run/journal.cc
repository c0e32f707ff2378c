#include "run/journal.h"

#include <utility>

#include "session/host.h"

namespace backhop::run {
namespace {

constexpr int32_t kEveryNodeInRange = -1;
constexpr int32_t kNoSuchStation = -2;

}  // namespace

Journal::Journal(const v1::RunPlan& plan, Now now, const JournalLimits& limits)
    : m_plan(plan),
      m_now(std::move(now)),
      m_limits(limits),
      m_endings(plan.flows_size()),
      m_stories(plan.flows_size(), limits.steps) {}

void Journal::WatchTables(TableHistory::Read read, TableHistory::RunAt runAt) {
  if (m_plan.journal().table_interval_ns() > 0) {
    m_tables.emplace(m_plan, m_now, std::move(read), std::move(runAt), m_limits.tableLines);
  }
}

int32_t Journal::NextHopOf(uint64_t receiverMac) const {
  if (receiverMac == kBroadcastMac) {
    return kEveryNodeInRange;
  }
  const auto station = m_stations.find(receiverMac & ~kGroupBit);
  return station == m_stations.end() ? kNoSuchStation : static_cast<int32_t>(station->second);
}

Stories::Step Journal::StepAt(v1::PacketStep::Kind kind, uint32_t node, const Trail& trail) const {
  Stories::Step step{kind, node, m_now()};
  if (const std::size_t hops = HopsTo(node, trail); hops > 0) {
    step.previous = trail[hops - 1];
  }
  return step;
}

void Journal::NoteHanded(PacketId packet, uint32_t node, const Trail& trail, uint64_t receiverMac) {
  if (Follows(packet)) {
    Stories::Step step = StepAt(v1::PacketStep::HANDED, node, trail);
    step.nextHop = NextHopOf(receiverMac);
    m_stories.Add(packet, step);
  }
}

void Journal::NoteControl(uint32_t node, uint64_t receiverMac) {
  if (m_controlSeen++ % m_controlStride != 0) {
    return;
  }
  m_control.push_back({m_now(), node, NextHopOf(receiverMac)});
  if (m_control.size() > m_limits.controlPackets) {
    m_controlStride *= 2;
    const std::size_t kept = (m_control.size() + 1) / 2;
    for (std::size_t i = 0; i < kept; ++i) {
      m_control[i] = m_control[2 * i];
    }
    m_control.resize(kept);
  }
}

void Journal::NoteOnAir(PacketId packet, uint32_t node) {
  if (Stories::Step* handed = Follows(packet) ? m_stories.LastHanded(packet, node) : nullptr) {
    ++handed->tries;
    handed->lastTryNs = m_now();
  }
}

void Journal::NoteDropped(PacketId packet, uint32_t node, const Trail& trail,
                          v1::Drop::Reason reason) {
  if (!Follows(packet) || reason == v1::Drop::SPARE_COPY) {
    return;
  }
  Stories::Step step = StepAt(v1::PacketStep::DROPPED, node, trail);
  step.reason = reason;
  if (reason == v1::Drop::DUPLICATE) {
    // A flood's duplicates are many, and tell nothing. A unicast's shows that it arrived.
    const Stories::Step* sent =
        step.previous ? m_stories.LastHanded(packet, *step.previous) : nullptr;
    if (sent == nullptr || sent->nextHop != static_cast<int32_t>(node)) {
      return;
    }
  } else if (m_tables && reason != v1::Drop::QUEUE_FULL) {
    m_tables->NoteLoss(node);
  }
  m_stories.Add(packet, step);
}

void Journal::Note(PacketId packet, v1::PacketStep::Kind kind, uint32_t node, const Trail& trail) {
  if (Follows(packet)) {
    m_stories.Add(packet, StepAt(kind, node, trail));
  }
}

void Journal::Settle(PacketId packet, uint32_t node, const Trail& trail) {
  if (!Follows(packet)) {
    return;
  }
  std::vector<Ending>& endings = m_endings[packet.flow];
  if (packet.index == endings.size()) {
    endings.push_back({m_now(), 0, 0});
  }
  Trail path = trail;
  path.resize(HopsTo(node, trail));
  path.push_back(node);
  Ending& ending = endings.at(packet.index);
  ending.endedNs = m_now();
  ending.path = m_paths.try_emplace(std::move(path), m_paths.size()).first->second;
}

void Journal::Report(const std::function<std::string(PacketId)>& fateOf,
                     v1::Journal& journal) const {
  ReportPackets(fateOf, journal);
  m_stories.Report(journal);
  journal.set_control_stride(m_controlStride);
  for (const ControlSend& send : m_control) {
    journal.add_control_times_ns(send.timeNs);
    journal.add_control_nodes(send.node);
    journal.add_control_next_hops(send.nextHop);
  }
  if (m_tables) {
    m_tables->Report(journal);
  }
}

void Journal::ReportPackets(const std::function<std::string(PacketId)>& fateOf,
                            v1::Journal& journal) const {
  std::map<std::string, uint32_t> fates;
  for (uint32_t number = 0; number < m_endings.size(); ++number) {
    v1::FlowJournal& flow = *journal.add_flows();
    for (uint32_t index = 0; index < m_endings[number].size(); ++index) {
      const Ending& ending = m_endings[number][index];
      const auto [fate, isNew] = fates.try_emplace(fateOf({number, index}), fates.size());
      if (isNew) {
        journal.add_fates(fate->first);
      }
      flow.add_generated_ns(ending.generatedNs);
      flow.add_ended_ns(ending.endedNs);
      flow.add_fates(fate->second);
      flow.add_paths(ending.path);
    }
  }
  std::vector<const Trail*> byNumber(m_paths.size());
  for (const auto& [path, number] : m_paths) {
    byNumber[number] = &path;
  }
  for (const Trail* path : byNumber) {
    journal.add_paths()->mutable_nodes()->Add(path->begin(), path->end());
  }
}

}  // namespace backhop::run
