#ifndef BACKHOP_OMNET_ROUTE_MIRROR_H
#define BACKHOP_OMNET_ROUTE_MIRROR_H

#include <functional>

#include "inet/networklayer/ipv4/IIpv4RoutingTable.h"
#include "session/host.h"

namespace backhop::omnet {

/** Keeps a copy of the protocol's valid routes in INET's routing table. Nothing routes by it. */
class RouteMirror {
 public:
  using Query = std::function<v1::Table()>;

  /** @param window how long after an event the agent may hear of it */
  RouteMirror(omnetpp::cSimpleModule& owner, inet::IIpv4RoutingTable& table,
              inet::NetworkInterface& interface, omnetpp::simtime_t window, Query query);

  /**
   * Something has happened at the node, which may have changed its routes.
   *
   * @param gateway the route to this station is shown as the default route too
   */
  void Touch(uint32_t gateway);

 private:
  void RefreshBy(omnetpp::simtime_t time);
  void Refresh();

  omnetpp::cSimpleModule& m_owner;
  inet::IIpv4RoutingTable& m_table;
  inet::NetworkInterface& m_interface;
  omnetpp::simtime_t m_window;
  Query m_query;
  uint32_t m_gateway = 0;
  /** When the agent will have heard of all that has happened. */
  omnetpp::simtime_t m_settled;
  omnetpp::cMessage* m_timer = nullptr;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_ROUTE_MIRROR_H
