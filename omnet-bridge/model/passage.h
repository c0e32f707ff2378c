#ifndef BACKHOP_OMNET_PASSAGE_H
#define BACKHOP_OMNET_PASSAGE_H

#include <memory>
#include <vector>

#include "inet/common/packet/Packet.h"
#include "session/host.h"

namespace backhop::omnet {

/** One of the protocol's frames on its way through a network interface. */
struct Passage {
  const omnetpp::cModule* interface = nullptr;
  /** Frame::id. */
  uint64_t id = 0;
  v1::Delivery delivery = v1::BROADCAST;
  /** The 802.11 frames in progress that hold some of it: fragments, or an aggregate. */
  int parts = 0;
  bool started = false;
  /** It must not go out, though the MAC still has it. */
  bool abandoned = false;
  MacResult result = MacResult::kSent;
};

using PassagePtr = std::shared_ptr<Passage>;

/** Marks the packet's bytes, since only region tags outlive fragmentation and aggregation. */
void MarkPassage(inet::Packet& packet, const PassagePtr& passage);

/** Marks cross the air, so those of other interfaces are left out. */
std::vector<PassagePtr> PassagesIn(const inet::Packet& frame, const omnetpp::cModule& interface);

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_PASSAGE_H
