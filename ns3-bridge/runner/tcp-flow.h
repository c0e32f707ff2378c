#ifndef BACKHOP_RUNNER_TCP_FLOW_H
#define BACKHOP_RUNNER_TCP_FLOW_H

#include <optional>

#include "ns3/socket.h"
#include "ns3/tcp-header.h"
#include "run/ledger.h"
#include "runner/network.h"

namespace backhop::run {

/** A bulk transfer over ns-3's TCP, set up as ns-2's Newreno agent and plain sink. */
class TcpFlow {
 public:
  TcpFlow(const v1::RunPlan& plan, int flow, const Network& network, Ledger& ledger);
  TcpFlow(const TcpFlow&) = delete;
  TcpFlow& operator=(const TcpFlow&) = delete;

 private:
  ns3::Ptr<ns3::Socket> MakeSocket(uint32_t node) const;
  void Listen();
  void Connect();
  void IgnoreEchoesOfRetransmissions();
  void HeedDuplicateAcks(bool heed);
  void WriteSegment();
  void OnSegmentSent(const ns3::Packet& segment, const ns3::TcpHeader& header);
  void OnSegmentReceived(const ns3::Packet& segment);
  void Read(ns3::Ptr<ns3::Socket> socket);

  const v1::FlowPlan& m_plan;
  uint32_t m_flow;
  const Network& m_network;
  Ledger& m_ledger;
  ns3::Ptr<ns3::Socket> m_listener;
  ns3::Ptr<ns3::Socket> m_sender;
  uint16_t m_port = 0;
  uint64_t m_written = 0;
  uint64_t m_sent = 0;
  uint64_t m_read = 0;
  /** What had been sent at the last sign of a loss, until an ACK covers more. */
  std::optional<ns3::SequenceNumber32> m_recover;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_TCP_FLOW_H
