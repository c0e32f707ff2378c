#ifndef BACKHOP_INTERNAL_IP_TAP_H
#define BACKHOP_INTERNAL_IP_TAP_H

#include "interfaces.h"
#include "ns3/node.h"
#include "ns3/traffic-control-layer.h"
#include "wire.h"

namespace ns3::backhop_internal {

/**
 * Sits between a radio and IPv4, in both directions.
 *
 * Upwards, RouteInput is too late: it is not told the sender, and list routing delivers a node's
 * own packets without asking. Downwards, Backhop's frames bypass ARP and traffic control, yet must
 * fire IPv4's traces, on which FlowMonitor and users' statistics rest.
 */
class IpTap : public TrafficControlLayer {
 public:
  /** IEEE 802's local experimental EtherType, for IPv4 that other stacks must not pick up. */
  static constexpr uint16_t kPrivateEtherType = 0x88b5;

  static TypeId GetTypeId();

  /** From now on the radio's IPv4 frames go to `handler` in place of the stack. */
  static Ptr<IpTap> Install(Ptr<Ipv4> ipv4, const Radio& radio, Node::ProtocolHandler handler);

  /** Hands a datagram to IPv4, as if it had just come off the radio. */
  void PassUp(Ptr<const Packet> datagram, const Address& from);
  /** Fires IPv4's Tx trace, and sends nothing. */
  void TraceSent(const IpPacket& packet);
  /** As TraceSent, with the UnicastForward trace. The header is as it arrived. */
  void TraceForwarded(const IpPacket& packet,
                      const Ipv4RoutingProtocol::UnicastForwardCallback& forward);
  /** Lets IPv4 drop a packet whose TTL has run out, and tell its source. */
  void Expire(IpPacket packet, const Ipv4RoutingProtocol::UnicastForwardCallback& forward);

  void Send(Ptr<NetDevice> device, Ptr<QueueDiscItem> item) override;
  void Receive(Ptr<NetDevice> device, Ptr<const Packet> packet, uint16_t protocol,
               const Address& from, const Address& to, NetDevice::PacketType type) override;

 private:
  void DivertFrames(Node::ProtocolHandler handler);

  Ptr<Ipv4> m_ipv4;
  Ptr<NetDevice> m_device;
  Ptr<TrafficControlLayer> m_trafficControl;
  /** By way of the broadcast address, which needs no ARP. */
  Ptr<Ipv4Route> m_route;
  bool m_swallowing = false;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_IP_TAP_H
