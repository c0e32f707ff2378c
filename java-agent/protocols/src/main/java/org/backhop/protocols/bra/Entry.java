package org.backhop.protocols.bra;

import org.backhop.api.Address;

/**
 * One line of a reverse distance vector: how {@code origin} reaches the vector's owner (BRA §IV-A).
 *
 * @param firstHop the node after the origin on that path
 * @param distance in hops; zero in an incremental update that withdraws the entry
 * @param radius the origin's locality radius, beyond which nobody keeps the entry
 */
record Entry(Address origin, Address firstHop, int distance, int radius) {
  static Entry withdrawal(Address origin) {
    return new Entry(origin, Address.UNSPECIFIED, 0, 0);
  }

  boolean isWithdrawal() {
    return distance == 0;
  }

  Entry longerBy(int hops) {
    return new Entry(origin, firstHop, distance + hops, radius);
  }
}
