#include "runner/simulation.h"

#include <chrono>
#include <list>

#include "model/clock.h"
#include "model/interpreter.h"
#include "model/shared-session.h"
#include "run/runner-main.h"
#include "run/session-options.h"
#include "runner/measurement.h"
#include "runner/network.h"
#include "runner/tcp-flow.h"
#include "runner/udp-traffic.h"

namespace backhop::ns2 {
namespace {

void PrintProgressEvery(int64_t stepNs) {
  run::PrintProgress(NowNs());
  At(NowNs() + stepNs, [stepNs] { PrintProgressEvery(stepNs); });
}

int64_t RunAndTime() {
  const auto started = std::chrono::steady_clock::now();
  Scheduler::instance().run();
  return std::chrono::nanoseconds(std::chrono::steady_clock::now() - started).count();
}

}  // namespace

v1::RunOutcome Simulate(const v1::RunPlan& plan) {
  StartSimulator(plan);
  // Scheduled first, so that nothing else happens at the last instant.
  At(plan.duration_ns(), [] { Eval("[Simulator instance] halt"); });
  UseSessionOptions(run::SessionOptionsFor(plan));
  Network network(plan);
  Measurement measurement(plan, network);
  UdpTraffic udp(plan, network, measurement);
  std::list<TcpFlow> tcp;
  for (int flow = 0; flow < plan.flows_size(); ++flow) {
    if (plan.flows(flow).has_tcp()) {
      tcp.emplace_back(plan, flow, network, measurement);
    }
  }
  PrintProgressEvery(run::ProgressStepNs(plan));

  v1::RunOutcome outcome;
  outcome.set_simulator(SimulatorName());
  outcome.set_run_wall_ns(RunAndTime());
  measurement.Report(outcome);
  if (!IsBaseline(plan)) {
    outcome.set_bridge_wall_ns(SharedSession().WallNs());
    OrExit([&outcome] { *outcome.mutable_agent() = SharedSession().Close(); });
  }
  run::PrintProgress(plan.duration_ns());
  return outcome;
}

}  // namespace backhop::ns2
