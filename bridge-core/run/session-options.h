#ifndef BACKHOP_RUN_SESSION_OPTIONS_H
#define BACKHOP_RUN_SESSION_OPTIONS_H

#include <chrono>

#include "backhop/v1/run.pb.h"
#include "session/options.h"

namespace backhop::run {

/** All but the simulator's name, which is the shim's to give. */
inline SessionOptions SessionOptionsFor(const v1::RunPlan& plan) {
  const v1::AgentPlan& agent = plan.agent();
  const v1::LogFilter& log = agent.log();
  SessionOptions options;
  options.seed = plan.seed();
  options.batchWindowNs = agent.batch_window_ns();
  options.address = agent.address();
  options.timeout = std::chrono::milliseconds(agent.timeout_ms());
  options.java = {agent.jar(), agent.java_home()};
  options.plugins = {agent.plugins().begin(), agent.plugins().end()};
  options.recordFile = agent.record_file();
  options.traceDiscoveries = agent.trace_discoveries();
  options.countFromNs = plan.warm_up_ns();
  options.log = {
      agent.has_log(), {log.nodes().begin(), log.nodes().end()}, log.from_ns(), log.until_ns()};
  return options;
}

}  // namespace backhop::run

#endif  // BACKHOP_RUN_SESSION_OPTIONS_H
