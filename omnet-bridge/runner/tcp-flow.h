#ifndef BACKHOP_OMNET_RUNNER_TCP_FLOW_H
#define BACKHOP_OMNET_RUNNER_TCP_FLOW_H

#include <list>
#include <map>

#include "inet/transportlayer/contract/tcp/TcpSocket.h"
#include "inet/transportlayer/tcp_common/TcpHeader.h"
#include "run/ledger.h"
#include "runner/host-driver.h"

namespace backhop::omnet {

/** One TcpPlan, at both its ends. Offsets count the bytes of its stream from zero. */
class TcpFlow : private inet::TcpSocket::ICallback {
 public:
  TcpFlow(const v1::RunPlan& plan, int flow, const Hosts& hosts, run::Ledger& ledger);

 private:
  using OnSegment = void (TcpFlow::*)(inet::Packet&, const inet::tcp::TcpHeader&);

  void Watch(HostDriver& host, omnetpp::simsignal_t signal, bool fromReceiver, OnSegment onSegment);
  inet::TcpSocket& Adopt(inet::TcpSocket& socket, HostDriver& host);
  void Connect();
  void WriteSoon();
  void Write();
  void OnSent(inet::Packet& segment, const inet::tcp::TcpHeader& header);
  void OnReceived(inet::Packet& segment, const inet::tcp::TcpHeader& header);
  void OnAcknowledged(inet::Packet& segment, const inet::tcp::TcpHeader& header);
  int64_t OffsetOf(uint32_t sequence) const;

  void socketAvailable(inet::TcpSocket* listener, inet::TcpAvailableInfo* caller) override;
  void socketEstablished(inet::TcpSocket* /*socket*/) override { WriteSoon(); }
  void socketDataArrived(inet::TcpSocket* socket, inet::Packet* packet, bool urgent) override;
  void socketFailure(inet::TcpSocket* socket, int code) override;
  void socketPeerClosed(inet::TcpSocket* /*socket*/) override {}
  void socketClosed(inet::TcpSocket* /*socket*/) override {}
  void socketStatusArrived(inet::TcpSocket* /*socket*/, inet::TcpStatusInfo* /*status*/) override {}
  void socketDeleted(inet::TcpSocket* /*socket*/) override {}

  const v1::FlowPlan& m_plan;
  uint32_t m_flow;
  int m_port;
  HostDriver& m_from;
  HostDriver& m_to;
  run::Ledger& m_ledger;

  /** The sequence number of offset zero. */
  uint32_t m_firstSequence = 0;
  int64_t m_written = 0;
  int64_t m_sent = 0;
  int64_t m_acknowledged = 0;
  int64_t m_read = 0;
  /** By packet, for those that have arrived and that the application does not have yet. */
  std::map<uint32_t, run::Trail> m_trails;

  inet::TcpSocket* m_sender = nullptr;
  std::list<inet::TcpSocket> m_sockets;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_RUNNER_TCP_FLOW_H
