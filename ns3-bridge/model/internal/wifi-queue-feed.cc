#include "wifi-queue-feed.h"

#include <algorithm>
#include <array>
#include <utility>

#include "ns3/simulator.h"
#include "ns3/wifi-phy.h"

namespace ns3::backhop_internal {

using backhop::MacResult;

void WifiQueueFeed::Line::Add(const WifiMpdu& mpdu, bool special) {
  // Background, best effort, video and voice, by TID (IEEE 802.11, table 10-1).
  constexpr std::array<int, 8> kRanks{1, 0, 0, 1, 2, 2, 3, 3};
  const WifiMacHeader& header = mpdu.GetHeader();
  m_entries.push_back({&mpdu, kRanks[header.IsQosData() ? header.GetQosTid() % 8 : 0], special});
  m_special += special ? 1 : 0;
}

void WifiQueueFeed::Line::Remove(const WifiMpdu& mpdu) {
  const auto entry = std::find_if(m_entries.begin(), m_entries.end(),
                                  [&](const Entry& each) { return each.mpdu == &mpdu; });
  if (entry != m_entries.end()) {
    m_special -= entry->special ? 1 : 0;
    m_entries.erase(entry);
  }
}

bool WifiQueueFeed::Line::NextIsSpecial() const {
  const auto byRank = [](const Entry& a, const Entry& b) { return a.rank < b.rank; };
  return m_special > 0 && std::max_element(m_entries.begin(), m_entries.end(), byRank)->special;
}

WifiQueueFeed::WifiQueueFeed(Ptr<WifiNetDevice> device)
    : QueueFeed(device),
      m_mac(device->GetMac()),
      m_manager(device->GetRemoteStationManager()),
      m_ownMac(MacNumber(device->GetAddress())),
      m_queues(QueuesOf(*device)),
      m_settings(device) {
  ForEachTrace([](ObjectBase& source, const char* name, const CallbackBase& sink) {
    NS_ABORT_MSG_UNLESS(source.TraceConnectWithoutContext(name, sink), "no Wi-Fi trace " << name);
  });
}

WifiQueueFeed::~WifiQueueFeed() {
  ForEachTrace([](ObjectBase& source, const char* name, const CallbackBase& sink) {
    source.TraceDisconnectWithoutContext(name, sink);
  });
}

template <typename Connect>
void WifiQueueFeed::ForEachTrace(Connect connect) {
  connect(*m_mac, "AckedMpdu", MakeCallback(&WifiQueueFeed::OnAcked, this));
  connect(*m_mac, "DroppedMpdu", MakeCallback(&WifiQueueFeed::OnDropped, this));
  connect(*m_manager, "MacTxDataFailed", MakeCallback(&WifiQueueFeed::OnUnanswered, this));
  connect(*m_manager, "MacTxRtsFailed", MakeCallback(&WifiQueueFeed::OnUnanswered, this));
  for (const Ptr<WifiMacQueue>& queue : m_queues) {
    connect(*queue, "Enqueue", MakeCallback(&WifiQueueFeed::OnEnqueued, this));
    connect(*queue, "Dequeue", MakeCallback(&WifiQueueFeed::OnDequeued, this));
  }
}

std::vector<uint32_t> WifiQueueFeed::OursIn(const WifiMpdu& mpdu) const {
  std::vector<uint32_t> serials;
  const auto examine = [&](const Packet& packet) {
    BackhopFrameTag tag;
    if (packet.PeekPacketTag(tag) && tag.senderMac == m_ownMac && Find(tag.serial) != nullptr) {
      serials.push_back(tag.serial);
    }
  };
  if (mpdu.GetHeader().IsQosData() && mpdu.GetHeader().IsQosAmsdu()) {
    for (const auto& msdu : mpdu) {
      examine(*msdu.first);
    }
  } else {
    examine(*mpdu.GetPacket());
  }
  return serials;
}

WifiQueueFeed::Line& WifiQueueFeed::LineOf(const WifiMpdu& mpdu) {
  return mpdu.GetHeader().GetAddr1().IsGroup() ? m_forGroups : m_forStations;
}

// A full MAC queue drops in silence.
void WifiQueueFeed::OnLeftTrafficControl(uint32_t serial, bool /*handedOn*/) {
  if (m_inMac.count(serial) == 0) {
    Finish(serial, MacResult::kDiscarded);
  }
}

void WifiQueueFeed::OnEnqueued(Ptr<const WifiMpdu> mpdu) {
  if (!mpdu->GetHeader().IsData()) {
    return;
  }
  bool special = false;
  for (const uint32_t serial : OursIn(*mpdu)) {
    InMac& frame = m_inMac[serial];
    frame = {mpdu->GetHeader().GetAddr1(), frame.entries + 1, false};
    const backhop::v1::Delivery delivery = Find(serial)->delivery;
    special |= delivery == backhop::v1::UNICAST_UNACKNOWLEDGED ||
               delivery == backhop::v1::UNICAST_BEST_EFFORT;
  }
  LineOf(*mpdu).Add(*mpdu, special);
  m_settings.SendGroupsAtDataRate(m_forGroups.NextIsSpecial());
  m_settings.SkipRts(m_forStations.NextIsSpecial());
}

void WifiQueueFeed::Leave(const WifiMpdu& mpdu) {
  LineOf(mpdu).Remove(mpdu);
  // The MAC may start on the next frame within this event.
  m_settings.SendGroupsAtDataRate(m_forGroups.NextIsSpecial());
  CheckSoon();
}

void WifiQueueFeed::OnDequeued(Ptr<const WifiMpdu> mpdu) {
  for (const uint32_t serial : OursIn(*mpdu)) {
    --m_inMac[serial].entries;
    m_dequeued.push_back(serial);
  }
  Leave(*mpdu);
}

void WifiQueueFeed::OnAcked(Ptr<const WifiMpdu> mpdu) {
  m_silences.erase(mpdu->GetHeader().GetAddr1());
  for (const uint32_t serial : OursIn(*mpdu)) {
    m_inMac[serial].acknowledged = true;
  }
}

void WifiQueueFeed::OnDropped(WifiMacDropReason reason, Ptr<const WifiMpdu> mpdu) {
  for (const uint32_t serial : OursIn(*mpdu)) {
    Finish(serial, reason == WIFI_MAC_DROP_REACHED_RETRY_LIMIT
                       ? MacResult::kRetryLimit
                       : CauseOfLoss(serial, m_inMac[serial]));
    m_inMac.erase(serial);
  }
  Leave(*mpdu);
}

void WifiQueueFeed::OnUnanswered(Mac48Address receiver) {
  Silence& silence = m_silences[receiver];
  silence = {silence.attempts + 1, Now()};
}

// Under a Block Ack agreement there is no retry limit, and frames for a neighbour that has gone
// expire. Others that expire have met congestion, which is no broken link.
MacResult WifiQueueFeed::CauseOfLoss(uint32_t serial, const InMac& frame) const {
  constexpr int kShortRetryLimit = 7;
  const auto silence = m_silences.find(frame.receiver);
  const bool gone = silence != m_silences.end() && silence->second.attempts >= kShortRetryLimit &&
                    silence->second.latest > Find(serial)->since;
  return gone ? MacResult::kRetryLimit : MacResult::kDiscarded;
}

void WifiQueueFeed::CheckSoon() {
  if (!std::exchange(m_checkDue, true)) {
    Simulator::ScheduleNow(&WifiQueueFeed::Check, this);
  }
}

void WifiQueueFeed::Check() {
  m_checkDue = false;
  m_settings.SkipRts(m_forStations.NextIsSpecial());
  const Ptr<WifiPhy> phy = m_mac->GetWifiPhy();
  for (const uint32_t serial : std::exchange(m_dequeued, {})) {
    const auto found = m_inMac.find(serial);
    if (found == m_inMac.end() || found->second.entries > 0) {
      continue;
    }
    const InMac& frame = found->second;
    if (frame.receiver.IsGroup() && !phy->IsStateOff()) {
      // Older versions of ns-3 dequeue such a frame as it starts, not as it ends.
      Finish(serial, MacResult::kSent, phy->IsStateTx() ? phy->GetDelayUntilIdle() : Time(0));
    } else {
      Finish(serial, frame.acknowledged ? MacResult::kSent : CauseOfLoss(serial, frame));
    }
    m_inMac.erase(found);
  }
}

}  // namespace ns3::backhop_internal
