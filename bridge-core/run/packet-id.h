#ifndef BACKHOP_RUN_PACKET_ID_H
#define BACKHOP_RUN_PACKET_ID_H

#include <cstdint>
#include <functional>
#include <vector>

namespace backhop::run {

/** The simulator's present time, in nanoseconds. */
using Now = std::function<int64_t()>;

/** One generated packet. Every copy of it carries this. */
struct PacketId {
  /** The flow's place in the plan, or Ledger::EchoOf that. */
  uint32_t flow = 0;
  /** Counts from zero within the flow. */
  uint32_t index = 0;
};

/** The nodes whose radios have passed one copy of a packet on, from its source. */
using Trail = std::vector<uint32_t>;

/** A copy that the node has itself tried to send ends with that node, and is no further for it. */
inline std::size_t HopsTo(uint32_t node, const Trail& trail) {
  return trail.size() - (!trail.empty() && trail.back() == node ? 1 : 0);
}

}  // namespace backhop::run

#endif  // BACKHOP_RUN_PACKET_ID_H
