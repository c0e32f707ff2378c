#include "runner/udp-traffic.h"

#include "inet/common/packet/chunk/ByteCountChunk.h"
#include "model/agent.h"
#include "run/plan.h"
#include "runner/packet-marks.h"

namespace backhop::omnet {
namespace {

constexpr int kDiscardPort = 9;

}  // namespace

UdpTraffic::UdpTraffic(const v1::RunPlan& plan, const Hosts& hosts, Measurement& measurement)
    : UdpFlows(plan, measurement.GetLedger()), m_hosts(hosts), m_measurement(measurement) {
  Start();
}

void UdpTraffic::Open(uint32_t node) {
  HostDriver& host = *m_hosts[node];
  inet::UdpSocket& socket = m_sockets[node];
  socket.setOutputGate(host.gate("socketOut"));
  socket.setCallback(this);
  host.Serve(socket);
  host.At(0, [&socket] { socket.bind(kDiscardPort); });
}

void UdpTraffic::Schedule(int64_t timeNs, uint32_t node, std::function<void()> task) {
  m_hosts[node]->At(timeNs, std::move(task));
}

void UdpTraffic::Send(const run::UdpSend& send) {
  const auto [flow, from, to, bytes] = send;
  auto packet = std::make_unique<inet::Packet>(
      "data", inet::makeShared<inet::ByteCountChunk>(inet::B(bytes), 0));
  Marks::Put(*packet, m_measurement.GetLedger().Generate(flow));
  if (m_hosts[from]->IsDown()) {
    m_measurement.NoteDropped(*m_hosts[from], *packet, v1::Drop::NODE_DOWN);
  } else {
    m_sockets[from].sendTo(packet.release(), inet::Ipv4Address(run::AddressOf(to)), kDiscardPort);
  }
}

void UdpTraffic::socketDataArrived(inet::UdpSocket* /*socket*/, inet::Packet* packet) {
  const auto marks = Marks::Of(*packet);
  delete packet;
  if (!marks || !marks->id) {
    throw std::logic_error("a packet arrived without the marks that say whose it is");
  }
  if (const auto answer = m_measurement.GetLedger().DeliverUdp(*marks->id, marks->trail)) {
    Send(*answer);
  }
}

}  // namespace backhop::omnet
