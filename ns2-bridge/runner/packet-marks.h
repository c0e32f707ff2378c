#ifndef BACKHOP_NS2_RUNNER_PACKET_MARKS_H
#define BACKHOP_NS2_RUNNER_PACKET_MARKS_H

#include <cstdint>

#include "model/ns2.h"
#include "run/ledger.h"

namespace backhop::ns2 {

/** A packet header that says whose a packet is and where this copy has been. It has no size. */
class Marks {
 public:
  /** Call it once ns-2 has laid out its own headers, and before there is any packet. */
  static void MakeRoomInPackets();

  static void Put(Packet& packet, run::PacketId id);
  /** Null for a packet that the ledger does not follow. */
  static Marks* Of(const Packet& packet);

  run::PacketId Id() const { return m_id; }
  run::Trail Trail() const;
  void AddHop(uint32_t node);

 private:
  run::PacketId m_id;
  /** In the table of all hops, counted from one. Zero: the packet has not left its source. */
  uint32_t m_lastHop;
  bool m_present;
};

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_RUNNER_PACKET_MARKS_H
