#include "runner/tcp-flow.h"

#include <tcp.h>

#include <algorithm>

#include "model/clock.h"
#include "model/interpreter.h"
#include "run/plan.h"
#include "runner/packet-marks.h"

namespace backhop::ns2 {

TcpFlow::TcpFlow(const v1::RunPlan& plan, int flow, const Network& network,
                 Measurement& measurement)
    : m_plan(plan.flows(flow)),
      m_flow(flow),
      m_ledger(measurement.GetLedger()),
      m_sender(Eval("new Agent/TCP/Newreno")) {
  const std::string receiver = Eval("new Agent/TCPSink");
  Eval(m_sender, "set packetSize_", m_plan.size_bytes());
  Eval(m_sender, "set window_", m_plan.tcp().window_segments());
  Eval(m_sender, "set ttl_", run::kInitialTtl);
  Eval(receiver, "set ttl_", run::kInitialTtl);
  const Host& source = network[m_plan.from()];
  const Host& destination = network[m_plan.to()];
  Eval("$ns attach-agent", source.node, m_sender);
  Eval("$ns attach-agent", destination.node, receiver);
  Eval("$ns connect", m_sender, receiver);

  auto& sender = Lookup<Connector>(m_sender);
  sender.target(&Hook::Passing(
      [this, &source, &measurement, entry = sender.target()](Packet* segment, Handler*) {
        OnSegmentSent(*segment);
        if (source.IsDown()) {
          measurement.NoteDropped(m_plan.from(), *segment, v1::Drop::NODE_DOWN);
          Packet::free(segment);
        } else {
          entry->recv(segment);
        }
      }));
  Hook& arrivals =
      Hook::Passing([this, sink = &Lookup<NsObject>(receiver)](Packet* segment, Handler*) {
        OnSegmentReceived(*segment);
        sink->recv(segment);
      });
  Eval(Eval(destination.node, "demux"), "install", Eval(receiver, "port"), arrivals.name());

  if (m_plan.tcp().start_ns() < m_plan.tcp().stop_ns()) {
    At(m_plan.tcp().start_ns(), [this] { Start(); });
    At(std::min(m_plan.tcp().stop_ns(), plan.duration_ns() + 1), [this] { Stop(); });
  }
}

void TcpFlow::Start() {
  constexpr uint64_t kEndless = 1'000'000'000;
  const uint64_t bytes = m_plan.tcp().max_bytes();
  const uint64_t segments = bytes == 0 ? kEndless : (bytes - 1) / m_plan.size_bytes() + 1;
  Eval(m_sender, "advanceby", std::min(segments, kEndless));
}

// What has been sent once is still repeated until it arrives.
void TcpFlow::Stop() { Eval(m_sender, "set seqno_", m_generated + 1); }

uint32_t TcpFlow::BytesOf(uint32_t index) const {
  const uint64_t limit = m_plan.tcp().max_bytes();
  const uint64_t size = m_plan.size_bytes();
  return limit == 0 ? size : std::min(size, limit - index * size);
}

void TcpFlow::OnSegmentSent(Packet& segment) {
  const int number = HDR_TCP(&segment)->seqno();
  if (number == 0) {
    return;
  }
  const run::PacketId id{m_flow, static_cast<uint32_t>(number - 1)};
  if (id.index < m_generated) {
    m_ledger.Regenerate(id);
  }
  for (; m_generated <= id.index; ++m_generated) {
    m_ledger.Generate(m_flow);
  }
  m_ledger.CountSegmentSent(m_flow);
  HDR_CMN(&segment)->size() -= static_cast<int>(m_plan.size_bytes() - BytesOf(id.index));
  Marks::Put(segment, id);
}

void TcpFlow::OnSegmentReceived(const Packet& segment) {
  const Marks* marks = Marks::Of(segment);
  if (marks == nullptr) {
    return;
  }
  m_ledger.CountSegmentReceived(m_flow);
  if (marks->Id().index >= m_delivered) {
    m_ledger.NoteSegmentArrived(marks->Id(), marks->Trail());
    m_early.try_emplace(marks->Id().index, marks->Trail());
  }
  while (auto next = m_early.extract(m_delivered)) {
    m_ledger.Deliver({m_flow, m_delivered}, BytesOf(m_delivered), next.mapped());
    ++m_delivered;
  }
}

}  // namespace backhop::ns2
