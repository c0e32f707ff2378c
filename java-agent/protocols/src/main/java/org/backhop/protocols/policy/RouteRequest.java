package org.backhop.protocols.policy;

import org.backhop.api.Address;

/**
 * One copy of a route request, as it arrived.
 *
 * @param sender the neighbour that it came from
 * @param source the node that seeks a route
 * @param id with {@code source}, equal for the copies of one request
 * @param hops from the source to this node
 * @param cost of that way, by the {@link RouteMetric}
 */
public record RouteRequest(
    Address sender, Address source, Address destination, int id, int hops, int cost) {}
