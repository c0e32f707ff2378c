package org.backhop.protocols.bra;

import org.backhop.api.Address;

/**
 * One line of a reverse distance vector: how {@code origin} reaches the vector's owner (BRA §IV-A).
 *
 * @param firstHop the node after the origin on that path
 * @param distance in hops; {@link #WITHDRAWN} in an incremental update that withdraws the entry
 * @param radius the origin's locality radius, beyond which nobody keeps the entry
 */
record Entry(Address origin, Address firstHop, int distance, int radius) {
  static final int WITHDRAWN = 0;

  static Entry withdrawal(Address origin) {
    return new Entry(origin, Address.UNSPECIFIED, WITHDRAWN, 0);
  }
}
