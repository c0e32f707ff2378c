#ifndef BACKHOP_MONITOR_ARRIVAL_TAP_H
#define BACKHOP_MONITOR_ARRIVAL_TAP_H

#include <functional>
#include <utility>

#include "ns3/ip-l4-protocol.h"
#include "ns3/ipv4-header.h"
#include "ns3/ipv4-interface.h"
#include "ns3/ipv6-interface.h"
#include "ns3/packet.h"

namespace ns3::backhop_monitor {

/**
 * Takes a transport protocol's place in IPv4's table, and passes everything on. The LocalDeliver
 * trace would miss what DSR hands up, and does not say whether a socket took the packet.
 */
class ArrivalTap : public IpL4Protocol {
 public:
  using Listener = std::function<void(const Packet& packet, const Ipv4Header& header, bool heard)>;

  ArrivalTap(Ptr<IpL4Protocol> transport, Listener listener)
      : m_transport(transport), m_listener(std::move(listener)) {}

  RxStatus Receive(Ptr<Packet> packet, const Ipv4Header& header,
                   Ptr<Ipv4Interface> interface) override {
    const Ptr<const Packet> whole = packet->Copy();
    const RxStatus status = m_transport->Receive(packet, header, interface);
    if (status != RX_CSUM_FAILED) {
      m_listener(*whole, header, status == RX_OK);
    }
    return status;
  }

  RxStatus Receive(Ptr<Packet> packet, const Ipv6Header& header,
                   Ptr<Ipv6Interface> interface) override {
    return m_transport->Receive(packet, header, interface);
  }

  using IpL4Protocol::ReceiveIcmp;
  void ReceiveIcmp(Ipv4Address sender, uint8_t ttl, uint8_t type, uint8_t code, uint32_t info,
                   Ipv4Address from, Ipv4Address to, const uint8_t payload[8]) override {
    m_transport->ReceiveIcmp(sender, ttl, type, code, info, from, to, payload);
  }

  int GetProtocolNumber() const override { return m_transport->GetProtocolNumber(); }
  void SetDownTarget(DownTargetCallback target) override { m_transport->SetDownTarget(target); }
  void SetDownTarget6(DownTargetCallback6 target) override { m_transport->SetDownTarget6(target); }
  DownTargetCallback GetDownTarget() const override { return m_transport->GetDownTarget(); }
  DownTargetCallback6 GetDownTarget6() const override { return m_transport->GetDownTarget6(); }

 private:
  Ptr<IpL4Protocol> m_transport;
  Listener m_listener;
};

}  // namespace ns3::backhop_monitor

#endif  // BACKHOP_MONITOR_ARRIVAL_TAP_H
