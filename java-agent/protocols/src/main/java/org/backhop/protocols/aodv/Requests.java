package org.backhop.protocols.aodv;

import org.backhop.api.Address;
import org.backhop.protocols.aodv.RouteEntry.Path;
import org.backhop.protocols.aodv.message.Rreq;
import org.backhop.protocols.common.DuplicateCache;
import org.backhop.protocols.common.ExpiringMap;
import org.backhop.protocols.policy.RouteRequest;
import org.jspecify.annotations.Nullable;

/** The steps in processing and forwarding another node's route request, §6.5. */
final class Requests {
  private final Router router;
  private final Forwarding forwarding;
  private final DuplicateCache<Identity> seen;

  /** Under a metric, the cost of the last copy that was acted on. */
  private final ExpiringMap<Identity, Integer> cheapest;

  private final boolean neighbourRoutes;
  private final long netTraversalTime;
  private final long nodeTraversalTime;

  /** Spelt out for speed, as in {@link Address}. */
  record Identity(Address originator, int id) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity that && id == that.id && originator.equals(that.originator);
    }

    @Override
    public int hashCode() {
      return 31 * originator.bits() + id;
    }
  }

  Requests(Router router, Forwarding forwarding) {
    this.router = router;
    this.forwarding = forwarding;
    this.seen =
        new DuplicateCache<>(router.context, router.get(AodvParameters.PATH_DISCOVERY_TIME));
    this.cheapest =
        new ExpiringMap<>(router.context, router.get(AodvParameters.PATH_DISCOVERY_TIME));
    this.neighbourRoutes = router.get(AodvParameters.NEIGHBOUR_ROUTES);
    this.netTraversalTime = router.get(AodvParameters.NET_TRAVERSAL_TIME);
    this.nodeTraversalTime = router.get(AodvParameters.NODE_TRAVERSAL_TIME);
  }

  static Identity identityOf(Rreq request) {
    return new Identity(request.originator(), request.id());
  }

  static RouteRequest describe(Address sender, Rreq request) {
    int hops = request.hopCount() + 1;
    return new RouteRequest(
        sender,
        request.originator(),
        request.destination(),
        request.id(),
        hops,
        request.cost().orElse(hops));
  }

  boolean hasSeen(Rreq request) {
    return seen.contains(identityOf(request));
  }

  /** Whether this copy came a cheaper way than all before it. Never so by the hop count alone. */
  boolean isCheaperCopy(Rreq request) {
    Integer best = router.costing.isOn() ? cheapest.get(identityOf(request)) : null;
    return best != null && request.cost().value() < best;
  }

  void noteCheapest(Rreq request) {
    if (router.costing.isOn()) {
      cheapest.put(identityOf(request), request.cost().value());
    }
  }

  /** Returns whether this is the request's first copy, and if so makes a route to its sender. */
  boolean noteFirstCopy(Address sender, Rreq request) {
    if (!seen.add(identityOf(request))) {
      return false;
    }
    // Having heard a node is no reason to call off a search for it: the link may be one-way.
    if (neighbourRoutes && !router.isForControlOnly(sender) && !forwarding.isSearchingFor(sender)) {
      router.table.noteNeighbour(sender, router.table.activeUntil());
    }
    // §6.1. It is also how a node gets its number back after a reboot (§6.13).
    if (router.isSelf(request.destination()) && !request.has(Rreq.UNKNOWN_SEQUENCE)) {
      router.sequence.raiseTo(request.destinationSequence());
    }
    return true;
  }

  /** Returns whether the copy gave a new path to its originator. */
  boolean learnReversePath(Address sender, Rreq request) {
    Address originator = request.originator();
    int hops = request.hopCount() + 1;
    long rest = netTraversalTime - AodvParameters.times(hops, nodeTraversalTime);
    long minimal = 2 * Math.max(rest, nodeTraversalTime);
    long expires = router.table.noEarlierThanHeld(originator, router.now() + minimal);
    boolean learned =
        router.table.offer(
            originator,
            request.originatorSequence(),
            new Path(sender, hops, request.cost().value(), expires));
    if (learned) {
      forwarding.onRouteLearned(originator);
    }
    return learned;
  }

  /** Broadcasts the request, if the TTL with which it came and the policy allow. */
  void passOn(Address sender, Rreq request, @Nullable RouteEntry reverse, int ttl) {
    if (ttl <= 1) {
      return;
    }
    // A request that a newer one has overtaken did not make the reverse route.
    Rreq onward =
        reverse != null
                && reverse.isAdvertisable()
                && reverse.sequence() == request.originatorSequence()
            ? request
                .withHopCount(reverse.advertise())
                .withCost(router.costing.of(reverse.best().cost()))
            : request.withHopCount(request.hopCount() + 1);
    Rreq fresh = askingForTheFreshest(onward);
    router
        .policies
        .flood()
        .passOn(describe(sender, request), () -> router.messenger.broadcast(fresh, ttl - 1));
  }

  private Rreq askingForTheFreshest(Rreq request) {
    RouteEntry known = router.table.find(request.destination());
    if (known != null
        && known.knowsSequence()
        && (request.has(Rreq.UNKNOWN_SEQUENCE)
            || SequenceNumber.isNewer(known.sequence(), request.destinationSequence()))) {
      return request.withDestinationSequence(known.sequence());
    }
    return request;
  }
}
