package org.backhop.protocols.policy;

import org.backhop.api.Address;
import org.backhop.api.Sensors;

/**
 * What a route costs. Of equally fresh routes the cheapest wins, and then the shortest.
 *
 * <p>Requests and replies carry the cost of the way that they have come. A node acts again on each
 * copy of a request that is cheaper than those before, and the destination answers it with a
 * fresher reply. So data takes the way that was cheapest in its own direction.
 */
@FunctionalInterface
public interface RouteMetric {
  /** The specifications' metric. Messages carry nothing for it but their own hop count. */
  RouteMetric HOP_COUNT = (cost, neighbour) -> cost + 1;

  /**
   * Adds the last link to a way. It is called as a message arrives, so {@link Sensors#signalDbm} is
   * that message's.
   *
   * @param cost of the way as far as the neighbour; zero if it starts there
   * @return no less than {@code cost}, or routes could loop. A sum and a maximum both do
   */
  int extend(int cost, Address neighbour);

  /**
   * How many bytes the cost takes in a message, from 1 to 4. One that does not fit is carried as
   * the highest that does, and the run says so.
   */
  default int bytes() {
    return 2;
  }
}
