package org.backhop.protocols.loadng;

import org.backhop.api.Address;
import org.backhop.api.Link;
import org.backhop.protocols.common.RecentRequests;
import org.backhop.protocols.loadng.Message.Rreq;
import org.backhop.protocols.loadng.RoutingSet.Proof;
import org.backhop.protocols.policy.RouteRequest;

/** Processes and forwards RREQs (§11, §12.2, §12.3). */
final class Requests {
  private final Router router;
  private final Replies replies;
  private final boolean takesOvertaken;
  private final RecentRequests recent;

  /** Where RREP_ACKs verify each link, a flood alone gives data no route. */
  private final boolean givesRoutes;

  Requests(Router router, Replies replies) {
    this.router = router;
    this.replies = replies;
    takesOvertaken = router.parameters().get(RecentRequests.OVERTAKEN_REQUESTS);
    recent =
        new RecentRequests(
            router.node(),
            router.parameters().get(LoadngParameters.NET_TRAVERSAL_TIME),
            Rank::isNewer);
    givesRoutes =
        !router.parameters().get(LoadngParameters.RREP_ACK_REQUIRED)
            || !router.parameters().get(LoadngParameters.USE_BIDIRECTIONAL_LINK_ONLY);
  }

  static RouteRequest describe(Address sender, Rreq received) {
    int hops = received.hopCount() + 1;
    return new RouteRequest(
        sender,
        received.originator(),
        received.destination(),
        received.sequence(),
        hops,
        received.cost().orElse(hops));
  }

  /**
   * Whether an RREQ is valid (§11.1), blacklist aside, and no duplicate. Asking changes nothing.
   */
  boolean isWanted(Address sender, Rreq received) {
    return !router.is(received.originator())
        && (router.reversePaths().isImprovedBy(received.afterOneHop()) || isOvertaken(received))
        && router.node().link().wayBack(sender) != Link.WayBack.NONE;
  }

  /** §11.1 discards an RREQ that is older than the last from its originator. */
  private boolean isOvertaken(Rreq request) {
    return takesOvertaken && recent.isUnseen(request.originator(), request.sequence());
  }

  void process(Address sender, Rreq received) {
    if (!isWanted(sender, received)) {
      return;
    }
    Rreq request = received.afterOneHop();
    recent.add(request.originator(), request.sequence());
    if (router.reversePaths().isImprovedBy(request)) {
      ReversePaths.Path path = router.reversePaths().record(request, sender);
      if (givesRoutes) {
        router
            .routes()
            .offer(request.originator(), sender, request.hopCount(), path.rank(), Proof.NONE);
        router.routes().offerNeighbour(sender, false);
      }
    }
    if (router.is(request.destination())) {
      replies.generate(request.originator());
    } else if (request.hopCount() < Message.MAX_HOP_COUNT && request.hopLimit() > 0) {
      router
          .policies()
          .flood()
          .passOn(describe(sender, received), () -> router.signalling().flood(request));
    }
  }
}
