#include "runner/udp-traffic.h"

#include "model/clock.h"
#include "model/interpreter.h"
#include "run/plan.h"
#include "runner/packet-marks.h"

namespace backhop::ns2 {
namespace {

constexpr int kDiscardPort = 9;
// ns-2's own UDP agent leaves it out.
constexpr int kUdpHeaderBytes = 8;

}  // namespace

UdpTraffic::UdpTraffic(const v1::RunPlan& plan, const Network& network, Measurement& measurement)
    : UdpFlows(plan, measurement.GetLedger()), m_network(network), m_measurement(measurement) {
  Start();
}

void UdpTraffic::Open(uint32_t node) {
  m_entries[node] = &Lookup<NsObject>(Eval(m_network[node].node, "entry"));
  Hook& sink = Hook::Passing([this](Packet* packet, Handler*) { Receive(packet); });
  Eval(Eval(m_network[node].node, "demux"), "install", kDiscardPort, sink.name());
}

void UdpTraffic::Schedule(int64_t timeNs, uint32_t /*node*/, std::function<void()> task) {
  At(timeNs, std::move(task));
}

void UdpTraffic::Send(const run::UdpSend& send) {
  Packet* packet = Packet::alloc();
  hdr_cmn& common = *HDR_CMN(packet);
  // ns-2's AODV ignores a broken link under a packet of type udp, and keeps the route for ever.
  common.ptype() = PT_CBR;
  common.uid() = ++m_lastUid;
  common.size() = static_cast<int>(send.bytes) + kUdpHeaderBytes;
  common.timestamp() = Scheduler::instance().clock();
  common.iface() = UNKN_IFACE.value();
  common.direction() = hdr_cmn::NONE;
  hdr_ip& ip = *HDR_IP(packet);
  ip.saddr() = static_cast<nsaddr_t>(send.from);
  ip.daddr() = static_cast<nsaddr_t>(send.to);
  ip.sport() = ip.dport() = kDiscardPort;
  ip.ttl() = run::kInitialTtl;
  Marks::Put(*packet, m_measurement.GetLedger().Generate(send.flow));
  if (m_network[send.from].IsDown()) {
    m_measurement.NoteDropped(send.from, *packet, v1::Drop::NODE_DOWN);
    Packet::free(packet);
  } else {
    m_entries.at(send.from)->recv(packet);
  }
}

void UdpTraffic::Receive(Packet* packet) {
  if (const Marks* marks = Marks::Of(*packet)) {
    if (const auto answer = m_measurement.GetLedger().DeliverUdp(marks->Id(), marks->Trail())) {
      At(NowNs(), [this, answer] { Send(*answer); });
    }
  }
  Packet::free(packet);
}

}  // namespace backhop::ns2
