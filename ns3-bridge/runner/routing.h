#ifndef BACKHOP_RUNNER_ROUTING_H
#define BACKHOP_RUNNER_ROUTING_H

#include <memory>

#include "backhop/v1/run.pb.h"
#include "ns3/ipv4-routing-helper.h"
#include "runner/measurement.h"
#include "runner/network.h"

namespace backhop::run {

/** All that differs between a protocol of the agent's and one of ns-3's own. */
class Routing {
 public:
  static std::unique_ptr<Routing> For(const v1::RunPlan& plan);
  virtual ~Routing() = default;

  /** Installs the IP stack and the protocol, with random streams from this one on. */
  virtual void Install(const ns3::NodeContainer& nodes, int64_t stream) = 0;
  /** Once the nodes have addresses: reports the protocol's drops from now on. */
  virtual void Watch(const Network& network, Measurement& measurement) = 0;
  /** After the run: reports what is still held, and the protocol's own figures. */
  virtual void Finish(const Network& network, Measurement& measurement,
                      v1::RunOutcome& outcome) = 0;

 protected:
  /** Installs IPv4 alone, with static routing if `helper` is null. */
  static void InstallStack(const ns3::NodeContainer& nodes, const ns3::Ipv4RoutingHelper* helper);
};

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_ROUTING_H
