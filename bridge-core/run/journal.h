#ifndef BACKHOP_RUN_JOURNAL_H
#define BACKHOP_RUN_JOURNAL_H

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "backhop/v1/run.pb.h"
#include "run/packet-id.h"
#include "run/stories.h"
#include "run/table-history.h"

namespace backhop::run {

/** How much a journal keeps before it thins out. */
struct JournalLimits {
  std::size_t steps = 1'000'000;
  std::size_t controlPackets = 2'000'000;
  std::size_t tableLines = 700'000;
};

/**
 * The run over time, as Journal in run.proto has it. It only watches, and ignores the answers to a
 * flow with `echo`. The ledger has one if the plan asks.
 */
class Journal {
 public:
  static constexpr uint64_t kBroadcastMac = 0xffff'ffff'ffff;

  Journal(const v1::RunPlan& plan, Now now, const JournalLimits& limits = {});

  // From the runner.

  void AddStation(uint64_t mac, uint32_t node) { m_stations[mac] = node; }
  /** Only where an agent runs the protocol. */
  void WatchTables(TableHistory::Read read, TableHistory::RunAt runAt);
  /** A frame for this receiver address went to the node's MAC. */
  void NoteHanded(PacketId packet, uint32_t node, const Trail& trail, uint64_t receiverMac);
  void NoteControl(uint32_t node, uint64_t receiverMac);

  // From the ledger.

  void NoteOnAir(PacketId packet, uint32_t node);
  void NoteDropped(PacketId packet, uint32_t node, const Trail& trail, v1::Drop::Reason reason);
  void Note(PacketId packet, v1::PacketStep::Kind kind, uint32_t node, const Trail& trail);
  /** As far as is known now, the packet ends with this copy, here. Each packet begins so. */
  void Settle(PacketId packet, uint32_t node, const Trail& trail);

  void Report(const std::function<std::string(PacketId)>& fateOf, v1::Journal& journal) const;

 private:
  struct Ending {
    int64_t generatedNs;
    int64_t endedNs;
    uint32_t path;
  };

  struct ControlSend {
    int64_t timeNs;
    uint32_t node;
    int32_t nextHop;
  };

  bool Follows(PacketId packet) const { return packet.flow < m_endings.size(); }
  int32_t NextHopOf(uint64_t receiverMac) const;
  Stories::Step StepAt(v1::PacketStep::Kind kind, uint32_t node, const Trail& trail) const;
  void ReportPackets(const std::function<std::string(PacketId)>& fateOf,
                     v1::Journal& journal) const;

  const v1::RunPlan& m_plan;
  Now m_now;
  JournalLimits m_limits;
  std::map<uint64_t, uint32_t> m_stations;
  /** By flow, then packet. */
  std::vector<std::vector<Ending>> m_endings;
  /** Each with its number. */
  std::map<Trail, uint32_t> m_paths;
  Stories m_stories;
  std::vector<ControlSend> m_control;
  uint64_t m_controlSeen = 0;
  uint32_t m_controlStride = 1;
  std::optional<TableHistory> m_tables;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUN_JOURNAL_H
