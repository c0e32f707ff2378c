#ifndef BACKHOP_NS2_RUNNER_SIMULATION_H
#define BACKHOP_NS2_RUNNER_SIMULATION_H

#include "backhop/v1/run.pb.h"

namespace backhop::ns2 {

/** Once in a process: ns-2 cannot start again. */
v1::RunOutcome Simulate(const v1::RunPlan& plan);

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_RUNNER_SIMULATION_H
