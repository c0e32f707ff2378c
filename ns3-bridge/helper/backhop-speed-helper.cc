#include "ns3/backhop-speed-helper.h"

#include "../model/internal/indexed-phy.h"
#include "ns3/double.h"
#include "ns3/simulator.h"

namespace ns3 {

void BackhopUseFastScheduler() {
  Simulator::SetScheduler(ObjectFactory("ns3::BackhopChainScheduler"));
}

BackhopIndexedPhyHelper::BackhopIndexedPhyHelper(double reachMetres) {
  BACKHOP_PHY_FACTORIES.front().SetTypeId(backhop_internal::IndexedPhy::GetTypeId());
  Set("Reach", DoubleValue(reachMetres));
}

}  // namespace ns3
