#ifndef BACKHOP_RUNNER_BASELINES_H
#define BACKHOP_RUNNER_BASELINES_H

#include <memory>

#include "runner/routing.h"

namespace backhop::run {

/** ns-3's own AODV, DSDV, DSR or OLSR, or null if the plan's protocol is none of these. */
std::unique_ptr<Routing> BaselineFor(const v1::RunPlan& plan);

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_BASELINES_H
