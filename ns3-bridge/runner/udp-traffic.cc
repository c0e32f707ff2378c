#include "runner/udp-traffic.h"

#include "ns3/inet-socket-address.h"
#include "ns3/udp-socket-factory.h"
#include "run/plan.h"
#include "runner/packet-marks.h"

namespace backhop::run {
namespace {

constexpr uint16_t kDiscardPort = 9;

}  // namespace

UdpTraffic::UdpTraffic(const v1::RunPlan& plan, const Network& network, Measurement& measurement)
    : UdpFlows(plan, measurement.GetLedger()), m_network(network), m_measurement(measurement) {
  Start();
}

void UdpTraffic::Open(uint32_t node) {
  ns3::Ptr<ns3::Socket>& socket = m_sockets[node];
  socket = ns3::Socket::CreateSocket(m_network.Node(node), ns3::UdpSocketFactory::GetTypeId());
  socket->Bind(ns3::InetSocketAddress(ns3::Ipv4Address::GetAny(), kDiscardPort));
  socket->SetRecvCallback(ns3::MakeCallback(&UdpTraffic::Receive, this));
}

void UdpTraffic::Schedule(int64_t timeNs, uint32_t node, std::function<void()> task) {
  At(timeNs, node, [task = std::move(task)] { task(); });
}

void UdpTraffic::Send(const UdpSend& send) {
  const auto [flow, from, to, bytes] = send;
  ns3::Ptr<ns3::Packet> packet = ns3::Create<ns3::Packet>(bytes);
  MarkPayload(*packet, m_measurement.GetLedger().Generate(flow));
  ns3::InetSocketAddress destination(ns3::Ipv4Address(AddressOf(to)), kDiscardPort);
  if (m_network.IsDown(from) || m_sockets[from]->SendTo(packet, 0, destination) < 0) {
    m_measurement.NoteDropped(from, *packet, v1::Drop::NO_ROUTE);
  }
}

void UdpTraffic::Receive(ns3::Ptr<ns3::Socket> socket) {
  Ledger& ledger = m_measurement.GetLedger();
  while (ns3::Ptr<ns3::Packet> packet = socket->Recv()) {
    Marks marks = Marks::Of(*packet);
    if (!marks.id) {
      throw std::logic_error("a packet arrived without the tags that say whose it is");
    }
    if (const auto answer = ledger.DeliverUdp(*marks.id, marks.trail)) {
      At(NowNs(), answer->from, [this, answer] { Send(*answer); });
    }
  }
}

}  // namespace backhop::run
