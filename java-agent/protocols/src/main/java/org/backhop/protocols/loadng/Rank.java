package org.backhop.protocols.loadng;

/**
 * How good a route to one destination is. Every route's next hop holds a strictly better rank, and
 * a router never trades its rank for a worse one, so routes form no loop.
 *
 * @param sequence of the destination's message that gave the route; newer is better
 * @param cost of the way that message had come; zero where the hop count is the metric
 * @param distance the hops that message had travelled; on a loop, to the anchor
 * @param detour on a loop, the hops round to the anchor; otherwise zero
 */
record Rank(int sequence, int cost, int distance, int detour) {
  static final int MAX_SEQUENCE = 0xffff;

  Rank(int sequence, int cost, int distance) {
    this(sequence, cost, distance, 0);
  }

  /** The comparison of §8, which survives wrap-around. */
  static boolean isNewer(int sequence, int other) {
    return sequence > other
        ? sequence - other <= MAX_SEQUENCE / 2
        : other - sequence > MAX_SEQUENCE / 2;
  }

  boolean isBetterThan(Rank other) {
    if (sequence != other.sequence) {
      return isNewer(sequence, other.sequence);
    }
    if (cost != other.cost) {
      return cost < other.cost;
    }
    return distance != other.distance ? distance < other.distance : detour < other.detour;
  }
}
