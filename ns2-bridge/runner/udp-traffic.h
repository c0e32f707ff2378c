#ifndef BACKHOP_NS2_RUNNER_UDP_TRAFFIC_H
#define BACKHOP_NS2_RUNNER_UDP_TRAFFIC_H

#include <cstdint>
#include <map>

#include "run/udp-flows.h"
#include "runner/measurement.h"
#include "runner/network.h"

namespace backhop::ns2 {

/** Sends and receives the packets of all the plan's UDP flows. */
class UdpTraffic final : public run::UdpFlows {
 public:
  UdpTraffic(const v1::RunPlan& plan, const Network& network, Measurement& measurement);

 private:
  void Open(uint32_t node) override;
  void Schedule(int64_t timeNs, uint32_t node, std::function<void()> task) override;
  void Send(const run::UdpSend& send) override;
  void Receive(Packet* packet);

  const Network& m_network;
  Measurement& m_measurement;
  /** Where each node that has a flow takes its own packets. */
  std::map<uint32_t, NsObject*> m_entries;
  int m_lastUid = 0;
};

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_RUNNER_UDP_TRAFFIC_H
