#ifndef BACKHOP_RUNNER_SIMULATION_H
#define BACKHOP_RUNNER_SIMULATION_H

#include "backhop/v1/run.pb.h"

namespace backhop::run {

/** Builds the plan in ns-3 and runs it. ns-3's counters are global, so call it once a process. */
v1::RunOutcome SimulateInNs3(const v1::RunPlan& plan);

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_SIMULATION_H
