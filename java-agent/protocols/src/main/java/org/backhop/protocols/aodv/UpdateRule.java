package org.backhop.protocols.aodv;

import org.backhop.protocols.aodv.RouteEntry.Path;

/** Which offered paths a route takes. A newer sequence number always wins; rules differ on ties. */
enum UpdateRule {
  /**
   * §6.2 and §6.7: a shorter path, or under a metric a cheaper one, takes the place of the one
   * held.
   */
  SINGLE_PATH {
    @Override
    boolean offerEqual(RouteEntry route, Path path) {
      boolean better = route.isAdvertisable() && path.isBetterThan(route.best());
      if (better) {
        route.replace(route.learnedSequence(), path);
      }
      return better;
    }
  },

  /**
   * AOMDV's rule, which ReversePathSearch takes over: keep every path by a neighbour that
   * advertised fewer hops than this node did. Advertised counts then fall along any path.
   */
  MULTIPATH {
    @Override
    boolean offerEqual(RouteEntry route, Path path) {
      boolean held = route.isAdvertisable() && route.pathVia(path.nextHop()) != null;
      boolean loopFree = route.advertisedHops() > path.hops() - 1;
      if (loopFree && !held) {
        route.add(path);
      }
      return loopFree && !held;
    }
  };

  /** Returns whether the route now has a path that it did not have with this number. */
  boolean offer(RouteEntry route, int sequence, Path path) {
    if (!route.knowsSequence() || SequenceNumber.isNewer(sequence, route.learnedSequence())) {
      route.replace(sequence, path);
      return true;
    }
    if (sequence != route.learnedSequence()) {
      return false;
    }
    route.extend(path.nextHop(), path.expires());
    return offerEqual(route, path);
  }

  abstract boolean offerEqual(RouteEntry route, Path path);
}
