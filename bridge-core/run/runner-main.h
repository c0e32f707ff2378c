#ifndef BACKHOP_RUN_RUNNER_MAIN_H
#define BACKHOP_RUN_RUNNER_MAIN_H

#include <cstdint>
#include <functional>

#include "backhop/v1/run.pb.h"

namespace backhop::run {

using Simulate = std::function<v1::RunOutcome(const v1::RunPlan&)>;

/**
 * A runner's main, as proto/backhop/v1/run.proto describes it. `simulate` throws BadInput for the
 * user's mistakes and any other exception for a failure. Returns the exit status.
 */
int RunnerMain(int argc, const char* const* argv, const Simulate& simulate);

/** How much simulated time to leave between two calls of PrintProgress. */
int64_t ProgressStepNs(const v1::RunPlan& plan);

void PrintProgress(int64_t nowNs);

}  // namespace backhop::run

#endif  // BACKHOP_RUN_RUNNER_MAIN_H
