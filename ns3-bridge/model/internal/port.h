#ifndef BACKHOP_INTERNAL_PORT_H
#define BACKHOP_INTERNAL_PORT_H

#include <optional>
#include <string>
#include <vector>

#include "interfaces.h"
#include "ip-tap.h"
#include "mac-feed.h"
#include "ns3/backhop-routing-protocol.h"
#include "session/session.h"
#include "wire.h"

namespace ns3 {

/** Moves one node's packets between its radio, its IP stack and its side of the session. */
class BackhopPort final : public backhop::Port {
 public:
  using IpPacket = backhop_internal::IpPacket;
  using Radio = backhop_internal::Radio;

  BackhopPort(BackhopRoutingProtocol& routing, const Radio& radio);

  void Up(const Radio& radio, backhop::v1::NodeUp up);
  backhop::Node& GetNode() { return m_node; }
  const Radio& GetRadio() const { return m_radio; }

  /** Gives the agent a packet that RouteInput got from this device. */
  void Route(const IpPacket& packet, Ptr<const NetDevice> from,
             const Ipv4RoutingProtocol::UnicastForwardCallback& forward,
             const Ipv4RoutingProtocol::ErrorCallback& fail);
  std::vector<Ptr<const Packet>> GetHeldPackets() const;

  bool CanSend() const override { return m_feed.HasRoom(); }
  void Send(const backhop::Frame& frame) override;
  void Deliver(backhop::Datagram& datagram) override;
  void Dropped(backhop::Datagram& datagram, backhop::v1::Drop::Reason reason,
               bool lastCopy) override;

 private:
  struct Held;
  /** What the radio knows of a frame, and IP does not. */
  struct Arrival {
    uint64_t senderMac;
    bool broadcast;
    std::string attached;
  };

  void OnFrame(Ptr<NetDevice> device, Ptr<const Packet> frame, uint16_t etherType,
               const Address& from, const Address& to, NetDevice::PacketType type);
  bool TakeControl(const Ipv4Header& header, Packet& payload, const Arrival& arrival);
  void TakeData(const IpPacket& packet, Arrival arrival);
  IpPacket PrepareControl(const backhop::v1::Transmit& transmit);
  IpPacket PrepareData(Held& held);

  BackhopRoutingProtocol& m_routing;
  Radio m_radio;
  uint64_t m_ownMac;
  backhop::Node& m_node;
  backhop_internal::MacFeed m_feed;
  Ptr<backhop_internal::IpTap> m_tap;
  /** Set while a frame for another node is on its way through IP to RouteInput. */
  std::optional<Arrival> m_arrival;
  Ipv4RoutingProtocol::UnicastForwardCallback m_forward;
  Ipv4RoutingProtocol::ErrorCallback m_fail;
  uint16_t m_controlIdentification = 0;
};

}  // namespace ns3

#endif  // BACKHOP_INTERNAL_PORT_H
