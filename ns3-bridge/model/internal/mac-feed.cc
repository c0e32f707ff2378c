#include "mac-feed.h"

#include <algorithm>
#include <utility>

#include "ns3/backhop-compat.h"
#include "ns3/backhop-frame-tag.h"
#include "ns3/boolean.h"
#include "ns3/simulator.h"
#include "ns3/socket.h"
#include "ns3/wifi-phy.h"

namespace ns3::backhop_internal {

MacFeed::MacFeed(Ptr<WifiNetDevice> device, std::function<void()> roomMade)
    : m_device(device),
      m_mac(device->GetMac()),
      m_ownMac(MacNumber(device->GetAddress())),
      m_queues(QueuesOf(*device)),
      m_roomMade(std::move(roomMade)),
      m_settings(device) {
  ForEachTrace([](ObjectBase& source, const char* name, const CallbackBase& sink) {
    NS_ABORT_MSG_UNLESS(source.TraceConnectWithoutContext(name, sink), "no Wi-Fi trace " << name);
  });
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

void MacFeed::Send(Outgoing frame) {
  m_frames.push_back(std::move(frame));
  if (m_frames.size() == 1) {
    SendFirst();
  }
}

void MacFeed::SendFirst() {
  Outgoing& frame = m_frames.front();
  const Ptr<Packet> packet = Assemble(frame.packet, frame.attached);
  packet->ReplacePacketTag(frame.tag);
  // The access category follows the IP precedence, as under ns-3's traffic control.
  m_tid = frame.packet.header.GetTos() >> 5;
  SocketPriorityTag priority;
  packet->RemovePacketTag(priority);
  if (m_mac->GetQosSupported()) {
    priority.SetPriority(m_tid);
    packet->AddPacketTag(priority);
  }

  m_receiver = Mac48Address::ConvertFrom(frame.receiver);
  m_result.reset();
  m_settings.SkipRts(frame.delivery == backhop::v1::UNICAST_BEST_EFFORT);
  m_settings.SendGroupsAtDataRate(frame.delivery == backhop::v1::UNICAST_UNACKNOWLEDGED);
  m_device->Send(packet, m_receiver, frame.etherType);
  if (m_queued == 0) {
    CheckSoon();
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
  if (m_frames.empty()) {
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
  m_settings.SkipRts(false);
  m_settings.SendGroupsAtDataRate(false);
  if (m_result != backhop::MacResult::kSent) {
    backhop_compat::EndBlockAckAgreement(*m_mac, m_receiver, m_tid);
  }
  const backhop::MacResult result = m_result.value_or(backhop::MacResult::kDiscarded);
  const auto finished = std::move(m_frames.front().finished);
  m_frames.pop_front();
  if (!m_frames.empty()) {
    SendFirst();
  }
  finished(result);
}

}  // namespace ns3::backhop_internal
