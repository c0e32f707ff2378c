#include "runner/tcp-arrivals.h"

#include "ns3/ipv4-interface.h"
#include "ns3/ipv4.h"
#include "ns3/tcp-header.h"
#include "ns3/tcp-l4-protocol.h"
#include "runner/packet-marks.h"

namespace backhop::run {
namespace {

/** Stands in TCP's place in the IP stack. */
class TcpArrivals : public ns3::TcpL4Protocol {
 public:
  TcpArrivals(const ns3::Ptr<ns3::TcpL4Protocol>& tcp, Ledger& ledger)
      : m_tcp(tcp), m_ledger(ledger) {}

  using TcpL4Protocol::Receive;
  RxStatus Receive(ns3::Ptr<ns3::Packet> segment, const ns3::Ipv4Header& ip,
                   ns3::Ptr<ns3::Ipv4Interface> interface) override {
    // No flow has cause for a reset. Under ns-3's DSR stray ones come all the same, and one that
    // reaches a listening socket crashes it.
    ns3::TcpHeader header;
    segment->PeekHeader(header);
    if ((header.GetFlags() & ns3::TcpHeader::RST) != 0) {
      return RX_OK;
    }
    if (const Marks marks = Marks::Of(*segment); marks.id) {
      m_ledger.CountSegmentReceived(marks.id->flow);
    }
    return m_tcp->Receive(segment, ip, interface);
  }

 private:
  ns3::Ptr<ns3::TcpL4Protocol> m_tcp;
  Ledger& m_ledger;
};

}  // namespace

void WatchTcpArrivals(ns3::Node& node, Ledger& ledger) {
  node.GetObject<ns3::Ipv4>()->Insert(
      ns3::CreateObject<TcpArrivals>(node.GetObject<ns3::TcpL4Protocol>(), ledger));
}

}  // namespace backhop::run
