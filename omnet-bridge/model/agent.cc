#include "model/agent.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iostream>

#include "model/inet-versions.h"
#include "model/stop.h"
#include "model/task-message.h"

namespace backhop::omnet {
namespace {

constexpr const char* kAgentName = "backhopAgent";

}  // namespace

std::string SimulatorName() {
  return omnetpp::opp_stringf("OMNeT++ %d.%d, INET %d.%d.%d", OMNETPP_VERSION >> 8,
                              OMNETPP_VERSION & 0xff, INET_VERSION >> 8, INET_VERSION & 0xff,
                              INET_PATCH_LEVEL);
}

Agent& Agent::Get() {
  cModule* network = omnetpp::getSimulation()->getSystemModule();
  cModule* agent = network->getSubmodule(kAgentName);
  if (agent == nullptr) {
    agent = omnetpp::cModuleType::get("backhop.BackhopAgent")->create(kAgentName, network);
    agent->finalizeParameters();
    agent->buildInside();
    agent->callInitialize();
  }
  return *omnetpp::check_and_cast<Agent*>(agent);
}

SessionOptions Agent::ReadOptions() const {
  SessionOptions options;
  const char* seedSet = omnetpp::getEnvir()->getConfigEx()->getVariable(CFGVAR_SEEDSET);
  options.seed = seedSet != nullptr ? std::strtoull(seedSet, nullptr, 10) : 0;
  options.batchWindowNs = std::llround(par("batchWindow").doubleValue() * 1e9);
  options.address = par("address").stdstringValue();
  options.timeout = std::chrono::ceil<std::chrono::milliseconds>(
      std::chrono::duration<double>(par("timeout").doubleValue()));
  if (options.timeout.count() <= 0) {
    throw BadInput("the agent's timeout must be more than zero");
  }
  options.java = {par("jar").stdstringValue(), par("javaHome").stdstringValue()};
  options.plugins = omnetpp::cStringTokenizer(par("plugins").stringValue(), ":").asVector();
  options.recordFile = par("recordFile").stdstringValue();
  options.log.enabled = par("log").boolValue();
  return options;
}

Session& Agent::GetSession() {
  if (!m_session) {
    if (omnetpp::SimTime::getScaleExp() > omnetpp::SIMTIME_NS) {
      throw BadInput("Backhop needs a simtime-resolution of ns or finer");
    }
    SessionOptions options = m_options ? *m_options : ReadOptions();
    options.simulator = SimulatorName();
    if constexpr (INET_VERSION > kNewestInetTried) {
      Note("Backhop is untried with " + options.simulator +
           ". `./backhop test simulator` tries it.");
    }
    m_session = std::make_unique<Session>(options, static_cast<Clock&>(*this));
    for (const auto& [address, mac] : m_stations.Survey(*getSimulation()->getSystemModule())) {
      m_session->AddStation(address, mac);
    }
  }
  return *m_session;
}

omnetpp::simtime_t Agent::BatchWindow() const {
  return {(m_options ? *m_options : ReadOptions()).batchWindowNs, omnetpp::SIMTIME_NS};
}

void Agent::Note(const std::string& text) {
  // Only a scenario's runner sets options, and it has made the network itself.
  if (!m_options && m_notes.insert(text).second) {
    std::cerr << "backhop: note: " + text + '\n';
  }
}

v1::Table Agent::TableOf(const Port& port) {
  return GetSession().QueryTable(std::find(m_ports.begin(), m_ports.end(), &port) -
                                 m_ports.begin());
}

Node& Agent::AddNode(Port& port, std::size_t queuePackets) {
  m_ports.push_back(&port);
  return GetSession().AddNode(m_ports.size() - 1, port, queuePackets);
}

void Agent::Forget(const Port& port) {
  std::replace(m_ports.begin(), m_ports.end(), &port, static_cast<const Port*>(nullptr));
}

void Agent::Schedule(int64_t delayNs, Task task) {
  Enter_Method_Silent();
  // A timer that means "never" may lie past the end of OMNeT++'s time.
  if (delayNs < omnetpp::SimTime::getMaxTime().inUnit(omnetpp::SIMTIME_NS) - NowNs()) {
    scheduleAfter(omnetpp::SimTime(delayNs, omnetpp::SIMTIME_NS), new TaskMessage(std::move(task)));
  }
}

void Agent::ScheduleOn(uint32_t node, int64_t delayNs, Task task) {
  Schedule(delayNs, [this, node, task = std::move(task)] {
    if (m_ports[node] != nullptr) {
      task();
    }
  });
}

void Agent::handleMessage(omnetpp::cMessage* message) {
  OrStop([message] { TaskMessage::Run(message); });
}

void Agent::finish() {
  if (!m_session) {
    return;
  }
  OrStop([this] {
    for (const v1::Metric& metric : m_session->Close().metrics()) {
      const auto record = [&](const char* suffix, double value) {
        recordScalar((metric.name() + suffix).c_str(), value);
      };
      const auto count = static_cast<double>(metric.count());
      record(metric.observed() ? ":count" : "", count);
      if (metric.observed() && count > 0) {
        record(":mean", metric.sum() / count);
        record(":min", metric.min());
        record(":max", metric.max());
      }
    }
  });
}

}  // namespace backhop::omnet
