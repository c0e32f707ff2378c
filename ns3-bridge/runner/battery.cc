#include "runner/battery.h"

#include <utility>

#include "ns3/basic-energy-source-helper.h"
#include "ns3/double.h"
#include "runner/measurement.h"

namespace backhop::run {
namespace {

// The end is put in the event queue only when it is this near.
constexpr double kLookAheadSeconds = 1;

}  // namespace

Battery::Battery(const v1::BatteryPlan& plan, const ns3::Ptr<ns3::WifiNetDevice>& radio,
                 std::function<void()> onEmpty)
    : m_plan(plan),
      m_onEmpty(std::move(onEmpty)),
      m_load(ns3::CreateObject<energy::SimpleDeviceEnergyModel>()),
      m_countedFromJ(plan.initial_j()) {
  ns3::BasicEnergySourceHelper sources;
  sources.Set("BasicEnergySourceInitialEnergyJ", ns3::DoubleValue(plan.initial_j()));
  m_source = sources.Install(radio->GetNode()).Get(0);
  m_load->SetEnergySource(m_source);
  m_source->AppendDeviceEnergyModel(m_load);

  Trace<ns3::Ptr<const ns3::WifiPsdu>, ns3::Time>(
      radio->GetPhy(), "OnAir", [this](ns3::Ptr<const ns3::WifiPsdu>, ns3::Time duration) {
        DrawFor(m_plan.transmit_w(), duration);
      });
  Trace<ns3::WifiTxVector, ns3::Time>(
      radio->GetPhy(), "PhyRxPayloadBegin",
      [this](ns3::WifiTxVector, ns3::Time duration) { DrawFor(m_plan.receive_w(), duration); });
  At(0, radio->GetNode()->GetId(), [this] { LookAhead(); });
}

void Battery::SetOn(bool on) {
  m_on = on;
  m_busyUntil = ns3::Now();
  Redraw();
}

v1::BatteryOutcome Battery::Outcome() const {
  v1::BatteryOutcome outcome;
  outcome.set_used_j(m_countedFromJ - Remaining());
  if (m_emptyNs) {
    outcome.set_empty_ns(*m_emptyNs);
  }
  return outcome;
}

void Battery::DrawFor(double watts, const ns3::Time& duration) {
  if (m_on) {
    m_busyWatts = watts;
    m_busyUntil = ns3::Now() + duration;
    Redraw();
    ns3::Simulator::Schedule(duration, &Battery::Redraw, this);
  }
}

void Battery::LookAhead() {
  Redraw();
  ns3::Simulator::Schedule(ns3::Seconds(kLookAheadSeconds), &Battery::LookAhead, this);
}

void Battery::Redraw() {
  // Asking books the time so far. The load would book it at its new current.
  const double joules = m_source->GetRemainingEnergy();
  const double watts = !m_on ? 0 : ns3::Now() < m_busyUntil ? m_busyWatts : m_plan.idle_w();
  m_load->SetCurrentA(watts / m_source->GetSupplyVoltage());
  m_runningOut.Cancel();
  if (!m_emptyNs && joules <= watts * kLookAheadSeconds) {
    const auto lastsNs = static_cast<int64_t>(joules > 0 ? joules / watts * 1e9 : 0);
    m_runningOut = ns3::Simulator::Schedule(ns3::NanoSeconds(lastsNs), &Battery::RunOut, this);
  }
}

void Battery::RunOut() {
  m_emptyNs = NowNs();
  SetOn(false);
  m_onEmpty();
}

}  // namespace backhop::run
