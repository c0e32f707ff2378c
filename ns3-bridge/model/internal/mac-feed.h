#ifndef BACKHOP_INTERNAL_MAC_FEED_H
#define BACKHOP_INTERNAL_MAC_FEED_H

#include <deque>
#include <functional>
#include <optional>
#include <vector>

#include "feed.h"
#include "ns3/wifi-mac-queue.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-net-device.h"
#include "station-settings.h"

namespace ns3::backhop_internal {

/**
 * Gives a Wi-Fi MAC one frame at a time, in the way of unicasting that it asks for, and finds out
 * what became of it. A frame is finished when it has left the MAC's queue, which unlike the MAC's
 * own traces covers every end: acknowledged, given up, expired, or flushed by a flat battery.
 */
class MacFeed final : public Feed {
 public:
  /** The callback comes in an event of its own, never from inside the MAC. */
  MacFeed(Ptr<WifiNetDevice> device, std::function<void()> roomMade);
  ~MacFeed() override;

  /** ARP and applications' broadcasts share the MAC's queue, which drops in silence when full. */
  bool HasRoom() const override;
  void Send(Outgoing frame) override;

 private:
  template <typename Connect>
  void ForEachTrace(Connect connect);
  bool IsOurs(const WifiMpdu& mpdu) const;
  void OnEnqueued(Ptr<const WifiMpdu> mpdu);
  void OnDequeued(Ptr<const WifiMpdu> mpdu);
  void OnAcked(Ptr<const WifiMpdu> mpdu);
  void OnDropped(WifiMacDropReason reason, Ptr<const WifiMpdu> mpdu);

  void SendFirst();
  void CheckSoon();
  void Check();

  Ptr<WifiNetDevice> m_device;
  Ptr<WifiMac> m_mac;
  uint64_t m_ownMac;
  std::vector<Ptr<WifiMacQueue>> m_queues;
  std::function<void()> m_roomMade;
  StationSettings m_settings;

  /** The first is in the MAC. Any others are the further fragments of its datagram. */
  std::deque<Outgoing> m_frames;
  Mac48Address m_receiver;
  uint8_t m_tid = 0;
  /** Our entries in the MAC's queue. Its fragments replace one another there. */
  int m_queued = 0;
  std::optional<backhop::MacResult> m_result;
  bool m_checkDue = false;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_MAC_FEED_H
