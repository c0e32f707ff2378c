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
  /** Whoever routes unicast on one interface, which is called the radio though it may be a cable.
   */
  class Router {
   public:
    virtual ~Router() = default;
    virtual const inet::NetworkInterface& Radio() const = 0;
    virtual bool IsStation(inet::Ipv4Address address) const = 0;
    /** Whether the protocol's routes to this address end at this host. */
    virtual bool EndsHere(inet::Ipv4Address address) const = 0;
    /** A finished datagram from this host's stack or another of its interfaces. */
    virtual void Originate(PacketPtr datagram) = 0;
    /** A frame's payload off the air. Returns it if it is IP's own business. */
    virtual PacketPtr Receive(PacketPtr datagram) = 0;
  };

  void Attach(Router& router) { m_router = &router; }
  /** Null if nothing is attached. */
  const inet::NetworkInterface* RoutedInterface() const {
    return m_router != nullptr ? &m_router->Radio() : nullptr;
  }
  inet::IIpv4RoutingTable& Table() { return *rt; }
  /** Whether the host's ARP sends requests, as GlobalArp does not. */
  bool AsksByArp() const;
  /** Whether there are netfilter hooks, other than those by which TCP and UDP fill in checksums. */
  bool HasFilters() const;

  bool IsGroup(inet::Ipv4Address address) const;
  /** Whether unicast to this address is IP's to route, through some other interface. */
  bool IsElsewhere(inet::Ipv4Address address) const;

  /** Fills in the checksum, as this module is set to. */
  void Seal(inet::Ipv4Header& header) const;
  /** @param hidden under an EtherType that only Backhop hosts know */
  void SendFrame(PacketPtr datagram, inet::MacAddress receiver, bool hidden);
  /** For a datagram that IP will not see, so that visualizers can follow it all the same. */
  void SignalReceived(inet::Packet& datagram);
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
