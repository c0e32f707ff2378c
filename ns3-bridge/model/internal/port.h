#ifndef BACKHOP_INTERNAL_PORT_H
#define BACKHOP_INTERNAL_PORT_H

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "ip-tap.h"
#include "ns3/backhop-routing-protocol.h"
#include "outlets.h"
#include "sensing.h"
#include "session/session.h"
#include "wire.h"

namespace ns3 {

/** Moves one node's packets between its devices, its IP stack and its side of the session. */
class BackhopPort final : public backhop::Port {
 public:
  using IpPacket = backhop_internal::IpPacket;
  using Interface = backhop_internal::Interface;

  explicit BackhopPort(BackhopRoutingProtocol& routing);

  /** Takes on the node's present interfaces. */
  void Update(const std::vector<Interface>& interfaces, bool singleQueue);
  /** Starts the protocol, which knows the node by this interface's addresses. */
  void Up(const Interface& identity, backhop::v1::NodeUp up);
  const Interface& GetIdentity() const { return m_identity; }
  backhop::Node& GetNode() { return m_node; }

  /** RouteOutput has answered with this loopback route. */
  void ExpectOwnPacket(Ptr<Ipv4Route> route);
  /** Gives the agent a packet that RouteInput got from this device. */
  void Route(const IpPacket& packet, Ptr<const NetDevice> from,
             const Ipv4RoutingProtocol::UnicastForwardCallback& forward);
  /** How a unicast to this neighbour would leave. */
  std::optional<backhop_internal::Leg> WayTo(Ipv4Address nextHop, Ipv4Address destination) const;
  std::vector<Ptr<const Packet>> GetHeldPackets() const;

  bool CanSend() const override;
  bool HasOwnQueue(const backhop::Frame& frame) const override;
  void Send(const backhop::Frame& frame) override;
  void Deliver(backhop::Datagram& datagram) override;
  void Dropped(backhop::Datagram& datagram, backhop::v1::Drop::Reason reason,
               bool lastCopy) override;
  std::optional<backhop::Motion> ReadMotion() override;
  std::optional<double> ReadJoules() override;
  void PrepareSenses() override;

 private:
  using Leg = backhop_internal::Leg;
  struct Held;
  enum class Origin { kOwnStack, kOtherRouting, kUnicastFrame, kBroadcastFrame };

  /** What the device knows of a frame, and IP does not. */
  struct Arrival {
    Ptr<NetDevice> device;
    Address from;
    /** The sender as protocols know it. */
    uint64_t senderMac;
    bool broadcast;
    std::string attached;
    std::optional<double> signalDbm;
  };

  const backhop_internal::Directory& GetDirectory() const;
  std::shared_ptr<Held> Hold(const IpPacket& packet, Origin origin) const;
  void Originate(const IpPacket& packet, Origin origin);
  /** Lets IPv4 drop a packet whose TTL has run out, and tell its source. */
  void Expire(IpPacket packet);

  void OnFrame(Ptr<NetDevice> device, Ptr<const Packet> frame, uint16_t etherType,
               const Address& from, const Address& to, NetDevice::PacketType type);
  bool TakeControl(const IpPacket& packet, const Arrival& arrival, const Interface& interface);
  void TakeData(const IpPacket& packet, Arrival arrival);
  void ReadControl(const IpPacket& packet, uint16_t port, backhop::v1::Control& control) const;
  void Overhear(backhop::Node::Overheard frame, const IpPacket& packet, std::string attached);

  std::vector<Leg> LegsOf(const backhop::Frame& frame) const;
  IpPacket PrepareControl(const backhop::v1::Control& control, const Leg& leg);
  std::vector<IpPacket> PrepareData(Held& held, bool hasAttached, const Leg& leg);
  backhop_internal::Outgoing Addressed(IpPacket packet, const backhop::v1::Transmit& transmit,
                                       const Leg& leg) const;
  void Finished(uint64_t frameId, backhop::MacResult result) { m_node.Finished(frameId, result); }

  BackhopRoutingProtocol& m_routing;
  Interface m_identity;
  backhop::Node& m_node;
  backhop_internal::Outlets m_outlets;
  Ptr<backhop_internal::IpTap> m_tap;
  /** Empty unless the protocol asks for signal strengths or overheard frames. */
  std::map<Ptr<NetDevice>, backhop_internal::RadioWatch> m_watches;
  /** Set while a frame for another node is on its way through IP to RouteInput. */
  std::optional<Arrival> m_arrival;
  Ipv4RoutingProtocol::UnicastForwardCallback m_forward;
  uint16_t m_controlIdentification = 0;
  bool m_portsNoted = false;
};

}  // namespace ns3

#endif  // BACKHOP_INTERNAL_PORT_H
