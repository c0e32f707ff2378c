#ifndef BACKHOP_OMNET_RUNNER_SIMULATION_H
#define BACKHOP_OMNET_RUNNER_SIMULATION_H

#include "backhop/v1/run.pb.h"

namespace backhop::omnet {

/** Carries out a plan. It can be called once in a process. */
v1::RunOutcome Simulate(const v1::RunPlan& plan);

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_RUNNER_SIMULATION_H
