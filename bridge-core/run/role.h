#ifndef BACKHOP_RUN_ROLE_H
#define BACKHOP_RUN_ROLE_H

#include <cstdint>

#include "backhop/v1/run.pb.h"

namespace backhop::run {

/** What a node runs: its own role, or else the plan's protocol and parameters. */
inline v1::RolePlan RoleOf(const v1::RunPlan& plan, uint32_t node) {
  const v1::NodePlan& own = plan.nodes(static_cast<int>(node));
  if (own.has_role()) {
    return own.role();
  }
  v1::RolePlan usual;
  usual.set_protocol(plan.protocol());
  *usual.mutable_parameters() = plan.parameters();
  return usual;
}

}  // namespace backhop::run

#endif  // BACKHOP_RUN_ROLE_H
