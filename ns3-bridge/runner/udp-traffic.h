#ifndef BACKHOP_RUNNER_UDP_TRAFFIC_H
#define BACKHOP_RUNNER_UDP_TRAFFIC_H

#include <map>

#include "ns3/socket.h"
#include "run/udp-flows.h"
#include "runner/measurement.h"
#include "runner/network.h"

namespace backhop::run {

/** Every UDP flow of a plan, with its echoes, through one socket a node. */
class UdpTraffic final : public UdpFlows {
 public:
  UdpTraffic(const v1::RunPlan& plan, const Network& network, Measurement& measurement);

 private:
  void Open(uint32_t node) override;
  void Schedule(int64_t timeNs, uint32_t node, std::function<void()> task) override;
  void Send(const UdpSend& send) override;
  void Receive(ns3::Ptr<ns3::Socket> socket);

  const Network& m_network;
  Measurement& m_measurement;
  std::map<uint32_t, ns3::Ptr<ns3::Socket>> m_sockets;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_UDP_TRAFFIC_H
