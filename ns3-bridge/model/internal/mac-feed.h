#ifndef BACKHOP_INTERNAL_MAC_FEED_H
#define BACKHOP_INTERNAL_MAC_FEED_H

#include <functional>
#include <optional>
#include <vector>

#include "ns3/wifi-mac-queue.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-net-device.h"
#include "session/host.h"

namespace ns3::backhop_internal {

/**
 * Gives a Wi-Fi MAC one frame at a time, in the way of unicasting that it asks for, and finds out
 * what became of it. A frame is finished when it has left the MAC's queue, which unlike the MAC's
 * own traces covers every end: acknowledged, given up, expired, or flushed by a flat battery.
 */
class MacFeed {
 public:
  /** Both callbacks come in events of their own, never from inside the MAC. */
  MacFeed(Ptr<WifiNetDevice> device, std::function<void(backhop::MacResult)> finished,
          std::function<void()> roomMade);
  ~MacFeed();
  MacFeed(const MacFeed&) = delete;
  MacFeed& operator=(const MacFeed&) = delete;

  /** ARP and applications' broadcasts share the MAC's queue, which drops in silence when full. */
  bool HasRoom() const;
  void Send(Ptr<Packet> packet, uint16_t etherType, uint8_t tos,
            const backhop::v1::Transmit& transmit);

 private:
  template <typename Connect>
  void ForEachTrace(Connect connect);
  bool IsOurs(const WifiMpdu& mpdu) const;
  void OnEnqueued(Ptr<const WifiMpdu> mpdu);
  void OnDequeued(Ptr<const WifiMpdu> mpdu);
  void OnAcked(Ptr<const WifiMpdu> mpdu);
  void OnDropped(WifiMacDropReason reason, Ptr<const WifiMpdu> mpdu);

  void Configure(backhop::v1::Delivery delivery);
  void RestoreConfiguration();
  void CheckSoon();
  void Check();

  Ptr<WifiNetDevice> m_device;
  Ptr<WifiMac> m_mac;
  uint64_t m_ownMac;
  std::vector<Ptr<WifiMacQueue>> m_queues;
  std::function<void(backhop::MacResult)> m_finished;
  std::function<void()> m_roomMade;

  bool m_sending = false;
  Mac48Address m_receiver;
  uint8_t m_tid = 0;
  /** Our entries in the MAC's queue. Its fragments replace one another there. */
  int m_queued = 0;
  std::optional<backhop::MacResult> m_result;
  bool m_checkDue = false;
  std::optional<uint32_t> m_usersRtsThreshold;
  std::optional<WifiModeValue> m_usersGroupMode;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_MAC_FEED_H
