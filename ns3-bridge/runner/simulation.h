#ifndef BACKHOP_RUNNER_SIMULATION_H
#define BACKHOP_RUNNER_SIMULATION_H

#include "backhop/v1/run.pb.h"

namespace backhop::run {

/**
 * Builds the plan in ns-3 and runs it. Call it once, and end the process without destructors:
 * nothing is torn down, because ns-3.37's DSR may abort when it is.
 */
v1::RunOutcome SimulateInNs3(const v1::RunPlan& plan);

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_SIMULATION_H
