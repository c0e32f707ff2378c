#include "runner/simulation.h"

#include <chrono>
#include <cmath>
#include <list>

#include "model/agent.h"
#include "model/stop.h"
#include "run/plan.h"
#include "run/runner-main.h"
#include "run/session-options.h"
#include "runner/measurement.h"
#include "runner/settings.h"
#include "runner/tcp-flow.h"
#include "runner/udp-traffic.h"

namespace backhop::omnet {
namespace {

Hosts BuildHosts(const v1::RunPlan& plan) {
  omnetpp::cModule& network = BuildNetwork("PlannedNetwork", SettingsFor(plan));
  Hosts hosts;
  for (int node = 0; node < plan.nodes_size(); ++node) {
    hosts.push_back(omnetpp::check_and_cast<HostDriver*>(
        network.getSubmodule("host", node)->getSubmodule("app", 0)));
    hosts.back()->Assign(plan, node);
  }
  return hosts;
}

void TuneRadios(const v1::RunPlan& plan, const Hosts& hosts) {
  const double carrierSenseDbm = run::CarrierSenseDbm(plan);
  for (int node = 0; node < plan.nodes_size(); ++node) {
    hosts[node]->Radio().Tune(plan.radio(), plan.nodes(node), carrierSenseDbm);
    for (int to = 0; to < plan.nodes(node).shadowing_db_size(); ++to) {
      hosts[to]->Radio().Shadow(hosts[node]->Radio(), plan.nodes(node).shadowing_db(to));
    }
  }
  for (const v1::BlockedLink& link : plan.radio().blocked()) {
    hosts[link.to()]->Radio().Shadow(hosts[link.from()]->Radio(), INFINITY);
  }
}

/** Nothing happens at the last instant. Returns the wall time taken. */
int64_t RunEvents(omnetpp::cSimulation& simulation, const v1::RunPlan& plan) {
  const auto started = std::chrono::steady_clock::now();
  for (int64_t reachedNs = 0; reachedNs < plan.duration_ns();) {
    reachedNs = std::min(reachedNs + run::ProgressStepNs(plan), plan.duration_ns());
    const omnetpp::SimTime until(reachedNs, omnetpp::SIMTIME_NS);
    while (!simulation.getFES()->isEmpty() &&
           simulation.getFES()->peekFirst()->getArrivalTime() < until) {
      simulation.executeEvent(simulation.takeNextEvent());
    }
    simulation.setSimTime(until);
    run::PrintProgress(reachedNs);
  }
  return std::chrono::nanoseconds(std::chrono::steady_clock::now() - started).count();
}

v1::RunOutcome RunPlan(const v1::RunPlan& plan) {
  omnetpp::cSimulation& simulation = StartKernel(plan.seed());
  const Hosts hosts = BuildHosts(plan);
  Agent::Get().SetOptions(run::SessionOptionsFor(plan));
  simulation.callInitialize();
  TuneRadios(plan, hosts);
  for (HostDriver* host : hosts) {
    host->ScheduleOutages();
  }
  Measurement measurement(plan, hosts);
  UdpTraffic udp(plan, hosts, measurement);
  std::list<TcpFlow> tcp;
  for (int flow = 0; flow < plan.flows_size(); ++flow) {
    if (plan.flows(flow).has_tcp()) {
      tcp.emplace_back(plan, flow, hosts, measurement.GetLedger());
    }
  }

  v1::RunOutcome outcome;
  outcome.set_simulator(SimulatorName());
  outcome.set_run_wall_ns(RunEvents(simulation, plan));
  measurement.Report(outcome);
  if (!IsBaseline(plan)) {
    Session& session = Agent::Get().GetSession();
    outcome.set_bridge_wall_ns(session.WallNs());
    OrStop([&] { *outcome.mutable_agent() = session.Close(); });
  }
  return outcome;
}

}  // namespace

v1::RunOutcome Simulate(const v1::RunPlan& plan) {
  try {
    return RunPlan(plan);
  } catch (const Stop& stop) {
    if (stop.IsBadInput()) {
      throw run::BadInput(stop.what());
    }
    throw;
  } catch (const omnetpp::cException& failure) {
    throw std::runtime_error("OMNeT++ stopped: " + failure.getFormattedMessage());
  }
}

}  // namespace backhop::omnet
