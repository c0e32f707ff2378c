#include "runner/planned-mobility.h"

#include <stdexcept>

#include "ns3/simulator.h"
#include "runner/network.h"

namespace backhop::run {

ns3::TypeId PlannedMobility::GetTypeId() {
  static ns3::TypeId id = ns3::TypeId("backhop::PlannedMobility").SetParent<ns3::MobilityModel>();
  return id;
}

PlannedMobility::PlannedMobility(const v1::NodePlan& plan) : m_plan(plan) { StartLeg(); }

void PlannedMobility::StartLeg() {
  m_leg = LegAt(m_plan, NowNs());
  if (m_leg.endNs) {
    ns3::Simulator::Schedule(ns3::NanoSeconds(*m_leg.endNs - NowNs()), [this] {
      StartLeg();
      NotifyCourseChange();
    });
  }
}

ns3::Vector PlannedMobility::DoGetPosition() const {
  if (m_leg.speedX == 0 && m_leg.speedY == 0) {
    return {m_leg.startX, m_leg.startY, 0};
  }
  const int64_t nowNs = NowNs();
  return {m_leg.X(nowNs), m_leg.Y(nowNs), 0};
}

void PlannedMobility::DoSetPosition(const ns3::Vector& /*position*/) {
  throw std::logic_error("only the plan moves a node");
}

}  // namespace backhop::run
