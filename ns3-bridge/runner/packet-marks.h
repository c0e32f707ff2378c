#ifndef BACKHOP_RUNNER_PACKET_MARKS_H
#define BACKHOP_RUNNER_PACKET_MARKS_H

#include <optional>

#include "ns3/packet.h"
#include "run/ledger.h"

namespace backhop::run {

/**
 * What the runner has written on a packet. The marks are byte tags, which cost nothing on the air,
 * belong to one copy, and survive encapsulation, fragmentation and TCP's buffers.
 */
struct Marks {
  static Marks Of(const ns3::Packet& packet);

  /** False for routing packets. */
  bool traffic = false;
  /** Absent for traffic that is no application's packet, such as TCP's acknowledgements. */
  std::optional<PacketId> id;
  Trail trail;
};

void MarkPayload(const ns3::Packet& packet, PacketId id);
void MarkOtherTraffic(const ns3::Packet& packet);
void MarkHop(const ns3::Packet& packet, uint32_t node);

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_PACKET_MARKS_H
