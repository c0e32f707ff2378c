#ifndef BACKHOP_INTERNAL_FEED_H
#define BACKHOP_INTERNAL_FEED_H

#include <functional>
#include <string>

#include "ns3/backhop-frame-tag.h"
#include "session/host.h"
#include "wire.h"

namespace ns3::backhop_internal {

/** A frame as one device gets it. */
struct Outgoing {
  IpPacket packet;
  std::string attached;
  uint16_t etherType = 0;
  Address receiver;
  /** As the MAC is to treat it, which need not be as the protocol asked. */
  backhop::v1::Delivery delivery = backhop::v1::BROADCAST;
  BackhopFrameTag tag;
  /** Called once, in an event of its own. */
  std::function<void(backhop::MacResult)> finished;
};

/** Takes frames to a device, and finds out what became of each. */
class Feed {
 public:
  Feed() = default;
  Feed(const Feed&) = delete;
  Feed& operator=(const Feed&) = delete;
  virtual ~Feed() = default;

  virtual bool HasRoom() const { return true; }
  virtual void Send(Outgoing frame) = 0;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_FEED_H
