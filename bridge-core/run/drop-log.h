#ifndef BACKHOP_RUN_DROP_LOG_H
#define BACKHOP_RUN_DROP_LOG_H

#include <cstdint>

#include "backhop/v1/run.pb.h"
#include "run/packet-id.h"

namespace backhop::run {

/**
 * Adds a drop to the protocols' log on standard error, if it passes the plan's filter. The agent
 * could not: it knows no packet's number, and does not hear of a full queue.
 */
void LogDrop(const v1::RunPlan& plan, int64_t nowNs, uint32_t node, PacketId packet,
             v1::Drop::Reason reason);

}  // namespace backhop::run

#endif  // BACKHOP_RUN_DROP_LOG_H
