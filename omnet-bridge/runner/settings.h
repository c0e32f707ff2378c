#ifndef BACKHOP_OMNET_RUNNER_SETTINGS_H
#define BACKHOP_OMNET_RUNNER_SETTINGS_H

#include "backhop/v1/run.pb.h"
#include "runner/embedding.h"

namespace backhop::omnet {

inline bool IsBaseline(const v1::RunPlan& plan) { return plan.protocol() == "inet-aodv"; }

/** The parameters of PlannedNetwork.ned. Throws BadInput for a plan that it cannot carry out. */
Settings SettingsFor(const v1::RunPlan& plan);

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_RUNNER_SETTINGS_H
