// How far a plan's signals go, for what needs to know that before a simulator's model is asked.
#ifndef BACKHOP_RUN_LINK_BUDGET_H
#define BACKHOP_RUN_LINK_BUDGET_H

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include "backhop/v1/run.pb.h"
#include "run/plan.h"

namespace backhop::run {

/** As a ratio. */
inline double FreeSpaceLossAtOneMetre(const v1::RadioPlan& radio) {
  return std::pow(4 * M_PI * radio.frequency_hz() / kSpeedOfLight, 2);
}

/** The square of the distance that takes this many decibels of a signal. */
inline double ReachSquared(const v1::RadioPlan& radio, double lossDb) {
  const double loss = std::pow(10, lossDb / 10);
  const double freeSpace = loss / FreeSpaceLossAtOneMetre(radio);
  if (radio.loss_exponent() != 0) {
    return std::pow(freeSpace, 2 / radio.loss_exponent());
  }
  // Of free space and the ground's reflection, the law that loses more holds.
  return std::min(freeSpace, std::sqrt(loss) * std::pow(radio.antenna_height_m(), 2));
}

inline double ShadowingDb(const v1::NodePlan& sender, uint32_t receiver) {
  return sender.shadowing_db().empty() ? 0 : sender.shadowing_db(static_cast<int>(receiver));
}

/** Beyond this distance none of the sender's signals is as strong as `floorDbm`. Fades have no end.
 */
inline double FurthestMetres(const v1::RadioPlan& radio, const v1::NodePlan& sender,
                             double floorDbm) {
  if (radio.nakagami_m() != 0) {
    return std::numeric_limits<double>::infinity();
  }
  const auto& shadows = sender.shadowing_db();
  const double least = shadows.empty() ? 0 : *std::min_element(shadows.begin(), shadows.end());
  // The models' laws hold only from some distance on. This also covers any rounding.
  constexpr double kNearMetres = 1;
  return kNearMetres + std::sqrt(ReachSquared(radio, sender.transmit_dbm() - least - floorDbm));
}

}  // namespace backhop::run

#endif  // BACKHOP_RUN_LINK_BUDGET_H
