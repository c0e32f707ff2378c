package org.backhop.protocols.aodv;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.backhop.api.Address;
import org.backhop.api.Metrics;
import org.backhop.api.Timer;

/** A source's searches: expanding rings (§6.4), then floods with binary back-off (§6.3). */
final class RouteDiscovery {
  private final Router router;
  private final RequestOrigin origin;
  private final Consumer<Address> onFound;
  private final Consumer<Address> onFailed;
  private final boolean expandingRing;
  private final int ttlStart;
  private final int ttlIncrement;
  private final int ttlThreshold;
  private final int netDiameter;
  private final int retries;
  private final long netTraversalTime;
  private final Map<Address, Search> searches = new HashMap<>();

  RouteDiscovery(
      Router router, RequestOrigin origin, Consumer<Address> onFound, Consumer<Address> onFailed) {
    this.router = router;
    this.origin = origin;
    this.onFound = onFound;
    this.onFailed = onFailed;
    this.expandingRing = router.get(AodvParameters.EXPANDING_RING);
    this.ttlStart = router.get(AodvParameters.TTL_START);
    this.ttlIncrement = router.get(AodvParameters.TTL_INCREMENT);
    this.ttlThreshold = router.get(AodvParameters.TTL_THRESHOLD);
    this.netDiameter = router.get(AodvParameters.NET_DIAMETER);
    this.retries = router.get(AodvParameters.RREQ_RETRIES);
    this.netTraversalTime = router.get(AodvParameters.NET_TRAVERSAL_TIME);
  }

  /** Begins a search, unless one for this destination is under way. */
  void start(Address destination) {
    if (!isUnderWay(destination)) {
      Search search = new Search(destination);
      searches.put(destination, search);
      search.tryNext();
    }
  }

  boolean isUnderWay(Address destination) {
    return searches.containsKey(destination);
  }

  /** Ends the search for a destination if there is now a route to it. */
  void check(Address destination) {
    Search search = searches.get(destination);
    RouteEntry route = search == null ? null : router.usableRoute(destination);
    if (search != null && route != null) {
      searches.remove(destination);
      search.timer.cancel();
      search.record.found(route.hops());
      onFound.accept(destination);
    }
  }

  private int firstTtl(Address destination) {
    if (!expandingRing) {
      return netDiameter;
    }
    RouteEntry lost = router.table.find(destination);
    return Math.min(netDiameter, lost == null ? ttlStart : lost.hops() + ttlIncrement);
  }

  private final class Search {
    private final Address destination;
    private final Metrics.Discovery record;
    private final Timer timer;
    private int ttl;
    private int floods;

    Search(Address destination) {
      this.destination = destination;
      this.record = router.context.metrics().discoveryStarted(destination);
      this.ttl = firstTtl(destination);
      this.timer = router.context.newTimer(this::tryNext);
    }

    void tryNext() {
      if (router.usableRoute(destination) != null) {
        // It was learned during the wait after a reboot.
        check(destination);
      } else if (floods > retries) {
        searches.remove(destination);
        record.failed();
        router.context.log(() -> "gives up the search for " + destination);
        onFailed.accept(destination);
      } else if (!origin.trySend(destination, ttl)) {
        timer.start(origin.waitTime());
      } else if (ttl == netDiameter) {
        timer.start(AodvParameters.times(Math.pow(2, floods++), netTraversalTime));
      } else {
        timer.start(origin.ringTraversalTime(ttl));
        int next = ttl + ttlIncrement;
        ttl = next > ttlThreshold ? netDiameter : Math.min(next, netDiameter);
      }
    }
  }
}
