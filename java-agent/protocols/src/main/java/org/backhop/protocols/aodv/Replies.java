package org.backhop.protocols.aodv;

import org.backhop.api.Address;
import org.backhop.protocols.aodv.RouteEntry.Path;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.protocols.aodv.message.Rreq;
import org.jspecify.annotations.Nullable;

/** The steps in generating (§6.6), receiving and forwarding (§6.7) route replies. */
final class Replies {
  private final Router router;
  private final Forwarding forwarding;
  private final long myRouteTimeout;

  Replies(Router router, Forwarding forwarding) {
    this.router = router;
    this.forwarding = forwarding;
    this.myRouteTimeout = router.get(AodvParameters.MY_ROUTE_TIMEOUT);
  }

  /** The route from which this node may answer in the destination's stead, §6.6 (ii). */
  @Nullable RouteEntry freshRoute(Address sender, Rreq request) {
    RouteEntry route = advertisableRoute(request.destination());
    if (route == null || request.has(Rreq.DESTINATION_ONLY)) {
      return null;
    }
    boolean stale =
        !request.has(Rreq.UNKNOWN_SEQUENCE)
            && SequenceNumber.isNewer(request.destinationSequence(), route.sequence());
    // A route through a node that is asking for one leads nowhere, whatever its number.
    boolean leadsBack =
        route.pathVia(sender) != null || route.pathVia(request.originator()) != null;
    return stale || leadsBack ? null : route;
  }

  @Nullable RouteEntry advertisableRoute(Address destination) {
    RouteEntry route = router.usableRoute(destination);
    return route != null && route.isAdvertisable() ? route : null;
  }

  /** §6.6.1, with the maximum of §6.1, which covers its increment. */
  Rrep fromDestination(Rreq request) {
    if (!request.has(Rreq.UNKNOWN_SEQUENCE)) {
      router.sequence.raiseTo(request.destinationSequence());
    }
    return new Rrep(
        false,
        0,
        router.address(),
        router.sequence.value(),
        request.originator(),
        myRouteTimeout,
        router.costing.of(0));
  }

  /** §6.6.2. For a route just learned from a reply, this is that reply one hop on (§6.7). */
  Rrep fromRoute(RouteEntry route, Address originator) {
    long lifetime = route.best().expires() - router.now();
    return new Rrep(
        false,
        route.advertise(),
        route.destination(),
        route.sequence(),
        originator,
        lifetime,
        router.costing.of(route.best().cost()));
  }

  /** The gratuitous reply of §6.6.3, if the request asks for one. */
  void tellDestination(Rreq request, RouteEntry forward, RouteEntry reverse) {
    if (request.has(Rreq.GRATUITOUS) && reverse.isAdvertisable()) {
      send(forward.best().nextHop(), fromRoute(reverse, request.destination()));
    }
  }

  /** §6.7. Returns whether the reply gave a new path to its destination. */
  boolean learnForwardPath(Address sender, Rrep reply) {
    Path path =
        new Path(
            sender, reply.hopCount() + 1, reply.cost().value(), router.now() + reply.lifetime());
    boolean learned = router.table.offer(reply.destination(), reply.destinationSequence(), path);
    router.table.noteNeighbour(sender, router.table.activeUntil());
    forwarding.onRouteLearned(reply.destination());
    forwarding.onRouteLearned(sender);
    return learned;
  }

  /** Sends a reply one hop towards its originator, and notes who will now depend on whom. */
  void send(Address nextHop, Rrep reply) {
    router.table.refresh(reply.originator(), nextHop);
    RouteEntry forward = router.table.active(reply.destination());
    if (forward != null) {
      Address downstream = forward.best().nextHop();
      forward.precursors().add(nextHop);
      addPrecursor(downstream, nextHop);
      addPrecursor(reply.originator(), downstream);
    }
    boolean wantsAck = router.oneWay.onReplySending(nextHop);
    router.messenger.unicast(nextHop, wantsAck ? reply.askingForAck() : reply);
  }

  private void addPrecursor(Address destination, Address precursor) {
    RouteEntry route = router.table.active(destination);
    if (route != null) {
      route.precursors().add(precursor);
    }
  }
}
