#include "backhop-rts-limit.h"

#include "backhop-compat.h"
#include "internal/rts-threshold.h"
#include "ns3/simulator.h"
#include "ns3/wifi-net-device.h"

namespace ns3 {
namespace {

/** Aggregated to a station manager that has the limit, so that it gets it once. */
class RtsLimit : public Object {
 public:
  static TypeId GetTypeId() {
    static const TypeId id =
        TypeId("ns3::BackhopRtsLimit").SetParent<Object>().SetGroupName("Backhop");
    return id;
  }

  // ns-3 counts the failure as a short retry, and straight after this trace tests the long count,
  // because the frame is above the threshold. For that instant the frame is made a short one.
  void OnRtsFailed(Mac48Address /*receiver*/) {
    const auto manager = GetObject<WifiRemoteStationManager>();
    Simulator::ScheduleNow(&WifiRemoteStationManager::SetRtsCtsThreshold, manager,
                           backhop_internal::LiftRtsThreshold(*manager));
  }
};

}  // namespace

void BackhopLimitRts(Ptr<WifiNetDevice> device) {
  const Ptr<WifiRemoteStationManager> manager = device->GetRemoteStationManager();
  if (backhop_compat::kRtsHasRetryLimit || manager->GetObject<RtsLimit>()) {
    return;
  }
  const auto limit = CreateObject<RtsLimit>();
  manager->AggregateObject(limit);
  manager->TraceConnectWithoutContext("MacTxRtsFailed",
                                      MakeCallback(&RtsLimit::OnRtsFailed, PeekPointer(limit)));
}

}  // namespace ns3
