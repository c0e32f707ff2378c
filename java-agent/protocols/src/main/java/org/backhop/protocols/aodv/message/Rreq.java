package org.backhop.protocols.aodv.message;

import org.backhop.api.Address;
import org.backhop.protocols.common.Cost;

/**
 * A route request, §5.1.
 *
 * @param flags the second byte, as it is on the wire
 */
public record Rreq(
    int flags,
    int hopCount,
    int id,
    Address destination,
    int destinationSequence,
    Address originator,
    int originatorSequence,
    Cost cost)
    implements Message {
  public static final int GRATUITOUS = 0x20;
  public static final int DESTINATION_ONLY = 0x10;
  public static final int UNKNOWN_SEQUENCE = 0x08;

  /** The first reserved bit: over a link layer, the request has crossed a one-way link. */
  public static final int ONE_WAY_PATH = 0x04;

  /** One that carries no cost, as in the RFC. */
  public Rreq(
      int flags,
      int hopCount,
      int id,
      Address destination,
      int destinationSequence,
      Address originator,
      int originatorSequence) {
    this(
        flags,
        hopCount,
        id,
        destination,
        destinationSequence,
        originator,
        originatorSequence,
        Cost.NONE);
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  public Rreq with(int flag) {
    return new Rreq(
        flags | flag,
        hopCount,
        id,
        destination,
        destinationSequence,
        originator,
        originatorSequence,
        cost);
  }

  public Rreq withHopCount(int hops) {
    return new Rreq(
        flags, hops, id, destination, destinationSequence, originator, originatorSequence, cost);
  }

  public Rreq withCost(Cost other) {
    return !cost.isCarried() && !other.isCarried()
        ? this
        : new Rreq(
            flags,
            hopCount,
            id,
            destination,
            destinationSequence,
            originator,
            originatorSequence,
            other);
  }

  /** The same request, asking for a route at least this fresh. */
  public Rreq withDestinationSequence(int sequence) {
    int known = flags & ~UNKNOWN_SEQUENCE;
    return new Rreq(
        known, hopCount, id, destination, sequence, originator, originatorSequence, cost);
  }
}
