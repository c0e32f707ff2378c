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
  m_legStartNs = NowNs();
  while (m_next < m_plan.waypoints_size() && m_plan.waypoints(m_next).time_ns() <= m_legStartNs) {
    ++m_next;
  }
  const v1::Waypoint& from = m_plan.waypoints(m_next - 1);
  m_origin = {from.x_m(), from.y_m(), 0};
  m_velocity = {};
  if (m_next < m_plan.waypoints_size()) {
    const v1::Waypoint& to = m_plan.waypoints(m_next);
    int64_t legNs = to.time_ns() - m_legStartNs;
    double seconds = static_cast<double>(legNs) * 1e-9;
    m_velocity = {(to.x_m() - from.x_m()) / seconds, (to.y_m() - from.y_m()) / seconds, 0};
    ns3::Simulator::Schedule(ns3::NanoSeconds(legNs), [this] {
      StartLeg();
      NotifyCourseChange();
    });
  }
}

ns3::Vector PlannedMobility::DoGetPosition() const {
  if (m_velocity.x == 0 && m_velocity.y == 0) {
    return m_origin;
  }
  double seconds = static_cast<double>(NowNs() - m_legStartNs) * 1e-9;
  return {m_origin.x + m_velocity.x * seconds, m_origin.y + m_velocity.y * seconds, 0};
}

void PlannedMobility::DoSetPosition(const ns3::Vector& /*position*/) {
  throw std::logic_error("only the plan moves a node");
}

}  // namespace backhop::run
