#ifndef BACKHOP_INTERNAL_RTS_THRESHOLD_H
#define BACKHOP_INTERNAL_RTS_THRESHOLD_H

#include "ns3/wifi-remote-station-manager.h"

namespace ns3::backhop_internal {

/** Raises RtsCtsThreshold above any frame, and returns the value to restore. */
uint32_t LiftRtsThreshold(WifiRemoteStationManager& manager);

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_RTS_THRESHOLD_H
