#ifndef BACKHOP_INTERNAL_IP_TAP_H
#define BACKHOP_INTERNAL_IP_TAP_H

#include <functional>
#include <optional>
#include <set>

#include "interfaces.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/node.h"
#include "ns3/traffic-control-layer.h"
#include "wire.h"

namespace ns3::backhop_internal {

/**
 * Sits between a node's devices and IPv4, in both directions.
 *
 * Upwards, RouteInput is too late: it is not told the sender, and list routing delivers a node's
 * own packets without asking. Downwards, Backhop's frames bypass IPv4 and ARP, yet must fire IPv4's
 * traces once for each hop, since FlowMonitor and users' statistics rest on them.
 */
class IpTap : public TrafficControlLayer {
 public:
  using FrameTrace = TracedCallback<Ptr<const Packet>, Ptr<Ipv4>, uint32_t>;

  /** IEEE 802's local experimental EtherType, for IPv4 that other stacks must not pick up. */
  static constexpr uint16_t kPrivateEtherType = 0x88b5;

  static TypeId GetTypeId();

  /** @param originate gets the packets that CatchOwnPacket catches, each in an event of its own */
  IpTap(Ptr<Ipv4> ipv4, Node::ProtocolHandler handler,
        std::function<void(const IpPacket&)> originate);

  /** From here on the interface's IPv4 frames go to the handler in place of the stack. */
  void Divert(const Interface& interface);

  /**
   * Takes the packet that is about to follow this loopback route, before IPv4 traces it as sent and
   * received. One that is missed still comes to RouteInput.
   *
   * @param detour any diverted interface that is up
   */
  void CatchOwnPacket(Ptr<Ipv4Route> route, const Interface& detour);

  /** Hands a datagram to IPv4, as if it had just come off the device. */
  void PassUp(Ptr<NetDevice> device, Ptr<const Packet> datagram, const Address& from);

  void TraceSent(const IpPacket& packet, const Interface& interface);
  void TraceReceived(const IpPacket& packet, const Interface& interface);
  void TraceForwarded(const IpPacket& packet, const Interface& interface);
  void TraceUnroutable(const IpPacket& packet);

  void Send(Ptr<NetDevice> device, Ptr<QueueDiscItem> item) override;
  void Receive(Ptr<NetDevice> device, Ptr<const Packet> packet, uint16_t protocol,
               const Address& from, const Address& to, NetDevice::PacketType type) override;

 private:
  void OnSendOutgoing(const Ipv4Header& header, Ptr<const Packet> payload, uint32_t interface);
  void Originate(const IpPacket& packet) { m_originate(packet); }

  Ptr<Ipv4L3Protocol> m_ip;
  Ptr<TrafficControlLayer> m_trafficControl;
  Node::ProtocolHandler m_handler;
  std::function<void(const IpPacket&)> m_originate;
  std::set<Ptr<NetDevice>> m_diverted;

  Ptr<Ipv4Route> m_ownRoute;
  uint32_t m_detour = 0;
  /** Set from IPv4's SendOutgoing to the end of that call, while the Tx trace is set aside. */
  std::optional<IpPacket> m_caught;
  FrameTrace m_txSetAside;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_IP_TAP_H
