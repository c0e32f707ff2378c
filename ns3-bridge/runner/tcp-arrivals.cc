#include "runner/tcp-arrivals.h"

#include "ns3/ipv4-interface.h"
#include "ns3/ipv4.h"
#include "ns3/tcp-header.h"
#include "ns3/tcp-l4-protocol.h"
#include "run/plan.h"
#include "runner/packet-marks.h"

namespace backhop::run {
namespace {

/** Stands in TCP's place in the IP stack. */
class TcpArrivals : public ns3::TcpL4Protocol {
 public:
  TcpArrivals(const ns3::Ptr<ns3::TcpL4Protocol>& tcp, const v1::RunPlan& plan, Ledger& ledger)
      : m_tcp(tcp), m_plan(plan), m_ledger(ledger) {}

  using TcpL4Protocol::Receive;
  RxStatus Receive(ns3::Ptr<ns3::Packet> segment, const ns3::Ipv4Header& ip,
                   ns3::Ptr<ns3::Ipv4Interface> interface) override {
    // ns-3's DSR hands up some segments under other addresses than they were sent with. Such data
    // could join another flow's stream, and the reset that answers it crashes a listening socket.
    ns3::TcpHeader header;
    segment->PeekHeader(header);
    if ((header.GetFlags() & ns3::TcpHeader::RST) != 0) {
      return RX_OK;
    }
    if (const Marks marks = Marks::Of(*segment); marks.id) {
      const v1::FlowPlan& flow = m_plan.flows(static_cast<int>(marks.id->flow));
      if (ip.GetSource().Get() != AddressOf(flow.from()) ||
          ip.GetDestination().Get() != AddressOf(flow.to())) {
        return RX_OK;
      }
      m_ledger.CountSegmentReceived(marks.id->flow);
    }
    return m_tcp->Receive(segment, ip, interface);
  }

 private:
  ns3::Ptr<ns3::TcpL4Protocol> m_tcp;
  const v1::RunPlan& m_plan;
  Ledger& m_ledger;
};

}  // namespace

void WatchTcpArrivals(ns3::Node& node, const v1::RunPlan& plan, Ledger& ledger) {
  node.GetObject<ns3::Ipv4>()->Insert(
      ns3::CreateObject<TcpArrivals>(node.GetObject<ns3::TcpL4Protocol>(), plan, ledger));
}

}  // namespace backhop::run
