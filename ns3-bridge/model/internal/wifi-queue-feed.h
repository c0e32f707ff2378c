#ifndef BACKHOP_INTERNAL_WIFI_QUEUE_FEED_H
#define BACKHOP_INTERNAL_WIFI_QUEUE_FEED_H

#include <list>
#include <map>
#include <unordered_map>
#include <vector>

#include "ns3/wifi-mac.h"
#include "queue-feed.h"
#include "station-settings.h"

namespace ns3::backhop_internal {

/**
 * A QueueFeed that follows each frame on through a Wi-Fi MAC, which may hold hundreds, and may
 * fragment or aggregate them. A frame is finished when the MAC drops it, or when the last part of
 * it has left the MAC's queue.
 */
class WifiQueueFeed final : public QueueFeed {
 public:
  explicit WifiQueueFeed(Ptr<WifiNetDevice> device);
  ~WifiQueueFeed() override;

 private:
  struct InMac {
    Mac48Address receiver;
    /** Its entries in the queue, where fragments and aggregates replace one another. */
    int entries = 0;
    bool acknowledged = false;
  };

  /** The MAC's queued data frames of one kind, ours or not, for the setting that the next needs. */
  class Line {
   public:
    void Add(const WifiMpdu& mpdu, bool special);
    void Remove(const WifiMpdu& mpdu);
    /** Of the oldest frame in the highest access category. */
    bool NextIsSpecial() const;

   private:
    struct Entry {
      const WifiMpdu* mpdu;
      int rank;
      bool special;
    };

    std::list<Entry> m_entries;
    int m_special = 0;
  };

  /** Attempts on one receiver since it last answered. */
  struct Silence {
    int attempts = 0;
    Time latest;
  };

  template <typename Connect>
  void ForEachTrace(Connect connect);
  /** The serials of our frames in the MPDU. */
  std::vector<uint32_t> OursIn(const WifiMpdu& mpdu) const;
  Line& LineOf(const WifiMpdu& mpdu);
  void Leave(const WifiMpdu& mpdu);

  void OnLeftTrafficControl(uint32_t serial, bool handedOn) override;
  void OnEnqueued(Ptr<const WifiMpdu> mpdu);
  void OnDequeued(Ptr<const WifiMpdu> mpdu);
  void OnAcked(Ptr<const WifiMpdu> mpdu);
  void OnDropped(WifiMacDropReason reason, Ptr<const WifiMpdu> mpdu);
  void OnUnanswered(Mac48Address receiver);

  void CheckSoon();
  void Check();
  /** For a frame that expired or was flushed. */
  backhop::MacResult CauseOfLoss(uint32_t serial, const InMac& frame) const;

  Ptr<WifiMac> m_mac;
  Ptr<WifiRemoteStationManager> m_manager;
  uint64_t m_ownMac;
  std::vector<Ptr<WifiMacQueue>> m_queues;
  StationSettings m_settings;

  std::unordered_map<uint32_t, InMac> m_inMac;
  /** Frames that have lost an entry since the last Check. */
  std::vector<uint32_t> m_dequeued;
  bool m_checkDue = false;
  /** The special ones are the unacknowledged unicasts. */
  Line m_forGroups;
  /** The special ones are the best-effort unicasts. */
  Line m_forStations;
  std::map<Mac48Address, Silence> m_silences;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_WIFI_QUEUE_FEED_H
