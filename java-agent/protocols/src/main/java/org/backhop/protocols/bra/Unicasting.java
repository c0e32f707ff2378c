package org.backhop.protocols.bra;

import java.nio.ByteBuffer;
import org.backhop.api.Address;
import org.backhop.api.Payload;
import org.backhop.api.Transmission;

/**
 * Where BRA and SRL differ: how a node sends to one neighbour, and how it learns that the link to
 * that neighbour is broken.
 */
interface Unicasting {
  /** Sends now. The request's delay has passed. */
  void send(Transmission request);

  /** Returns the requests for a neighbour that have not gone to the radio. */
  default void withdraw(Address neighbour) {}

  /** A unicast from {@code origin} has come to the end of its way. */
  default void onUnicast(Address origin, Payload payload, boolean routed) {}

  default void onAck(Address origin, int number) {}

  default void onBreakNotice(ByteBuffer message, int ttl) throws Wire.Malformed {}

  default void onNeighbourFound(Address neighbour) {}

  default void onNeighbourLost(InNeighbour neighbour) {}

  /** Makes a node's way of unicasting from the parts that all three layers have. */
  interface Design {
    Unicasting create(Rdbfa rdbfa, Forwarding forwarding, Outcomes outcomes);
  }
}
