package org.backhop.protocols.aodv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Route;
import org.backhop.protocols.aodv.RouteEntry.Path;
import org.jspecify.annotations.Nullable;

/**
 * The routes, §6.2. They expire and are deleted (§6.11) when next looked at, as if it had happened
 * on time, so the table needs no timers.
 */
final class RoutingTable {
  private final NodeContext context;
  private final UpdateRule rule;
  private final long activeRouteTimeout;
  private final long deletePeriod;
  private final Map<Address, RouteEntry> entries = new HashMap<>();

  RoutingTable(NodeContext context, Parameters parameters, UpdateRule rule) {
    this.context = context;
    this.rule = rule;
    this.activeRouteTimeout = parameters.get(AodvParameters.ACTIVE_ROUTE_TIMEOUT);
    this.deletePeriod = parameters.get(AodvParameters.DELETE_PERIOD);
  }

  /** The entry, active or not. */
  @Nullable RouteEntry find(Address destination) {
    RouteEntry route = entries.get(destination);
    if (route != null && expireAndCheckDeleted(route)) {
      entries.remove(destination);
      return null;
    }
    return route;
  }

  @Nullable RouteEntry active(Address destination) {
    RouteEntry route = find(destination);
    return route != null && route.isActive() ? route : null;
  }

  /** The entry for a destination, kept from deletion for another DELETE_PERIOD. */
  @Nullable RouteEntry retain(Address destination) {
    RouteEntry route = find(destination);
    if (route != null) {
      route.retain(context.now());
    }
    return route;
  }

  List<RouteEntry> routesVia(Address nextHop) {
    return inOrder(route -> route.pathVia(nextHop) != null);
  }

  /** Returns whether the {@link UpdateRule} took the path. */
  boolean offer(Address destination, int sequence, Path path) {
    return path.expires() > context.now() && rule.offer(findOrAdd(destination), sequence, path);
  }

  /** The later of a time and the expiry of the active route, for offers that never shorten it. */
  long noEarlierThanHeld(Address destination, long expires) {
    RouteEntry held = active(destination);
    return held == null ? expires : Math.max(expires, held.best().expires());
  }

  /**
   * Makes sure of a route to a node that was just heard. An active route by another node stays,
   * because it is known to work and the direct link may be one-way.
   */
  void noteNeighbour(Address neighbour, long expires) {
    RouteEntry route = findOrAdd(neighbour);
    if (route.isActive()) {
      route.extend(neighbour, expires);
    } else {
      route.assumeNeighbour(expires);
    }
  }

  /** When a route that is used now will expire. */
  long activeUntil() {
    return context.now() + activeRouteTimeout;
  }

  /** Keeps the path to a destination by this neighbour, if there is one, as if it had been used. */
  void refresh(Address destination, Address neighbour) {
    RouteEntry route = retain(destination);
    if (route != null) {
      route.extend(neighbour, activeUntil());
    }
  }

  /** A line for each path, best first, and one for each inactive route. */
  List<Route> describe(boolean usable) {
    List<Route> lines = new ArrayList<>();
    for (RouteEntry route : inOrder(any -> true)) {
      Address to = route.destination();
      String detail =
          route.knowsSequence() ? "seq " + Integer.toUnsignedString(route.sequence()) : "";
      for (Path path : route.paths()) {
        lines.add(new Route(to, path.nextHop(), path.hops(), usable, path.expires(), detail));
      }
      if (!route.isActive()) {
        long deletion = route.lastNeeded() + deletePeriod;
        lines.add(new Route(to, Address.UNSPECIFIED, route.hops(), false, deletion, detail));
      }
    }
    return lines;
  }

  private List<RouteEntry> inOrder(Predicate<RouteEntry> wanted) {
    entries.values().removeIf(this::expireAndCheckDeleted);
    List<RouteEntry> routes = new ArrayList<>(entries.values());
    routes.removeIf(wanted.negate());
    routes.sort(Comparator.comparing(RouteEntry::destination));
    return routes;
  }

  private RouteEntry findOrAdd(Address destination) {
    RouteEntry route = find(destination);
    if (route == null) {
      route = new RouteEntry(destination);
      entries.put(destination, route);
    }
    return route;
  }

  private boolean expireAndCheckDeleted(RouteEntry route) {
    route.expire(context.now());
    return !route.isActive() && route.lastNeeded() + deletePeriod <= context.now();
  }
}
