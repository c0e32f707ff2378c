#ifndef BACKHOP_OMNET_RUNNER_UDP_TRAFFIC_H
#define BACKHOP_OMNET_RUNNER_UDP_TRAFFIC_H

#include <map>

#include "inet/transportlayer/contract/udp/UdpSocket.h"
#include "run/udp-flows.h"
#include "runner/measurement.h"

namespace backhop::omnet {

/** All the plan's UDP flows, through one socket on each host. */
class UdpTraffic final : public run::UdpFlows, private inet::UdpSocket::ICallback {
 public:
  UdpTraffic(const v1::RunPlan& plan, const Hosts& hosts, Measurement& measurement);

 private:
  void Open(uint32_t node) override;
  void Schedule(int64_t timeNs, uint32_t node, std::function<void()> task) override;
  void Send(const run::UdpSend& send) override;

  void socketDataArrived(inet::UdpSocket* socket, inet::Packet* packet) override;
  void socketErrorArrived(inet::UdpSocket*, inet::Indication* icmp) override { delete icmp; }
  void socketClosed(inet::UdpSocket* /*socket*/) override {}

  const Hosts& m_hosts;
  Measurement& m_measurement;
  std::map<uint32_t, inet::UdpSocket> m_sockets;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_RUNNER_UDP_TRAFFIC_H
