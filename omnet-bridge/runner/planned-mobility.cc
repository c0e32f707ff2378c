#include "runner/planned-mobility.h"

#include "model/agent.h"

namespace backhop::omnet {

void PlannedMobility::Move() {
  const auto& points = m_plan->waypoints();
  const int64_t now = NowNs();
  while (m_next < points.size() && points[m_next].time_ns() <= now) {
    ++m_next;
  }
  const v1::Waypoint& last = points[m_next - 1];
  m_position = inet::Coord(last.x_m(), last.y_m());
  m_velocity = inet::Coord::ZERO;
  if (m_next < points.size()) {
    const v1::Waypoint& next = points[m_next];
    const auto secondsTo = [&last](int64_t ns) {
      return static_cast<double>(ns - last.time_ns()) * 1e-9;
    };
    m_velocity = (inet::Coord(next.x_m(), next.y_m()) - m_position) / secondsTo(next.time_ns());
    m_position += m_velocity * secondsTo(now);
  }
}

const inet::Coord& PlannedMobility::getCurrentPosition() {
  Move();
  return m_position;
}

const inet::Coord& PlannedMobility::getCurrentVelocity() {
  Move();
  return m_velocity;
}

}  // namespace backhop::omnet
