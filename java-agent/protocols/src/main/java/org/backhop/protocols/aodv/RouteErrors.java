package org.backhop.protocols.aodv;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.backhop.api.Address;
import org.backhop.api.Link;
import org.backhop.protocols.aodv.message.Rerr;
import org.backhop.protocols.aodv.message.Rerr.Unreachable;
import org.backhop.protocols.common.RateLimiter;

/** Invalidates routes and tells their precursors, §6.11. */
final class RouteErrors {
  /** Routes in use that lost their path and had another ready. */
  private static final String FAILOVERS = "failovers";

  private final Router router;
  private final RateLimiter limiter;

  RouteErrors(Router router) {
    this.router = router;
    this.limiter = new RateLimiter(router.context, router.get(AodvParameters.RERR_RATELIMIT));
  }

  /** Case (i). The loss of a route that is {@code beingRepaired} is not reported yet. */
  void onLinkLost(Address neighbour, Predicate<Address> beingRepaired) {
    List<RouteEntry> affected = router.table.routesVia(neighbour);
    if (affected.isEmpty()) {
      return;
    }
    router.context.log(() -> "has lost the link to " + neighbour);
    if (affected.stream().anyMatch(route -> carriesData(route, neighbour))) {
      router.context.metrics().routeBroken(neighbour);
    }
    List<RouteEntry> lost = new ArrayList<>();
    for (RouteEntry route : affected) {
      if (removeLastPath(route, neighbour) && !beingRepaired.test(route.destination())) {
        lost.add(route);
      }
    }
    router.context.link().withdraw(neighbour);
    reportLost(lost);
  }

  /** Case (ii). The route, if there was one, took its next number when it was lost. */
  void onNoRoute(Address previousHop, Address destination) {
    RouteEntry route = router.table.find(destination);
    int sequence = route == null ? 0 : route.sequence();
    Rerr error = new Rerr(false, List.of(new Unreachable(destination, sequence)));
    // After a reboot any neighbour may be a precursor, so §6.13 tells them all.
    boolean toAll = router.reboot.isWaiting() || previousHop.equals(Address.UNSPECIFIED);
    send(error, List.of(previousHop), toAll);
  }

  /** Case (iii), and the N flag of §6.12. */
  void onError(Address sender, Rerr error) {
    List<RouteEntry> affected = new ArrayList<>();
    for (Unreachable each : error.destinations()) {
      RouteEntry route = router.table.active(each.destination());
      if (route == null || route.pathVia(sender) == null) {
        continue;
      }
      if (error.noDelete()) {
        affected.add(route);
      } else if (removeLastPath(route, sender)) {
        // The next hop is believed whatever number it gives: ns-3 does not raise it, or sends 0.
        route.raiseSequenceTo(each.sequence());
        affected.add(route);
      }
    }
    if (error.noDelete()) {
      reportLengthened(affected);
    } else {
      reportLost(affected);
    }
  }

  void reportLost(List<RouteEntry> routes) {
    report(routes, false);
    routes.forEach(route -> route.precursors().clear());
  }

  void reportLengthened(List<RouteEntry> routes) {
    report(routes, true);
  }

  private boolean carriesData(RouteEntry route, Address nextHop) {
    return route.isInUse(router.now()) && route.best().nextHop().equals(nextHop);
  }

  /** Removes the path by a neighbour, and returns whether that left the route with none. */
  private boolean removeLastPath(RouteEntry route, Address neighbour) {
    boolean carriedData = carriesData(route, neighbour);
    route.remove(neighbour, router.now());
    route.precursors().remove(neighbour);
    if (carriedData && route.isActive()) {
      router.count(FAILOVERS);
    }
    return !route.isActive();
  }

  private void report(List<RouteEntry> routes, boolean noDelete) {
    List<RouteEntry> used = routes.stream().filter(route -> !route.precursors().isEmpty()).toList();
    for (int from = 0; from < used.size(); from += Rerr.MOST_DESTINATIONS_SENT) {
      int to = Math.min(used.size(), from + Rerr.MOST_DESTINATIONS_SENT);
      List<Unreachable> destinations = new ArrayList<>();
      SortedSet<Address> precursors = new TreeSet<>();
      for (RouteEntry route : used.subList(from, to)) {
        destinations.add(new Unreachable(route.destination(), route.sequence()));
        precursors.addAll(route.precursors());
      }
      send(new Rerr(noDelete, destinations), List.copyOf(precursors), false);
    }
  }

  private void send(Rerr error, List<Address> precursors, boolean toAll) {
    if (!limiter.tryAcquire()) {
      return;
    }
    List<Address> inRange = new ArrayList<>();
    for (Address precursor : precursors) {
      // Beyond a one-way link only a unicast arrives, by the link layer's reverse route.
      if (router.context.link().wayBack(precursor) == Link.WayBack.INDIRECT) {
        router.messenger.unicast(precursor, error);
      } else {
        inRange.add(precursor);
      }
    }
    if (toAll || inRange.size() > 1) {
      router.messenger.broadcast(error, 1);
    } else if (inRange.size() == 1) {
      router.messenger.unicast(inRange.get(0), error);
    }
  }
}
