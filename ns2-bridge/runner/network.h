#ifndef BACKHOP_NS2_RUNNER_NETWORK_H
#define BACKHOP_NS2_RUNNER_NETWORK_H

#include <cstdint>
#include <string>
#include <vector>

#include "backhop/v1/run.pb.h"
#include "model/routing-agent.h"
#include "runner/planned-radio.h"

namespace backhop::ns2 {

/** Whether the protocol is one of ns-2's own. */
bool IsBaseline(const v1::RunPlan& plan);

/** Makes ns-2's Simulator, with its packet format, scheduler and seed. */
void StartSimulator(const v1::RunPlan& plan);

/** One node, and the parts of it that the runner works with. */
struct Host {
  /** In Tcl. */
  std::string node;
  PlannedPhy* radio = nullptr;
  Mac802_11* mac = nullptr;
  Connector* queue = nullptr;
  /** Null under a baseline. */
  RoutingAgent* agent = nullptr;
  /** Those that have begun and not ended. They may overlap. */
  int outages = 0;

  bool IsDown() const { return outages > 0; }
};

/** The plan's nodes, with their radios, routing, movement and outages. */
class Network {
 public:
  explicit Network(const v1::RunPlan& plan);

  uint32_t Size() const { return m_hosts.size(); }
  const Host& operator[](uint32_t node) const { return m_hosts.at(node); }

 private:
  void AddHost(const v1::RunPlan& plan, uint32_t number);
  void CountOutage(uint32_t node, int change);

  std::vector<Host> m_hosts;
};

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_RUNNER_NETWORK_H
