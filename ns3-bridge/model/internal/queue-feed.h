#ifndef BACKHOP_INTERNAL_QUEUE_FEED_H
#define BACKHOP_INTERNAL_QUEUE_FEED_H

#include <memory>
#include <unordered_map>

#include "feed.h"
#include "ns3/net-device.h"

namespace ns3::backhop_internal {

/**
 * Sends by way of traffic control, as IPv4 does, so that frames wait in the queues that the program
 * set up. A frame counts as sent once the device has taken it.
 */
class QueueFeed : public Feed, public std::enable_shared_from_this<QueueFeed> {
 public:
  explicit QueueFeed(Ptr<NetDevice> device) : m_device(device) {}

  void Send(Outgoing frame) override;

 protected:
  struct Pending {
    backhop::v1::Delivery delivery;
    Time since;
    std::function<void(backhop::MacResult)> finished;
  };

  /** Null once the frame has finished. */
  const Pending* Find(uint32_t serial) const;
  /** Any later word on the same frame is ignored. */
  void Finish(uint32_t serial, backhop::MacResult result, const Time& delay = Time(0));
  /** Traffic control has handed the frame to the device, or dropped it. */
  virtual void OnLeftTrafficControl(uint32_t serial, bool handedOn);

 private:
  class Item;

  Ptr<NetDevice> m_device;
  std::unordered_map<uint32_t, Pending> m_pending;
  uint32_t m_lastSerial = 0;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_QUEUE_FEED_H
