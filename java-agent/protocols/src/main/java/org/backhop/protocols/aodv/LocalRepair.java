package org.backhop.protocols.aodv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.Timer;
import org.backhop.protocols.common.DuplicateCache;

/** A relay's one try at finding a way round a broken link before it reports the loss, §6.12. */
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

  /**
   * Begins a repair if the packet's route is near its end and has just lost its only path. The
   * other routes by that neighbour are then reported lost. Returns false if it did nothing.
   */
  boolean tryStart(DataPacket packet, Address brokenHop) {
    Address destination = packet.destination();
    RouteEntry route = router.usableRoute(destination);
    if (!enabled
        || route == null
        || router.isSelf(packet.source())
        || !route.paths().stream().allMatch(path -> path.nextHop().equals(brokenHop))
        || route.hops() > maxRepairTtl
        || origin.waitTime() > 0
        || !latelyRepaired.add(destination)) {
      return false;
    }
    RouteEntry toSource = router.table.find(packet.source());
    int halfWayBack = toSource == null ? 0 : (toSource.hops() + 1) / 2;
    int ttl = Math.min(netDiameter, Math.max(route.hops(), halfWayBack) + localAddTtl);
    Timer timeout = router.context.after(origin.ringTraversalTime(ttl), () -> fail(destination));
    repairs.put(destination, new Repair(route.hops(), timeout));
    router.count(REPAIRS);
    // The request must carry the number that the loss gives the route.
    errors.onLinkLost(brokenHop, this::isUnderWay);
    return origin.trySend(destination, ttl);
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

  private void fail(Address destination) {
    repairs.remove(destination);
    router.count(FAILURES);
    RouteEntry route = router.table.find(destination);
    if (route != null) {
      errors.reportLost(List.of(route));
    }
    onEnded.accept(destination);
  }
}
