#include "runner/planned-mobility.h"

#include "model/agent.h"

namespace backhop::omnet {

void PlannedMobility::Move() {
  const int64_t now = NowNs();
  const run::Leg& leg = m_course->At(now);
  m_position = inet::Coord(leg.X(now), leg.Y(now));
  m_velocity = inet::Coord(leg.speedX, leg.speedY);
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
