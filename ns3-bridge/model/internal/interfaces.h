// What a node's IP interfaces mean to Backhop, which routes over one ad hoc radio.
#ifndef BACKHOP_INTERNAL_INTERFACES_H
#define BACKHOP_INTERNAL_INTERFACES_H

#include <optional>

#include "ns3/ipv4-route.h"
#include "ns3/ipv4-routing-protocol.h"
#include "ns3/ipv4.h"

namespace ns3::backhop_internal {

struct Radio {
  uint32_t interface;
  Ptr<NetDevice> device;
  Ipv4InterfaceAddress address;

  /** The subnet's broadcast address, the only one that ns-3's AODV hears. A /32 has none. */
  Ipv4Address Broadcast() const;
  /** Whether a packet for this address is for all neighbours, and so is never routed. */
  bool IsGroup(Ipv4Address destination) const;
};

/** The interface on Wi-Fi that is neither an access point nor its client, if it has an address. */
std::optional<Radio> FindRadio(Ipv4& ipv4);

/** Throws BadInput for a set-up that would run but not as its author meant. */
void RequireSupported(Ipv4& ipv4);

Ptr<Ipv4Route> MakeRoute(Ipv4Address from, Ipv4Address to, Ipv4Address gateway,
                         Ptr<NetDevice> device);

/** A route to a neighbour on an interface other than the radio, or null. */
Ptr<Ipv4Route> OnLinkRoute(Ipv4& ipv4, Ipv4Address to, Ptr<NetDevice> onlyDevice);

/** Whether the node has no routing protocol but one. */
bool HasOneProtocol(Ipv4& ipv4);

/**
 * Static routing takes a whole subnet to be one hop away. Ranked above `protocol`, it would leave
 * it nothing to route, so that one automatic route is removed.
 */
void RemoveSubnetRouteAbove(const Ipv4RoutingProtocol& protocol, Ipv4& ipv4, const Radio& radio);

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_INTERFACES_H
