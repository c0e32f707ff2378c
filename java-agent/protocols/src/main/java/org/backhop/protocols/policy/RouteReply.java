package org.backhop.protocols.policy;

import org.backhop.api.Address;

/**
 * A route reply, as it arrived.
 *
 * @param sender the neighbour that it came from, which is the route's next hop
 * @param source the node that sought the route
 * @param destination where the route leads
 * @param sequence the destination's sequence number, by which the route is fresh
 * @param hops from this node to the destination
 * @param cost of that way, by the {@link RouteMetric}
 */
public record RouteReply(
    Address sender, Address source, Address destination, int sequence, int hops, int cost) {}
