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
    : m_plan(plan), m_hosts(hosts), m_measurement(measurement) {
  for (const v1::FlowPlan& flow : plan.flows()) {
    if (flow.has_udp()) {
      Open(flow.from());
      Open(flow.to());
    }
  }
  for (int flow = 0; flow < plan.flows_size(); ++flow) {
    SendFrom(flow, 0);
  }
}

void UdpTraffic::Open(uint32_t node) {
  if (m_sockets.count(node) == 0) {
    HostDriver& host = *m_hosts[node];
    inet::UdpSocket& socket = m_sockets[node];
    socket.setOutputGate(host.gate("socketOut"));
    socket.setCallback(this);
    host.Serve(socket);
    host.At(0, [&socket] { socket.bind(kDiscardPort); });
  }
}

void UdpTraffic::SendFrom(int flow, int packet) {
  const v1::FlowPlan& plan = m_plan.flows(flow);
  if (packet < plan.udp().times_ns_size()) {
    m_hosts[plan.from()]->At(plan.udp().times_ns(packet), [this, flow, packet] {
      Send(m_measurement.GetLedger().SendOf(flow));
      SendFrom(flow, packet + 1);
    });
  }
}

void UdpTraffic::Send(const run::UdpSend& send) {
  const auto [flow, from, to, bytes] = send;
  auto packet = std::make_unique<inet::Packet>(
      "data", inet::makeShared<inet::ByteCountChunk>(inet::B(bytes), 0));
  Marks::Put(*packet, m_measurement.GetLedger().Generate(flow, NowNs()));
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
  if (const auto answer = m_measurement.GetLedger().DeliverUdp(*marks->id, NowNs(), marks->trail)) {
    Send(*answer);
  }
}

}  // namespace backhop::omnet
