#ifndef BACKHOP_NS2_RUNNER_UDP_TRAFFIC_H
#define BACKHOP_NS2_RUNNER_UDP_TRAFFIC_H

#include <cstdint>
#include <map>

#include "runner/measurement.h"
#include "runner/network.h"

namespace backhop::ns2 {

/** Sends and receives the packets of all the plan's UDP flows. */
class UdpTraffic {
 public:
  UdpTraffic(const v1::RunPlan& plan, const Network& network, Measurement& measurement);

 private:
  void Open(uint32_t node);
  void ScheduleSend(int flow, int packet);
  void Send(const run::UdpSend& send);
  void Receive(Packet* packet);

  const v1::RunPlan& m_plan;
  const Network& m_network;
  Measurement& m_measurement;
  /** Where each node that has a flow takes its own packets. */
  std::map<uint32_t, NsObject*> m_entries;
  int m_lastUid = 0;
};

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_RUNNER_UDP_TRAFFIC_H
