#include "model/mac-feed.h"

#include <limits>
#include <utility>

#include "model/clock.h"
#include "model/envelope.h"
#include "model/interpreter.h"
#include "model/mac-access.h"

namespace backhop::ns2 {

MacFeed::MacFeed(Connector& queue, Mac802_11& mac, std::function<void(MacResult)> finished,
                 std::function<void(const Packet&)> decoded)
    : m_mac(mac),
      m_towardsMac(*queue.target()),
      m_queueDrops(Lookup<NsObject>(Eval(queue.name(), "cmd drop-target"))),
      m_finished(std::move(finished)),
      m_decoded(std::move(decoded)) {
  queue.target(&Hook::Passing([this](Packet* frame, Handler* next) { FromQueue(frame, next); }));
  queue.setDropTarget(
      &Hook::Dropping([this](Packet* frame, const char* why) { DroppedByQueue(frame, why); }));
  mac.installTap(this);
}

void MacFeed::FromQueue(Packet* frame, Handler* queue) {
  m_queue = queue;
  m_failed = false;
  m_delivery.reset();
  if (const Envelope::Contents* contents = Envelope::On(*frame)) {
    m_delivery = contents->delivery;
    HDR_CMN(frame)->xmit_failure_data_ = this;
    HDR_CMN(frame)->xmit_failure_ = [](Packet* copy, void* feed) {
      static_cast<MacFeed*>(feed)->m_failed = true;
      Packet::free(copy);
    };
  }
  DoWithoutRts(m_delivery == v1::UNICAST_BEST_EFFORT);
  // 802.11 acknowledges every frame that is addressed to one station. An unacknowledged unicast so
  // goes to all, at the rate of a unicast, and only its next hop takes it.
  const bool toAll = m_delivery == v1::UNICAST_UNACKNOWLEDGED;
  if (toAll) {
    const uint32_t everyone = MAC_BROADCAST;
    STORE4BYTE(&everyone, HDR_MAC802_11(frame)->dh_ra);
  }
  m_towardsMac.recv(frame, static_cast<Handler*>(this));
  if (toAll) {
    SendAtRate(m_mac, DataRate(m_mac));
  }
}

// The node's own broadcasts, which no protocol routes, can fill the queue.
void MacFeed::DroppedByQueue(Packet* frame, const char* why) {
  if (*why != '\0') {
    m_queueDrops.recv(frame, why);
  } else if (Envelope::On(*frame) == nullptr) {
    TraceQueueDrop(frame);
  } else {
    Packet::free(frame);
    m_finished(MacResult::kDiscarded);
  }
}

void MacFeed::handle(Event* event) {
  const bool ours = std::exchange(m_delivery, std::nullopt).has_value();
  const MacResult result = m_failed ? MacResult::kRetryLimit : MacResult::kSent;
  DoWithoutRts(false);
  m_queue->handle(event);
  if (ours) {
    m_finished(result);
  }
}

// The one threshold also tells the MAC whether a frame that arrives must follow a CTS of its own.
// So for this instant it is set for the sender's frame, and not for ours.
void MacFeed::tap(const Packet* frame) {
  m_decoded(*frame);
  if (static_cast<int>(ETHER_ADDR(HDR_MAC802_11(frame)->dh_ra)) != m_mac.addr()) {
    return;
  }
  const Envelope::Contents* contents = Envelope::On(*frame);
  const bool withoutRts = contents != nullptr && contents->delivery == v1::UNICAST_BEST_EFFORT;
  if (withoutRts != m_usersRtsThreshold.has_value()) {
    DoWithoutRts(withoutRts);
    At(NowNs(), [this] { DoWithoutRts(m_delivery == v1::UNICAST_BEST_EFFORT); });
  }
}

void MacFeed::DoWithoutRts(bool without) {
  if (without && !m_usersRtsThreshold) {
    m_usersRtsThreshold = std::exchange(RtsThreshold(m_mac), std::numeric_limits<int32_t>::max());
  } else if (!without && m_usersRtsThreshold) {
    RtsThreshold(m_mac) = *std::exchange(m_usersRtsThreshold, std::nullopt);
  }
}

}  // namespace backhop::ns2
