#ifndef BACKHOP_FRAME_TAG_H
#define BACKHOP_FRAME_TAG_H

#include "ns3/tag.h"

namespace ns3 {

/**
 * The packet tag on each frame that a Backhop node hands to its MAC. It lets the shim follow the
 * frame through the MAC, and shows the receiver the frame's address, which ns-3 does not pass up.
 */
class BackhopFrameTag : public Tag {
 public:
  static TypeId GetTypeId();
  TypeId GetInstanceTypeId() const override;
  uint32_t GetSerializedSize() const override;
  void Serialize(TagBuffer buffer) const override;
  void Deserialize(TagBuffer buffer) override;
  void Print(std::ostream& out) const override;

  /** A node with other routing leaves the tag on what it forwards; the sender then differs. */
  uint64_t senderMac = 0;
  /** The next hop's MAC address as a number; zero for a broadcast. */
  uint64_t nextHopMac = 0;
  /** A routing message, and not data. */
  bool control = false;
  /** The length of the protocol's header after the datagram, which a device may pad further. */
  uint16_t attachedBytes = 0;
  /** Tells apart the frames that one device has queued. */
  uint32_t serial = 0;
};

}  // namespace ns3

#endif  // BACKHOP_FRAME_TAG_H
