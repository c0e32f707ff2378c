#ifndef BACKHOP_OMNET_IP_H
#define BACKHOP_OMNET_IP_H

#include <memory>

#include "inet/networklayer/ipv4/Ipv4.h"

namespace backhop::omnet {

using PacketPtr = std::unique_ptr<inet::Packet>;

/**
 * BackhopIpv4.ned. Netfilter hooks would not do: they see a datagram before it has its checksums
 * and is fragmented, lose what is attached after it, and cannot name the next hop's MAC.
 */
class Ip : public inet::Ipv4 {
 public:
  /** Whoever routes unicast on the radio. */
  class Router {
   public:
    virtual ~Router() = default;
    virtual const inet::NetworkInterface& Radio() const = 0;
    virtual bool IsStation(inet::Ipv4Address address) const = 0;
    /** A finished datagram from this host's stack or another of its interfaces. */
    virtual void Originate(PacketPtr datagram) = 0;
    /** A frame's payload off the air. Returns it if it is IP's own business. */
    virtual PacketPtr Receive(PacketPtr datagram) = 0;
  };

  void Attach(Router& router) { m_router = &router; }
  bool IsAttached() const { return m_router != nullptr; }

  bool IsGroup(inet::Ipv4Address address) const;
  /** Whether unicast to this address is IP's to route, through some other interface. */
  bool IsElsewhere(inet::Ipv4Address address) const;

  /** Fills in the checksum, as this module is set to. */
  void Seal(inet::Ipv4Header& header) const;
  /** @param hidden under an EtherType that only Backhop hosts know */
  void SendFrame(PacketPtr datagram, inet::MacAddress receiver, bool hidden);
  /** Takes a datagram as if it had just come off the air. */
  void DeliverUp(PacketPtr datagram);

 protected:
  void initialize(int stage) override;
  void handleIncomingDatagram(inet::Packet* packet) override;
  void routeUnicastPacket(inet::Packet* packet) override;
  void sendDatagramToOutput(inet::Packet* packet) override;

 private:
  Router* m_router = nullptr;
  const inet::Protocol* m_hiddenIpv4 = nullptr;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_IP_H
