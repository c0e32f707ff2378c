package org.backhop.runtime;

import org.backhop.api.Address;

/**
 * A packet that the host holds under a handle.
 *
 * @param local it came from the node's own stack, so sending it costs no TTL
 */
public record Datagram(
    long handle,
    Address source,
    Address destination,
    int ipProtocol,
    int ttl,
    int sizeBytes,
    boolean local) {}
