#ifndef BACKHOP_RUNNER_PLANNED_MOBILITY_H
#define BACKHOP_RUNNER_PLANNED_MOBILITY_H

#include "backhop/v1/run.pb.h"
#include "ns3/backhop-compat.h"
#include "ns3/mobility-model.h"
#include "run/waypoints.h"

namespace backhop::run {

/**
 * Follows a plan's waypoints. ns-3's own models cannot jump, and add up a step at each query, so
 * that their rounding depends on who asked when.
 */
class PlannedMobility : public ns3::MobilityModel {
 public:
  static ns3::TypeId GetTypeId();
  explicit PlannedMobility(const v1::NodePlan& plan);
#if BACKHOP_NS3_MINOR >= 46
  ns3::Ptr<ns3::MobilityModel> Copy() const override {
    return ns3::CreateObject<PlannedMobility>(m_plan);
  }
#endif

 private:
  void StartLeg();
  ns3::Vector DoGetPosition() const override;
  ns3::Vector DoGetVelocity() const override { return {m_leg.speedX, m_leg.speedY, 0}; }
  void DoSetPosition(const ns3::Vector& position) override;

  const v1::NodePlan& m_plan;
  Leg m_leg;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_PLANNED_MOBILITY_H
