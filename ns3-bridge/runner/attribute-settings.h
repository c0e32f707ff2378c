#ifndef BACKHOP_RUNNER_ATTRIBUTE_SETTINGS_H
#define BACKHOP_RUNNER_ATTRIBUTE_SETTINGS_H

#include "backhop/v1/run.pb.h"
#include "ns3/type-id.h"

namespace backhop::run {

/**
 * Makes the plan's parameters the defaults of a protocol's ns-3 attributes. It throws BadInput for
 * a name or value that ns-3 would abort on, hang on or misread.
 */
void SetAttributeDefaults(ns3::TypeId protocol, const v1::RunPlan& plan);

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_ATTRIBUTE_SETTINGS_H
