#include "rts-threshold.h"

#include <limits>

namespace ns3::backhop_internal {

// The attribute can be set but not read, in every version of ns-3. C++ lets an explicit
// instantiation name a private member, and the compiler checks its name and type.
uint32_t RtsThreshold(const WifiRemoteStationManager& manager);

template <uint32_t WifiRemoteStationManager::*Threshold>
struct RtsThresholdReader {
  friend uint32_t RtsThreshold(const WifiRemoteStationManager& manager) {
    return manager.*Threshold;
  }
};
template struct RtsThresholdReader<&WifiRemoteStationManager::m_rtsCtsThreshold>;

uint32_t LiftRtsThreshold(WifiRemoteStationManager& manager) {
  const uint32_t threshold = RtsThreshold(manager);
  manager.SetRtsCtsThreshold(std::numeric_limits<uint32_t>::max());
  return threshold;
}

}  // namespace ns3::backhop_internal
