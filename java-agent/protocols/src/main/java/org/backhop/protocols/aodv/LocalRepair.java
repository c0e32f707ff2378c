package org.backhop.protocols.aodv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.backhop.api.Address;
import org.backhop.api.Timer;
import org.backhop.protocols.common.DuplicateCache;

/**
 * A relay's one try at finding a way round a broken link before it reports the loss, §6.12.
 *
 * <p>A source does not search again on the route error, with the N flag, that tells of a longer
 * route.
 */
final class LocalRepair {
  private static final String REPAIRS = "local_repairs";
  private static final String FAILURES = "local_repair_failures";

  private final Router router;
  private final RequestOrigin origin;
  private final RouteErrors errors;
  private final Consumer<Address> onEnded;
  private final boolean enabled;
  private final int maxRepairTtl;
  private final int localAddTtl;
  private final int netDiameter;
  private final Map<Address, Repair> repairs = new HashMap<>();

  /** A repair that found the same bad link again would otherwise be repeated for ever. */
  private final DuplicateCache<Address> latelyRepaired;

  private record Repair(int oldHops, Timer timeout) {}

  LocalRepair(Router router, RequestOrigin origin, RouteErrors errors, Consumer<Address> onEnded) {
    this.router = router;
    this.origin = origin;
    this.errors = errors;
    this.onEnded = onEnded;
    this.enabled = router.get(AodvParameters.LOCAL_REPAIR);
    this.maxRepairTtl = router.get(AodvParameters.MAX_REPAIR_TTL);
    this.localAddTtl = router.get(AodvParameters.LOCAL_ADD_TTL);
    this.netDiameter = router.get(AodvParameters.NET_DIAMETER);
    this.latelyRepaired =
        new DuplicateCache<>(router.context, router.get(AodvParameters.NET_TRAVERSAL_TIME));
  }

  /** Repairs those routes over a lost link that may be repaired, and reports the others. */
  void onLinkLost(Address neighbour) {
    List<RouteEntry> chosen =
        router.table.routesVia(neighbour).stream().filter(this::isRepairable).toList();
    chosen.forEach(this::begin);
    // The requests must carry the numbers that the loss gives the routes.
    errors.onLinkLost(neighbour, this::isUnderWay);
    for (RouteEntry route : chosen) {
      if (!origin.trySend(route.destination(), ttl(route))) {
        fail(route.destination());
      }
    }
  }

  boolean isUnderWay(Address destination) {
    return repairs.containsKey(destination);
  }

  /** Ends the repair of a route if it is active again. */
  void check(Address destination) {
    Repair repair = repairs.get(destination);
    RouteEntry route = repair == null ? null : router.usableRoute(destination);
    if (repair != null && route != null) {
      repairs.remove(destination);
      repair.timeout().cancel();
      if (route.hops() > repair.oldHops()) {
        errors.reportLengthened(List.of(route));
      }
      onEnded.accept(destination);
    }
  }

  /** A route on which this node is relaying data, near its end and about to lose its only path. */
  private boolean isRepairable(RouteEntry route) {
    return enabled
        && route.isInUse(router.now())
        && !router.isSelf(route.lastSource())
        && route.paths().size() == 1
        && route.hops() <= maxRepairTtl
        && !latelyRepaired.contains(route.destination())
        && !isUnderWay(route.destination());
  }

  private void begin(RouteEntry route) {
    Address destination = route.destination();
    long wait = origin.ringTraversalTime(ttl(route));
    Timer timeout = router.context.after(wait, () -> fail(destination));
    repairs.put(destination, new Repair(route.hops(), timeout));
    latelyRepaired.add(destination);
    router.count(REPAIRS);
  }

  private int ttl(RouteEntry route) {
    RouteEntry toSource = router.table.find(route.lastSource());
    int halfWayBack = toSource == null ? 0 : (toSource.hops() + 1) / 2;
    return Math.min(netDiameter, Math.max(route.hops(), halfWayBack) + localAddTtl);
  }

  private void fail(Address destination) {
    Objects.requireNonNull(repairs.remove(destination)).timeout().cancel();
    router.count(FAILURES);
    RouteEntry route = router.table.find(destination);
    if (route != null) {
      errors.reportLost(List.of(route));
    }
    onEnded.accept(destination);
  }
}
