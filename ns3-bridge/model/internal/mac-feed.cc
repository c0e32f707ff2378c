#include "mac-feed.h"

#include <algorithm>
#include <utility>

#include "ns3/backhop-compat.h"
#include "ns3/backhop-frame-tag.h"
#include "ns3/backhop-rts-limit.h"
#include "ns3/boolean.h"
#include "ns3/simulator.h"
#include "ns3/socket.h"
#include "ns3/wifi-phy.h"
#include "rts-threshold.h"
#include "wire.h"

namespace ns3::backhop_internal {
namespace {

constexpr uint64_t kGroupBit = 0x0100'0000'0000;

// 802.11 acknowledges every frame that is addressed to one station. An unacknowledged unicast so
// goes to a group that only its next hop listens to: that station's address with the group bit set.
Mac48Address Receiver(const backhop::v1::Transmit& transmit) {
  switch (transmit.delivery()) {
    case backhop::v1::BROADCAST:
      return Mac48Address::GetBroadcast();
    case backhop::v1::UNICAST_UNACKNOWLEDGED:
      return MacAddress(transmit.next_hop_mac() | kGroupBit);
    default:
      return MacAddress(transmit.next_hop_mac());
  }
}

}  // namespace

MacFeed::MacFeed(Ptr<WifiNetDevice> device, std::function<void(backhop::MacResult)> finished,
                 std::function<void()> roomMade)
    : m_device(device),
      m_mac(device->GetMac()),
      m_ownMac(MacNumber(device->GetAddress())),
      m_finished(std::move(finished)),
      m_roomMade(std::move(roomMade)) {
  if (m_mac->GetQosSupported()) {
    for (const AcIndex category : {AC_BE, AC_BK, AC_VI, AC_VO}) {
      m_queues.push_back(m_mac->GetTxopQueue(category));
    }
  } else {
    m_queues.push_back(m_mac->GetTxopQueue(AC_BE_NQOS));
  }
  ForEachTrace([](ObjectBase& source, const char* name, const CallbackBase& sink) {
    NS_ABORT_MSG_UNLESS(source.TraceConnectWithoutContext(name, sink), "no Wi-Fi trace " << name);
  });
  BackhopLimitRts(device);
  // Newer versions of ns-3 otherwise lift the retry limit under a Block Ack agreement.
  device->GetRemoteStationManager()->SetAttributeFailSafe("IncrementRetryCountUnderBa",
                                                          BooleanValue(true));
}

MacFeed::~MacFeed() {
  ForEachTrace([](ObjectBase& source, const char* name, const CallbackBase& sink) {
    source.TraceDisconnectWithoutContext(name, sink);
  });
}

template <typename Connect>
void MacFeed::ForEachTrace(Connect connect) {
  connect(*m_mac, "AckedMpdu", MakeCallback(&MacFeed::OnAcked, this));
  connect(*m_mac, "DroppedMpdu", MakeCallback(&MacFeed::OnDropped, this));
  for (const Ptr<WifiMacQueue>& queue : m_queues) {
    connect(*queue, "Enqueue", MakeCallback(&MacFeed::OnEnqueued, this));
    connect(*queue, "Dequeue", MakeCallback(&MacFeed::OnDequeued, this));
  }
}

bool MacFeed::HasRoom() const {
  return std::all_of(m_queues.begin(), m_queues.end(), [](const Ptr<WifiMacQueue>& queue) {
    return queue->GetCurrentSize() < queue->GetMaxSize();
  });
}

void MacFeed::Send(Ptr<Packet> packet, uint16_t etherType, uint8_t tos,
                   const backhop::v1::Transmit& transmit) {
  BackhopFrameTag tag;
  tag.senderMac = m_ownMac;
  tag.nextHopMac = transmit.next_hop_mac();
  tag.control = transmit.has_control();
  packet->ReplacePacketTag(tag);
  // The access category follows the IP precedence, as under ns-3's traffic control.
  m_tid = tos >> 5;
  SocketPriorityTag priority;
  packet->RemovePacketTag(priority);
  if (m_mac->GetQosSupported()) {
    priority.SetPriority(m_tid);
    packet->AddPacketTag(priority);
  }

  m_receiver = Receiver(transmit);
  m_sending = true;
  m_result.reset();
  Configure(transmit.delivery());
  m_device->Send(packet, m_receiver, etherType);
  if (m_queued == 0) {
    CheckSoon();
  }
}

// These settings are the whole station's, which is why the MAC has one frame of ours at a time.
void MacFeed::Configure(backhop::v1::Delivery delivery) {
  if (delivery == backhop::v1::UNICAST_BEST_EFFORT) {
    m_usersRtsThreshold = LiftRtsThreshold(*m_device->GetRemoteStationManager());
  } else if (delivery == backhop::v1::UNICAST_UNACKNOWLEDGED) {
    // A manager that adapts its rate has no DataMode, and without ACKs nothing to adapt to.
    const Ptr<WifiRemoteStationManager> manager = m_device->GetRemoteStationManager();
    if (WifiModeValue unicast; manager->GetAttributeFailSafe("DataMode", unicast)) {
      manager->GetAttribute("NonUnicastMode", m_usersGroupMode.emplace());
      manager->SetAttribute("NonUnicastMode", unicast);
    }
  }
}

void MacFeed::RestoreConfiguration() {
  if (m_usersRtsThreshold) {
    m_device->GetRemoteStationManager()->SetRtsCtsThreshold(*m_usersRtsThreshold);
    m_usersRtsThreshold.reset();
  }
  if (m_usersGroupMode) {
    m_device->GetRemoteStationManager()->SetAttribute("NonUnicastMode", *m_usersGroupMode);
    m_usersGroupMode.reset();
  }
}

bool MacFeed::IsOurs(const WifiMpdu& mpdu) const {
  BackhopFrameTag tag;
  return mpdu.GetPacket()->PeekPacketTag(tag) && tag.senderMac == m_ownMac;
}

void MacFeed::OnEnqueued(Ptr<const WifiMpdu> mpdu) { m_queued += IsOurs(*mpdu) ? 1 : 0; }

void MacFeed::OnDequeued(Ptr<const WifiMpdu> mpdu) {
  m_queued -= IsOurs(*mpdu) ? 1 : 0;
  CheckSoon();
}

void MacFeed::OnAcked(Ptr<const WifiMpdu> mpdu) {
  if (IsOurs(*mpdu)) {
    m_result = backhop::MacResult::kSent;
  }
}

void MacFeed::OnDropped(WifiMacDropReason reason, Ptr<const WifiMpdu> mpdu) {
  if (IsOurs(*mpdu)) {
    m_result = reason == WIFI_MAC_DROP_REACHED_RETRY_LIMIT ? backhop::MacResult::kRetryLimit
                                                           : backhop::MacResult::kDiscarded;
  }
}

void MacFeed::CheckSoon() {
  if (!std::exchange(m_checkDue, true)) {
    Simulator::ScheduleNow(&MacFeed::Check, this);
  }
}

void MacFeed::Check() {
  m_checkDue = false;
  if (!m_sending) {
    m_roomMade();
    return;
  }
  if (m_queued > 0) {
    return;
  }
  const Ptr<WifiPhy> phy = m_device->GetPhy();
  if (m_receiver.IsGroup() && !m_result && !phy->IsStateOff()) {
    m_result = backhop::MacResult::kSent;
    // Older versions of ns-3 dequeue such a frame as it starts, not as it ends.
    if (phy->IsStateTx()) {
      m_checkDue = true;
      Simulator::Schedule(phy->GetDelayUntilIdle(), &MacFeed::Check, this);
      return;
    }
  }
  m_sending = false;
  RestoreConfiguration();
  if (m_result != backhop::MacResult::kSent) {
    backhop_compat::EndBlockAckAgreement(*m_mac, m_receiver, m_tid);
  }
  m_finished(m_result.value_or(backhop::MacResult::kDiscarded));
}

}  // namespace ns3::backhop_internal
