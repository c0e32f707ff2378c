#ifndef BACKHOP_RUN_WAYPOINTS_H
#define BACKHOP_RUN_WAYPOINTS_H

#include <algorithm>
#include <cstdint>
#include <optional>

#include "backhop/v1/run.pb.h"

namespace backhop::run {

/** A node's movement from one waypoint to the next, in metres and metres a second. */
struct Leg {
  int64_t startNs = 0;
  /** Absent once the node rests at its last waypoint. */
  std::optional<int64_t> endNs;
  double startX = 0;
  double startY = 0;
  double speedX = 0;
  double speedY = 0;

  double X(int64_t timeNs) const { return startX + speedX * SecondsIn(timeNs); }
  double Y(int64_t timeNs) const { return startY + speedY * SecondsIn(timeNs); }
  double SecondsIn(int64_t timeNs) const { return static_cast<double>(timeNs - startNs) * 1e-9; }
};

/** The leg that a node is on at this time, after any jump that it makes then. */
inline Leg LegAt(const v1::NodePlan& node, int64_t timeNs) {
  const auto to =
      std::partition_point(node.waypoints().begin(), node.waypoints().end(),
                           [timeNs](const v1::Waypoint& each) { return each.time_ns() <= timeNs; });
  const v1::Waypoint& from = *(to - 1);
  Leg leg{from.time_ns(), std::nullopt, from.x_m(), from.y_m(), 0, 0};
  if (to != node.waypoints().end()) {
    leg.endNs = to->time_ns();
    leg.speedX = (to->x_m() - from.x_m()) / leg.SecondsIn(to->time_ns());
    leg.speedY = (to->y_m() - from.y_m()) / leg.SecondsIn(to->time_ns());
  }
  return leg;
}

/** Follows one node through time, which must not run backwards. */
class Course {
 public:
  explicit Course(const v1::NodePlan& node) : m_node(&node), m_leg(LegAt(node, 0)) {}

  const Leg& At(int64_t timeNs) {
    if (m_leg.endNs && timeNs >= *m_leg.endNs) {
      m_leg = LegAt(*m_node, timeNs);
    }
    return m_leg;
  }

 private:
  const v1::NodePlan* m_node;
  Leg m_leg;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUN_WAYPOINTS_H
