// What a node's IP interfaces mean to Backhop.
#ifndef BACKHOP_INTERNAL_INTERFACES_H
#define BACKHOP_INTERNAL_INTERFACES_H

#include <vector>

#include "ns3/ipv4-route.h"
#include "ns3/ipv4-routing-protocol.h"
#include "ns3/ipv4.h"
#include "ns3/wifi-net-device.h"

namespace ns3::backhop_internal {

/** An IP interface, other than the loopback, with its first address. */
struct Interface {
  uint32_t index = 0;
  Ptr<NetDevice> device;
  Ipv4InterfaceAddress address;
  /** The device's address, as MacNumber gives it. */
  uint64_t mac = 0;
  /** Wi-Fi that is neither an access point nor its client. */
  bool adHoc = false;

  /** The subnet's broadcast address, the only one that ns-3's AODV hears. A /32 has none. */
  Ipv4Address Broadcast() const;
  /** Whether a packet for this address is for all neighbours, and so is never routed. */
  bool IsGroup(Ipv4Address destination) const;
  bool HasInSubnet(Ipv4Address other) const;
  /** Whether the two are in one subnet or on one channel, so that a frame may get across. */
  bool MayReach(const Interface& other) const;
};

/** The device as Wi-Fi, which tells what became of a frame, or null. */
Ptr<WifiNetDevice> AsWifi(Ptr<NetDevice> device);

/**
 * The interfaces that have an address, up or down, the ad hoc radios first. Protocols know the node
 * by the first one's address.
 */
std::vector<Interface> InterfacesOf(Ipv4& ipv4);

Ptr<Ipv4Route> MakeRoute(Ipv4Address from, Ipv4Address to, Ipv4Address gateway,
                         Ptr<NetDevice> device);

/** A route to a neighbour on an interface other than an ad hoc radio, or null. */
Ptr<Ipv4Route> OnLinkRoute(Ipv4& ipv4, Ipv4Address to, Ptr<NetDevice> onlyDevice);

/** Whether the node has no routing protocol but one. */
bool HasOneProtocol(Ipv4& ipv4);

/**
 * Static routing takes a radio's whole subnet to be one hop away. Ranked above `protocol`, it would
 * leave it nothing to route, so that one automatic route is removed.
 */
void RemoveSubnetRouteAbove(const Ipv4RoutingProtocol& protocol, Ipv4& ipv4,
                            const Interface& radio);

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_INTERFACES_H
