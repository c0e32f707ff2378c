#ifndef BACKHOP_OMNET_RUNNER_PLANNED_MOBILITY_H
#define BACKHOP_OMNET_RUNNER_PLANNED_MOBILITY_H

#include <optional>

#include "backhop/v1/run.pb.h"
#include "inet/mobility/contract/IMobility.h"
#include "run/waypoints.h"

namespace backhop::omnet {

/** Follows a NodePlan's waypoints, with no events of its own. */
class PlannedMobility : public omnetpp::cSimpleModule, public inet::IMobility {
 public:
  void Follow(const v1::NodePlan& plan) { m_course.emplace(plan); }

  const inet::Coord& getCurrentPosition() override;
  const inet::Coord& getCurrentVelocity() override;

  int getId() const override { return cSimpleModule::getId(); }
  double getMaxSpeed() const override { return NAN; }
  const inet::Coord& getCurrentAcceleration() override { return inet::Coord::ZERO; }
  const inet::Quaternion& getCurrentAngularPosition() override { return Still(); }
  const inet::Quaternion& getCurrentAngularVelocity() override { return Still(); }
  const inet::Quaternion& getCurrentAngularAcceleration() override { return Still(); }
  const inet::Coord& getConstraintAreaMax() const override { return inet::Coord::NIL; }
  const inet::Coord& getConstraintAreaMin() const override { return inet::Coord::NIL; }

 private:
  static const inet::Quaternion& Still() { return inet::Quaternion::IDENTITY; }
  void Move();

  std::optional<run::Course> m_course;
  inet::Coord m_position;
  inet::Coord m_velocity;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_RUNNER_PLANNED_MOBILITY_H
