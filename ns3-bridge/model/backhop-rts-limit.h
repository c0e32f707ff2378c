#ifndef BACKHOP_RTS_LIMIT_H
#define BACKHOP_RTS_LIMIT_H

#include "ns3/ptr.h"

namespace ns3 {

class WifiNetDevice;

/**
 * Makes an unanswered RTS give up at the short retry limit, as 802.11 and ns-3.44 do. Backhop nodes
 * get this by themselves; call it for the nodes of a protocol that you compare them with.
 */
void BackhopLimitRts(Ptr<WifiNetDevice> device);

}  // namespace ns3

#endif  // BACKHOP_RTS_LIMIT_H
