#ifndef BACKHOP_OMNET_RUNNER_PACKET_MARKS_H
#define BACKHOP_OMNET_RUNNER_PACKET_MARKS_H

#include <optional>

#include "inet/common/packet/Packet.h"
#include "run/ledger.h"

namespace backhop::omnet {

/**
 * What the runner has written on an application's packet, TCP's and ICMP's own among them. Routing
 * packets have none. As a region tag it costs nothing on the air, and belongs to one copy.
 */
struct Marks : inet::TagBase {
  /** Null for a routing packet. */
  static inet::Ptr<const Marks> Of(const inet::Packet& packet);
  static void Put(inet::Packet& packet, std::optional<run::PacketId> id);
  static void AddHop(inet::Packet& packet, uint32_t node);

  Marks* dup() const override { return new Marks(*this); }

  /** Absent for traffic that the ledger does not follow, such as TCP's acknowledgements. */
  std::optional<run::PacketId> id;
  run::Trail trail;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_RUNNER_PACKET_MARKS_H
