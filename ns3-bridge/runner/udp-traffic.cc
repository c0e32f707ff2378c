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
    : m_plan(plan), m_network(network), m_measurement(measurement) {
  for (int flow = 0; flow < plan.flows_size(); ++flow) {
    if (plan.flows(flow).has_udp()) {
      Open(plan.flows(flow).from());
      Open(plan.flows(flow).to());
      ScheduleSend(flow, 0);
    }
  }
}

void UdpTraffic::Open(uint32_t node) {
  ns3::Ptr<ns3::Socket>& socket = m_sockets[node];
  if (!socket) {
    socket = ns3::Socket::CreateSocket(m_network.Node(node), ns3::UdpSocketFactory::GetTypeId());
    socket->Bind(ns3::InetSocketAddress(ns3::Ipv4Address::GetAny(), kDiscardPort));
    socket->SetRecvCallback(ns3::MakeCallback(&UdpTraffic::Receive, this));
  }
}

void UdpTraffic::ScheduleSend(int flow, int packet) {
  const v1::FlowPlan& plan = m_plan.flows(flow);
  if (packet < plan.udp().times_ns_size()) {
    At(plan.udp().times_ns(packet), plan.from(), [this, flow, packet] {
      Send(m_measurement.GetLedger().SendOf(flow));
      ScheduleSend(flow, packet + 1);
    });
  }
}

void UdpTraffic::Send(const UdpSend& send) {
  const auto [flow, from, to, bytes] = send;
  ns3::Ptr<ns3::Packet> packet = ns3::Create<ns3::Packet>(bytes);
  MarkPayload(*packet, m_measurement.GetLedger().Generate(flow, NowNs()));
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
    if (const auto answer = ledger.DeliverUdp(*marks.id, NowNs(), marks.trail)) {
      At(NowNs(), answer->from, [this, answer] { Send(*answer); });
    }
  }
}

}  // namespace backhop::run
