#include "station-settings.h"

#include <limits>

#include "ns3/wifi-mac.h"
#include "rts-threshold.h"

namespace ns3::backhop_internal {

std::vector<Ptr<WifiMacQueue>> QueuesOf(const WifiNetDevice& device) {
  const Ptr<WifiMac> mac = device.GetMac();
  if (!mac->GetQosSupported()) {
    return {mac->GetTxopQueue(AC_BE_NQOS)};
  }
  return {mac->GetTxopQueue(AC_BE), mac->GetTxopQueue(AC_BK), mac->GetTxopQueue(AC_VI),
          mac->GetTxopQueue(AC_VO)};
}

std::optional<WifiModeValue> FixedDataMode(const WifiNetDevice& device) {
  WifiModeValue mode;
  if (!device.GetRemoteStationManager()->GetAttributeFailSafe("DataMode", mode)) {
    return std::nullopt;
  }
  return mode;
}

void StationSettings::SkipRts(bool skip) {
  if (skip && !m_usersRtsThreshold) {
    // BackhopLimitRts too lifts it, for an instant, and puts it back itself.
    const uint32_t threshold = LiftRtsThreshold(*m_device->GetRemoteStationManager());
    if (threshold != std::numeric_limits<uint32_t>::max()) {
      m_usersRtsThreshold = threshold;
    }
  } else if (!skip && m_usersRtsThreshold) {
    m_device->GetRemoteStationManager()->SetRtsCtsThreshold(*m_usersRtsThreshold);
    m_usersRtsThreshold.reset();
  }
}

void StationSettings::SendGroupsAtDataRate(bool atDataRate) {
  if (atDataRate && !m_usersGroupMode) {
    if (const std::optional<WifiModeValue> unicast = FixedDataMode(*m_device)) {
      const Ptr<WifiRemoteStationManager> manager = m_device->GetRemoteStationManager();
      manager->GetAttribute("NonUnicastMode", m_usersGroupMode.emplace());
      manager->SetAttribute("NonUnicastMode", *unicast);
    }
  } else if (!atDataRate && m_usersGroupMode) {
    m_device->GetRemoteStationManager()->SetAttribute("NonUnicastMode", *m_usersGroupMode);
    m_usersGroupMode.reset();
  }
}

}  // namespace ns3::backhop_internal
