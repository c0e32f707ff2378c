#include "outlet.h"

#include <utility>

#include "mac-feed.h"
#include "ns3/backhop-agent.h"
#include "ns3/backhop-compat.h"
#include "ns3/backhop-rts-limit.h"
#include "ns3/ht-configuration.h"
#include "station-settings.h"
#include "tuned-phy.h"
#include "wifi-queue-feed.h"

namespace ns3::backhop_internal {
namespace {

bool IsTuned(Ptr<WifiNetDevice> wifi) { return TunedPhy::Of(wifi) != nullptr; }

void NoteRtsLimit(Mac48Address /*receiver*/) {
  BackhopAgent::Get()->Note(
      "an unanswered RTS gives up at the retry limit on Backhop's nodes. This ns-3 otherwise "
      "repeats it until its frame expires: for a fair comparison, call BackhopLimitRts(device) "
      "under the other protocol");
}

}  // namespace

Outlet::Outlet(const Interface& interface, bool singleQueue, std::function<void()> roomMade)
    : m_interface(interface),
      m_wifi(AsWifi(interface.device)),
      m_singleQueue(interface.adHoc && (singleQueue || IsTuned(m_wifi))) {
  if (!m_wifi) {
    m_feed = std::make_shared<QueueFeed>(interface.device);
    return;
  }
  if (m_singleQueue) {
    m_feed = std::make_shared<MacFeed>(m_wifi, std::move(roomMade));
  } else {
    m_feed = std::make_shared<WifiQueueFeed>(m_wifi);
  }
  m_needsAcknowledgements =
      !FixedDataMode(*m_wifi) || (!m_singleQueue && m_wifi->GetHtConfiguration());
  if (interface.adHoc) {
    BackhopLimitRts(m_wifi);
    if (!backhop_compat::kRtsHasRetryLimit && !IsTuned(m_wifi)) {
      m_wifi->GetRemoteStationManager()->TraceConnectWithoutContext("MacTxFinalRtsFailed",
                                                                    MakeCallback(&NoteRtsLimit));
    }
  }
}

void Outlet::NoteHeard(uint64_t mac) { m_neighbours[mac].heard = Now(); }

Outlet::Neighbour Outlet::GetNeighbour(uint64_t mac) const {
  const auto found = m_neighbours.find(mac);
  return found == m_neighbours.end() ? Neighbour() : found->second;
}

void Outlet::Send(Outgoing frame) {
  if (frame.delivery == backhop::v1::UNICAST_UNACKNOWLEDGED) {
    FitUnacknowledged(frame);
  }
  if (m_wifi && (frame.delivery == backhop::v1::UNICAST_ACKNOWLEDGED ||
                 frame.delivery == backhop::v1::UNICAST_BEST_EFFORT)) {
    frame.finished = [this, mac = frame.tag.nextHopMac,
                      finished = std::move(frame.finished)](backhop::MacResult result) {
      NoteResult(mac, result);
      finished(result);
    };
  }
  m_feed->Send(std::move(frame));
}

void Outlet::FitUnacknowledged(Outgoing& frame) {
  if (!m_interface.adHoc) {
    frame.delivery = backhop::v1::UNICAST_ACKNOWLEDGED;
    return;
  }
  if (m_needsAcknowledgements && !frame.tag.control) {
    BackhopAgent::Get()->Note(
        "data that goes unacknowledged (over a one-way link, or under `unicast` or `as-published`) "
        "is not aggregated, and goes at the broadcast rate if the rate manager adapts. "
        "NonUnicastMode sets that rate");
  }
  // 802.11 acknowledges every frame that is addressed to one station. So this one goes to a group
  // that only its next hop listens to: that station's address with the group bit set.
  frame.receiver = MacAddress(frame.tag.nextHopMac | backhop::kGroupBit);
}

void Outlet::NoteResult(uint64_t mac, backhop::MacResult result) {
  if (result == backhop::MacResult::kSent) {
    NoteHeard(mac);
  } else if (result == backhop::MacResult::kRetryLimit) {
    m_neighbours[mac].failed = Now();
  }
}

}  // namespace ns3::backhop_internal
