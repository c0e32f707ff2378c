#include "runner/tcp-flow.h"

#include <algorithm>
#include <limits>

#include "ns3/boolean.h"
#include "ns3/inet-socket-address.h"
#include "ns3/tcp-congestion-ops.h"
#include "ns3/tcp-l4-protocol.h"
#include "ns3/tcp-recovery-ops.h"
#include "ns3/tcp-socket-base.h"
#include "ns3/uinteger.h"
#include "run/plan.h"
#include "runner/measurement.h"
#include "runner/packet-marks.h"

namespace backhop::run {
namespace {

using SocketPtr = ns3::Ptr<ns3::Socket>;

template <typename Function>
void TraceSegments(const SocketPtr& socket, const std::string& source, Function function) {
  using Base = ns3::Ptr<const ns3::TcpSocketBase>;
  Trace<ns3::Ptr<const ns3::Packet>, const ns3::TcpHeader&, Base>(
      socket, source,
      [function](ns3::Ptr<const ns3::Packet> segment, const ns3::TcpHeader& header, Base) {
        if (segment->GetSize() > 0) {
          function(*segment, header);
        }
      });
}

}  // namespace

TcpFlow::TcpFlow(const v1::RunPlan& plan, int flow, const Network& network, Ledger& ledger)
    : m_plan(plan.flows(flow)), m_flow(flow), m_network(network), m_ledger(ledger) {
  Listen();
  At(m_plan.tcp().start_ns(), m_plan.from(), [this] { Connect(); });
}

SocketPtr TcpFlow::MakeSocket(uint32_t node) const {
  auto tcp = m_network.Node(node)->GetObject<ns3::TcpL4Protocol>();
  SocketPtr socket =
      tcp->CreateSocket(ns3::TcpNewReno::GetTypeId(), ns3::TcpClassicRecovery::GetTypeId());
  uint32_t window = m_plan.tcp().window_segments() * m_plan.size_bytes();
  socket->SetAttribute("SegmentSize", ns3::UintegerValue(m_plan.size_bytes()));
  // The send buffer is the window. ns-3.37 crashes if duplicate ACKs come while the receiver's
  // window is exactly full, so that one is never reached.
  socket->SetAttribute("SndBufSize", ns3::UintegerValue(window));
  socket->SetAttribute("RcvBufSize", ns3::UintegerValue(2 * window));
  socket->SetAttribute("WindowScaling", ns3::BooleanValue(2 * window > 0xffff));
  socket->SetAttribute("Sack", ns3::BooleanValue(false));
  socket->SetAttribute("Timestamp", ns3::BooleanValue(false));
  socket->SetAttribute("DelAckCount", ns3::UintegerValue(1));
  socket->SetAttribute("InitialCwnd", ns3::UintegerValue(2));
  socket->SetAttribute("InitialSlowStartThreshold", ns3::UintegerValue(window));
  socket->SetAttribute("MinRto", ns3::TimeValue(ns3::MilliSeconds(200)));
  socket->SetAttribute("ClockGranularity", ns3::TimeValue(ns3::MilliSeconds(10)));
  // ns-2's TCP never gives up. Each SYN waits twice as long as the last, so 30 are for ever.
  socket->SetAttribute("ConnCount", ns3::UintegerValue(30));
  socket->SetAttribute("DataRetries", ns3::UintegerValue(std::numeric_limits<int32_t>::max()));
  return socket;
}

void TcpFlow::Listen() {
  m_listener = MakeSocket(m_plan.to());
  ns3::Address bound;
  if (m_listener->Bind() != 0 || m_listener->GetSockName(bound) != 0) {
    throw BadInput("node " + std::to_string(m_plan.to()) + " has more TCP flows than ports");
  }
  m_port = ns3::InetSocketAddress::ConvertFrom(bound).GetPort();
  m_listener->Listen();
  // The accepted socket is a copy of the listener, with its traces.
  TraceSegments(m_listener, "Rx", [this](const ns3::Packet& segment, const ns3::TcpHeader&) {
    OnSegmentReceived(segment);
  });
  m_listener->SetAcceptCallback(
      ns3::MakeNullCallback<bool, SocketPtr, const ns3::Address&>(),
      ns3::Callback<void, SocketPtr, const ns3::Address&>(
          [this](SocketPtr socket, const ns3::Address&) {
            socket->SetRecvCallback(ns3::MakeCallback(&TcpFlow::Read, this));
          }));
}

void TcpFlow::Connect() {
  if (NowNs() >= m_plan.tcp().stop_ns()) {
    return;
  }
  m_sender = MakeSocket(m_plan.from());
  TraceSegments(m_sender, "Tx", [this](const ns3::Packet& segment, const ns3::TcpHeader& header) {
    OnSegmentSent(segment, header);
  });
  IgnoreEchoesOfRetransmissions();
  // Called once connected, and whenever an ACK makes room.
  m_sender->SetSendCallback(
      ns3::Callback<void, SocketPtr, uint32_t>([this](SocketPtr, uint32_t) { WriteSegment(); }));
  // A proactive protocol refuses a destination until it has a route there.
  if (m_network.IsDown(m_plan.from()) ||
      m_sender->Connect(ns3::InetSocketAddress(ns3::Ipv4Address(AddressOf(m_plan.to())), m_port)) !=
          0) {
    constexpr int64_t kRetryNs = 1'000'000'000;
    At(NowNs() + kRetryNs, m_plan.from(), [this] { Connect(); });
  }
}

// RFC 6582 section 4, as in ns-2 and INET. Segments that were repeated needlessly come back as
// duplicate ACKs. ns-3 takes those for a new loss, and repeats each following window in its turn.
void TcpFlow::IgnoreEchoesOfRetransmissions() {
  using State = ns3::TcpSocketState;
  Trace<State::TcpCongState_t, State::TcpCongState_t>(
      m_sender, "CongState", [this](State::TcpCongState_t, State::TcpCongState_t state) {
        if (state == State::CA_RECOVERY || state == State::CA_LOSS) {
          m_recover = ns3::SequenceNumber32(static_cast<uint32_t>(m_sent) + 1);
          HeedDuplicateAcks(false);
        }
      });
  using Base = ns3::Ptr<const ns3::TcpSocketBase>;
  Trace<ns3::Ptr<const ns3::Packet>, const ns3::TcpHeader&, Base>(
      m_sender, "Rx", [this](ns3::Ptr<const ns3::Packet>, const ns3::TcpHeader& header, Base) {
        if (m_recover && header.GetAckNumber() > *m_recover) {
          m_recover.reset();
          HeedDuplicateAcks(true);
        }
      });
}

// Limited transmit goes too: ns-3 books each duplicate as a later segment that has arrived.
void TcpFlow::HeedDuplicateAcks(bool heed) {
  constexpr uint32_t kUsualDuplicates = 3;
  constexpr uint32_t kMoreThanEverCome = 1'000'000;
  m_sender->SetAttribute("ReTxThreshold",
                         ns3::UintegerValue(heed ? kUsualDuplicates : kMoreThanEverCome));
  m_sender->SetAttribute("LimitedTransmit", ns3::BooleanValue(heed));
}

// The socket is kept one segment ahead, so that the flow ends when it is meant to.
void TcpFlow::WriteSegment() {
  uint64_t limit = m_plan.tcp().max_bytes();
  uint64_t bytes = m_plan.size_bytes();
  if (limit > 0) {
    bytes = std::min(bytes, limit - m_written);
  }
  if (bytes > 0 && m_written == m_sent && bytes <= m_sender->GetTxAvailable() &&
      NowNs() < m_plan.tcp().stop_ns()) {
    if (m_sender->Send(ns3::Create<ns3::Packet>(bytes)) < 0) {
      throw std::logic_error("TCP refused a segment of flow " + std::to_string(m_flow));
    }
    m_written += bytes;
  }
}

void TcpFlow::OnSegmentSent(const ns3::Packet& segment, const ns3::TcpHeader& header) {
  // The stream's first byte has the number 1, and numbers wrap.
  uint32_t behind = static_cast<uint32_t>(m_sent) + 1 - header.GetSequenceNumber().GetValue();
  uint64_t offset = m_sent - behind;
  PacketId id{m_flow, static_cast<uint32_t>(offset / m_plan.size_bytes())};
  if (offset == m_sent && offset % m_plan.size_bytes() == 0) {
    m_ledger.Generate(m_flow);
    At(NowNs(), m_plan.from(), [this] { WriteSegment(); });
  } else {
    m_ledger.Regenerate(id);
  }
  m_sent = std::max(m_sent, offset + segment.GetSize());
  m_ledger.CountSegmentSent(m_flow);
  MarkPayload(segment, id);
}

void TcpFlow::OnSegmentReceived(const ns3::Packet& segment) {
  if (Marks marks = Marks::Of(segment); marks.id) {
    m_ledger.NoteSegmentArrived(*marks.id, marks.trail);
  }
}

void TcpFlow::Read(SocketPtr socket) {
  uint32_t size = m_plan.size_bytes();
  while (ns3::Ptr<ns3::Packet> piece = socket->Recv(size - m_read % size, 0)) {
    if (piece->GetSize() == 0) {
      return;
    }
    m_read += piece->GetSize();
    if (m_read % size == 0 || m_read == m_plan.tcp().max_bytes()) {
      auto index = static_cast<uint32_t>((m_read - 1) / size);
      m_ledger.Deliver({m_flow, index}, m_read - uint64_t{index} * size, Marks::Of(*piece).trail);
    }
  }
}

}  // namespace backhop::run
