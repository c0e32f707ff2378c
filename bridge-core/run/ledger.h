#ifndef BACKHOP_RUN_LEDGER_H
#define BACKHOP_RUN_LEDGER_H

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "backhop/v1/run.pb.h"
#include "run/delivery-measures.h"
#include "run/journal.h"
#include "run/packet-id.h"

namespace backhop::run {

/** A UDP packet to generate. */
struct UdpSend {
  /** As in PacketId. */
  uint32_t flow = 0;
  uint32_t from = 0;
  uint32_t to = 0;
  uint32_t bytes = 0;
};

/**
 * What became of each generated packet, at 24 bytes a packet. One that is generated during the
 * warm-up is followed, but is in no figure.
 *
 * A packet may have several copies at once: in a flood, or when only an acknowledgement was lost.
 * It is delivered if any copy is, and under way if any is still held. Otherwise its fate is that of
 * the copy that got furthest, and among those the latest.
 */
class Ledger {
 public:
  Ledger(const v1::RunPlan& plan, Now now);

  /** Null unless the plan asks for one. */
  Journal* GetJournal() { return m_journal ? &*m_journal : nullptr; }

  /** The flow that stands for the answers to a flow with `echo`. */
  uint32_t EchoOf(uint32_t flow) const { return flow + m_plannedFlows; }

  /** The ends and size of a UDP flow's packets, or of its answers. */
  UdpSend SendOf(uint32_t flow) const;

  PacketId Generate(uint32_t flow);
  /** TCP sends the packet again, so what became of its earlier copies no longer counts. */
  void Regenerate(PacketId packet);

  /** A radio sent a copy. If nothing more is heard of it, it was lost on the air. */
  void NoteSent(PacketId packet, uint32_t node, const Trail& trail);
  /** Duplicates and spare copies are not losses, and are ignored. A node that is down lost the
   * rest. */
  void NoteDropped(PacketId packet, uint32_t node, const Trail& trail, v1::Drop::Reason reason,
                   bool nodeIsDown);
  /**
   * A node received a copy. Only for protocols whose buffers cannot be listed at the end: the copy
   * counts as under way while it is younger than their time-outs, and as "other" after that.
   */
  void NoteReceived(PacketId packet, uint32_t node, const Trail& trail);
  /** A copy is safe in a buffer when the run ends. */
  void NoteHeld(PacketId packet, uint32_t node, const Trail& trail);
  /** The node's battery ran out, and with it went the copies that were held or last seen there. */
  void NoteDeath(uint32_t node, int64_t timeNs) { m_deathsNs[node] = timeNs; }
  /** A TCP segment is at its destination, where it may have to wait for one before it. */
  void NoteSegmentArrived(PacketId packet, const Trail& trail);

  /** The application has the packet. Returns whether this is its first copy. */
  bool Deliver(PacketId packet, uint32_t bytes, const Trail& trail);

  /** As Deliver. Returns the answer that is due: to a packet's first copy, if its flow has `echo`.
   */
  std::optional<UdpSend> DeliverUdp(PacketId packet, const Trail& trail);

  void CountSegmentSent(uint32_t flow);
  void CountSegmentReceived(uint32_t flow);

  /** Sets the outcome's flows, fates, paths, losses, delays, periods and journal. */
  void Report(v1::RunOutcome& outcome) const;

 private:
  // A fate is a Drop.Reason or one of these.
  enum : uint8_t { kLastSeenAlive = 128, kLostOnAir, kHeld, kDelivered };

  struct Entry {
    int64_t generatedNs;
    uint32_t node;
    uint16_t hops;
    uint8_t fate;
    bool leftSource;
  };

  struct Flow {
    uint32_t source = 0;
    uint32_t destination = 0;
    std::vector<Entry> packets;
    v1::FlowOutcome totals;
  };

  Entry& At(PacketId packet) { return m_flows.at(packet.flow).packets.at(packet.index); }
  void Note(PacketId packet, uint32_t node, const Trail& trail, uint8_t fate);
  void Hold(PacketId packet, uint32_t node, const Trail& trail);
  void Settle(PacketId packet, uint32_t node, const Trail& trail, uint8_t fate);
  void Tell(PacketId packet, v1::PacketStep::Kind kind, uint32_t node, const Trail& trail);
  bool Counts(const Entry& entry) const { return entry.generatedNs >= m_plan.warm_up_ns(); }
  std::string FateOf(const Entry& entry) const;
  void ReportFates(v1::RunOutcome& outcome) const;

  const v1::RunPlan& m_plan;
  Now m_now;
  uint32_t m_plannedFlows;
  std::vector<Flow> m_flows;
  std::map<uint32_t, int64_t> m_deathsNs;
  std::map<std::pair<uint32_t, Trail>, uint64_t> m_paths;
  DeliveryMeasures m_measures;
  std::optional<Journal> m_journal;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUN_LEDGER_H
