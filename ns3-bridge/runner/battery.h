#ifndef BACKHOP_RUNNER_BATTERY_H
#define BACKHOP_RUNNER_BATTERY_H

#include <functional>
#include <optional>

#include "backhop/v1/run.pb.h"
#include "ns3/backhop-compat.h"
#include "ns3/energy-source.h"
#include "ns3/event-id.h"
#include "ns3/simple-device-energy-model.h"
#include "ns3/wifi-net-device.h"

namespace backhop::run {

#if BACKHOP_NS3_MINOR >= 42
namespace energy = ns3::energy;
#else
namespace energy = ns3;
#endif

/**
 * A node's BasicEnergySource, and what its radio draws from it.
 *
 * The radio's states are those of WifiRadioEnergyModel: sending, receiving a frame's payload, and
 * otherwise idle. That model itself will not do: it counts the rest of a transmission as idle once
 * another signal arrives, knows nothing of outages, and at each change of state leaves a cancelled
 * event in the queue until the time at which the battery would have run out.
 */
class Battery {
 public:
  /** The callback comes once, in an event of its own. */
  Battery(const v1::BatteryPlan& plan, const ns3::Ptr<ns3::WifiNetDevice>& radio,
          std::function<void()> onEmpty);
  Battery(const Battery&) = delete;
  Battery& operator=(const Battery&) = delete;

  void SetOn(bool on);
  /** Leaves what has been used so far out of the outcome. */
  void CountFromNow() { m_countedFromJ = Remaining(); }
  v1::BatteryOutcome Outcome() const;

 private:
  double Remaining() const { return m_emptyNs ? 0 : m_source->GetRemainingEnergy(); }
  void DrawFor(double watts, const ns3::Time& duration);
  void LookAhead();
  void Redraw();
  void RunOut();

  const v1::BatteryPlan& m_plan;
  std::function<void()> m_onEmpty;
  ns3::Ptr<energy::EnergySource> m_source;
  ns3::Ptr<energy::SimpleDeviceEnergyModel> m_load;
  double m_countedFromJ;
  bool m_on = true;
  double m_busyWatts = 0;
  ns3::Time m_busyUntil;
  ns3::EventId m_runningOut;
  std::optional<int64_t> m_emptyNs;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_BATTERY_H
