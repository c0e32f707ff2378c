package org.backhop.runtime;

import java.nio.ByteBuffer;
import org.backhop.api.Address;
import org.backhop.api.Overheard;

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
    boolean local) {
  /** As a node sees it that is not the frame's next hop. */
  public Overheard overheard(Address sender, Address nextHop, byte[] header) {
    return new Overheard.Data(
        sender,
        nextHop,
        source,
        destination,
        ipProtocol,
        ttl,
        sizeBytes + header.length,
        ByteBuffer.wrap(header));
  }
}
