package org.backhop.protocols.loadng;

import org.backhop.api.Address;
import org.backhop.api.Link;
import org.backhop.protocols.loadng.Message.Rreq;

/** Processes and forwards RREQs (§11, §12.2, §12.3). */
final class Requests {
  private final Router router;
  private final Replies replies;

  /** Where RREP_ACKs verify each link, a flood alone gives data no route. */
  private final boolean givesRoutes;

  Requests(Router router, Replies replies) {
    this.router = router;
    this.replies = replies;
    givesRoutes =
        !router.parameters().get(LoadngParameters.RREP_ACK_REQUIRED)
            || !router.parameters().get(LoadngParameters.USE_BIDIRECTIONAL_LINK_ONLY);
  }

  /**
   * Whether an RREQ is valid (§11.1), blacklist aside, and no duplicate. Asking changes nothing.
   */
  boolean isWanted(Address sender, Rreq received) {
    return !router.is(received.originator())
        && router.reversePaths().isImprovedBy(received.afterOneHop())
        && router.node().link().wayBack(sender) != Link.WayBack.NONE;
  }

  void process(Address sender, Rreq received) {
    if (!isWanted(sender, received)) {
      return;
    }
    Rreq request = received.afterOneHop();
    ReversePaths.Path path = router.reversePaths().record(request, sender);
    if (givesRoutes) {
      router.routes().offer(request.originator(), sender, request.hopCount(), path.rank(), false);
      router.routes().offerNeighbour(sender, false);
    }
    if (router.is(request.destination())) {
      replies.generate(request.originator());
    } else if (request.hopCount() < Message.MAX_HOP_COUNT && request.hopLimit() > 0) {
      router.signalling().flood(request);
    }
  }
}
