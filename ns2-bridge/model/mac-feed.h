#ifndef BACKHOP_NS2_MODEL_MAC_FEED_H
#define BACKHOP_NS2_MODEL_MAC_FEED_H

#include <cstdint>
#include <functional>
#include <optional>

#include "model/ns2.h"

namespace backhop::ns2 {

/**
 * Stands between ns-2's interface queue and its 802.11 MAC. It makes the MAC send each frame in the
 * way that its envelope names, and tells how the MAC finished with it.
 */
class MacFeed : private Handler, private Tap {
 public:
  /** @param decoded sees every data frame that the MAC decodes, whoever it is for */
  MacFeed(Connector& queue, Mac802_11& mac, std::function<void(MacResult)> finished,
          std::function<void(const Packet&)> decoded);

  /** Writes the trace's line for a packet that found the interface queue full, and frees it. */
  void TraceQueueDrop(Packet* packet) { m_queueDrops.recv(packet); }

 private:
  void FromQueue(Packet* frame, Handler* queue);
  void DroppedByQueue(Packet* frame, const char* why);
  /** The MAC is ready for another frame. */
  void handle(Event* event) override;
  /** The MAC has decoded a data frame, and is about to act on it. */
  void tap(const Packet* frame) override;
  void DoWithoutRts(bool without);

  Mac802_11& m_mac;
  NsObject& m_towardsMac;
  NsObject& m_queueDrops;
  std::function<void(MacResult)> m_finished;
  std::function<void(const Packet&)> m_decoded;

  Handler* m_queue = nullptr;
  /** Of the frame in the MAC. Absent for one without an envelope, such as an ARP reply. */
  std::optional<v1::Delivery> m_delivery;
  bool m_failed = false;
  /** Set while the MAC's threshold is out of every frame's reach. */
  std::optional<uint32_t> m_usersRtsThreshold;
};

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_MODEL_MAC_FEED_H
