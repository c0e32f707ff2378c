#ifndef BACKHOP_INTERNAL_STATION_SETTINGS_H
#define BACKHOP_INTERNAL_STATION_SETTINGS_H

#include <optional>
#include <vector>

#include "ns3/wifi-mac-queue.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-remote-station-manager.h"

namespace ns3::backhop_internal {

/** The MAC's queues: one, or with QoS one for each access category. */
std::vector<Ptr<WifiMacQueue>> QueuesOf(const WifiNetDevice& device);

/** The rate of a manager that does not adapt. */
std::optional<WifiModeValue> FixedDataMode(const WifiNetDevice& device);

/** What ns-3 sets for a whole station, and a way of unicasting needs for one frame. */
class StationSettings {
 public:
  explicit StationSettings(Ptr<WifiNetDevice> device) : m_device(device) {}

  void SkipRts(bool skip);
  /** Whether frames for a group go at FixedDataMode, if there is one. */
  void SendGroupsAtDataRate(bool atDataRate);

 private:
  Ptr<WifiNetDevice> m_device;
  std::optional<uint32_t> m_usersRtsThreshold;
  std::optional<WifiModeValue> m_usersGroupMode;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_STATION_SETTINGS_H
