#ifndef BACKHOP_SPEED_HELPER_H
#define BACKHOP_SPEED_HELPER_H

#include "ns3/yans-wifi-helper.h"

namespace ns3 {

/** Gives the simulator a faster event queue. Events run in the same order. */
void BackhopUseFastScheduler();

/**
 * Stands in for YansWifiPhyHelper, and spares the radios that are too far away to notice a frame.
 * The results are the same if the channel's loss and delay are not random.
 */
class BackhopIndexedPhyHelper : public YansWifiPhyHelper {
 public:
  /** @param reachMetres a distance beyond which every signal is below the radios' RxSensitivity */
  explicit BackhopIndexedPhyHelper(double reachMetres);
};

}  // namespace ns3

#endif  // BACKHOP_SPEED_HELPER_H
