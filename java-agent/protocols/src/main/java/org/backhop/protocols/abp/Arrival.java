package org.backhop.protocols.abp;

import org.backhop.api.Address;

/**
 * What one copy of a data or dummy packet can teach (§V-A).
 *
 * @param sender the neighbour that brought it
 * @param ttl as it arrived: the higher, the nearer the sender is to the source
 */
record Arrival(Address source, PacketId id, Address sender, int ttl, boolean broadcast) {}
