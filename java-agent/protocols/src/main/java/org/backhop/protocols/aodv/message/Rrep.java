package org.backhop.protocols.aodv.message;

import org.backhop.api.Address;
import org.backhop.protocols.common.Cost;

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
    long lifetime,
    Cost cost)
    implements Message {
  /** One that carries no cost, as in the RFC. */
  public Rrep(
      boolean wantsAck,
      int hopCount,
      Address destination,
      int destinationSequence,
      Address originator,
      long lifetime) {
    this(wantsAck, hopCount, destination, destinationSequence, originator, lifetime, Cost.NONE);
  }

  public Rrep withCost(Cost other) {
    return new Rrep(
        wantsAck, hopCount, destination, destinationSequence, originator, lifetime, other);
  }

  public Rrep askingForAck() {
    return new Rrep(true, hopCount, destination, destinationSequence, originator, lifetime, cost);
  }
}
