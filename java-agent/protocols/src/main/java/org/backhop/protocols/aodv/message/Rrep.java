package org.backhop.protocols.aodv.message;

import org.backhop.api.Address;

/**
 * A route reply, §5.2.
 *
 * @param lifetime nanoseconds; whole milliseconds go on the wire
 */
public record Rrep(
    boolean wantsAck,
    int hopCount,
    Address destination,
    int destinationSequence,
    Address originator,
    long lifetime)
    implements Message {
  public Rrep askingForAck() {
    return new Rrep(true, hopCount, destination, destinationSequence, originator, lifetime);
  }
}
