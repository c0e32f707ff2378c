#include "runner/simulation.h"

#include <chrono>
#include <list>

#include "ns3/backhop-speed-helper.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/simulator.h"
#include "ns3/version-defines.h"
#include "run/runner-main.h"
#include "runner/measurement.h"
#include "runner/network.h"
#include "runner/routing.h"
#include "runner/tcp-flow.h"
#include "runner/udp-traffic.h"

namespace backhop::run {
namespace {

void PrintProgressEvery(int64_t stepNs) {
  PrintProgress(NowNs());
  ns3::Simulator::Schedule(ns3::NanoSeconds(stepNs), &PrintProgressEvery, stepNs);
}

int64_t RunAndTime() {
  auto start = std::chrono::steady_clock::now();
  ns3::Simulator::Run();
  return std::chrono::nanoseconds(std::chrono::steady_clock::now() - start).count();
}

}  // namespace

v1::RunOutcome SimulateInNs3(const v1::RunPlan& plan) {
  ns3::RngSeedManager::SetSeed(1);
  ns3::RngSeedManager::SetRun(plan.seed());
  if (!plan.stock_engine()) {
    ns3::BackhopUseFastScheduler();
  }
  // Scheduled first, so that nothing else happens at the last instant.
  ns3::Simulator::Stop(ns3::NanoSeconds(plan.duration_ns()));

  std::unique_ptr<Routing> routing = Routing::For(plan);
  Network network(plan, *routing);
  Measurement measurement(plan, network);
  routing->Watch(network, measurement);
  UdpTraffic udp(plan, network, measurement);
  std::list<TcpFlow> tcp;
  for (int flow = 0; flow < plan.flows_size(); ++flow) {
    if (plan.flows(flow).has_tcp()) {
      tcp.emplace_back(plan, flow, network, measurement.GetLedger());
    }
  }
  PrintProgressEvery(ProgressStepNs(plan));

  v1::RunOutcome outcome;
  outcome.set_simulator("ns-3." + std::to_string(NS3_VERSION_MINOR));
  outcome.set_run_wall_ns(RunAndTime());
  routing->Finish(network, measurement, outcome);
  network.Report(outcome);
  for (int node = 0; node < outcome.batteries_size(); ++node) {
    if (outcome.batteries(node).has_empty_ns()) {
      measurement.GetLedger().NoteDeath(node, outcome.batteries(node).empty_ns());
    }
  }
  measurement.Report(outcome);
  PrintProgress(plan.duration_ns());
  return outcome;
}

}  // namespace backhop::run
