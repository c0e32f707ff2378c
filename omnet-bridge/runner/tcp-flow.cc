#include "runner/tcp-flow.h"

#include <algorithm>

#include "inet/common/ProtocolTag_m.h"
#include "inet/common/packet/chunk/ByteCountChunk.h"
#include "model/agent.h"
#include "run/plan.h"
#include "runner/new-reno.h"
#include "runner/packet-marks.h"

namespace backhop::omnet {
namespace {

using inet::tcp::TcpHeader;

int64_t PayloadBytes(const inet::Packet& segment, const TcpHeader& header) {
  return segment.getByteLength() - header.getHeaderLength().get();
}

}  // namespace

TcpFlow::TcpFlow(const v1::RunPlan& plan, int flow, const Hosts& hosts, run::Ledger& ledger)
    : m_plan(plan.flows(flow)),
      m_flow(flow),
      m_port(kFirstTcpPort + flow),
      m_from(*hosts[m_plan.from()]),
      m_to(*hosts[m_plan.to()]),
      m_ledger(ledger) {
  Watch(m_from, inet::packetReceivedFromUpperSignal, false, &TcpFlow::OnSent);
  Watch(m_to, inet::packetSentToUpperSignal, false, &TcpFlow::OnReceived);
  Watch(m_from, inet::packetSentToUpperSignal, true, &TcpFlow::OnAcknowledged);
  m_to.At(0, [this] {
    inet::TcpSocket& listener = Adopt(m_sockets.emplace_back(), m_to);
    listener.bind(m_port);
    listener.listen();
  });
  m_from.At(m_plan.tcp().start_ns(), [this] { Connect(); });
}

// A socket tells nothing of segments, so they are watched between TCP and IP.
void TcpFlow::Watch(HostDriver& host, omnetpp::simsignal_t signal, bool fromReceiver,
                    OnSegment onSegment) {
  host.Observe(host.Part("ipv4.ip"), signal, [=](omnetpp::cObject& object, omnetpp::cObject*) {
    auto& packet = static_cast<inet::Packet&>(object);
    if (packet.getTag<inet::PacketProtocolTag>()->getProtocol() == &inet::Protocol::tcp) {
      const auto header = packet.peekAtFront<TcpHeader>();
      if ((fromReceiver ? header->getSrcPort() : header->getDestPort()) == m_port) {
        (this->*onSegment)(packet, *header);
      }
    }
  });
}

inet::TcpSocket& TcpFlow::Adopt(inet::TcpSocket& socket, HostDriver& host) {
  socket.setOutputGate(host.gate("socketOut"));
  socket.setCallback(this);
  host.Serve(socket);
  return socket;
}

void TcpFlow::socketAvailable(inet::TcpSocket* listener, inet::TcpAvailableInfo* caller) {
  Adopt(m_sockets.emplace_back(caller), m_to);
  listener->accept(caller->getNewSocketId());
}

void TcpFlow::Connect() {
  if (NowNs() < m_plan.tcp().stop_ns()) {
    m_sender = &Adopt(m_sockets.emplace_back(), m_from);
    m_sender->connect(inet::Ipv4Address(run::AddressOf(m_plan.to())), m_port);
  }
}

// Either end gives up a handshake after 75 s, when the receiver has read nothing yet.
void TcpFlow::socketFailure(inet::TcpSocket* socket, int /*code*/) {
  if (socket == m_sender) {
    if (m_read > 0) {
      throw std::logic_error("TCP lost the connection of flow " + std::to_string(m_flow));
    }
    m_written = 0;
    Connect();
  }
}

void TcpFlow::WriteSoon() {
  m_from.At(NowNs(), [this] { Write(); });
}

// The socket is kept one segment ahead, so that the flow ends when it is meant to.
void TcpFlow::Write() {
  const int64_t size = m_plan.size_bytes();
  const auto limit = static_cast<int64_t>(m_plan.tcp().max_bytes());
  const int64_t bytes = limit > 0 ? std::min(size, limit - m_written) : size;
  const bool room = m_written + bytes - m_acknowledged <= size * m_plan.tcp().window_segments();
  if (bytes > 0 && room && m_written <= m_sent && NowNs() < m_plan.tcp().stop_ns() &&
      m_sender->getState() == inet::TcpSocket::CONNECTED) {
    m_sender->send(
        new inet::Packet("data", inet::makeShared<inet::ByteCountChunk>(inet::B(bytes), 0)));
    m_written += bytes;
  }
}

// Sequence numbers wrap, but none is far from the last one sent.
int64_t TcpFlow::OffsetOf(uint32_t sequence) const {
  return m_sent + static_cast<int32_t>(sequence - m_firstSequence - static_cast<uint32_t>(m_sent));
}

void TcpFlow::OnSent(inet::Packet& segment, const TcpHeader& header) {
  if (header.getSynBit()) {
    m_firstSequence = header.getSequenceNo() + 1;
  }
  const int64_t bytes = PayloadBytes(segment, header);
  if (bytes == 0) {
    return;
  }
  const int64_t offset = OffsetOf(header.getSequenceNo());
  const run::PacketId id{m_flow, static_cast<uint32_t>(offset / m_plan.size_bytes())};
  if (offset == m_sent && offset % m_plan.size_bytes() == 0) {
    m_ledger.Generate(m_flow);
  } else {
    m_ledger.Regenerate(id);
  }
  m_sent = std::max(m_sent, offset + bytes);
  m_ledger.CountSegmentSent(m_flow);
  Marks::Put(segment, id);
  WriteSoon();
}

void TcpFlow::OnAcknowledged(inet::Packet& /*segment*/, const TcpHeader& header) {
  if (header.getAckBit() && !header.getSynBit() && !header.getRstBit()) {
    m_acknowledged = std::max(m_acknowledged, OffsetOf(header.getAckNo()));
    WriteSoon();
  }
}

void TcpFlow::OnReceived(inet::Packet& segment, const TcpHeader& /*header*/) {
  if (const auto marks = Marks::Of(segment); marks && marks->id) {
    m_ledger.CountSegmentReceived(m_flow);
    m_ledger.NoteSegmentArrived(*marks->id, marks->trail);
    if (marks->id->index >= m_read / m_plan.size_bytes()) {
      m_trails.emplace(marks->id->index, marks->trail);
    }
  }
}

void TcpFlow::socketDataArrived(inet::TcpSocket* /*socket*/, inet::Packet* packet,
                                bool /*urgent*/) {
  m_read += packet->getByteLength();
  delete packet;
  const bool complete = static_cast<uint64_t>(m_read) == m_plan.tcp().max_bytes();
  const int64_t size = m_plan.size_bytes();
  while (!m_trails.empty()) {
    const auto& [index, trail] = *m_trails.begin();
    const int64_t bytes = std::min(size, m_read - index * size);
    if (bytes < size && !complete) {
      return;
    }
    m_ledger.Deliver({m_flow, index}, bytes, trail);
    m_trails.erase(m_trails.begin());
  }
}

}  // namespace backhop::omnet
