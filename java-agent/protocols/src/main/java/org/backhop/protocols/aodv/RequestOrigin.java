package org.backhop.protocols.aodv;

import org.backhop.api.Address;
import org.backhop.protocols.aodv.message.Rreq;
import org.backhop.protocols.common.RateLimiter;

/** Makes and sends this node's own route requests, §6.3. */
final class RequestOrigin {
  private final Router router;
  private final RateLimiter limiter;
  private final int flags;
  private final long nodeTraversalTime;
  private final int timeoutBuffer;

  RequestOrigin(Router router) {
    this.router = router;
    this.limiter = new RateLimiter(router.context, router.get(AodvParameters.RREQ_RATELIMIT));
    this.flags =
        (router.get(AodvParameters.GRATUITOUS_REPLIES) ? Rreq.GRATUITOUS : 0)
            | (router.get(AodvParameters.INTERMEDIATE_REPLIES) ? 0 : Rreq.DESTINATION_ONLY);
    this.nodeTraversalTime = router.get(AodvParameters.NODE_TRAVERSAL_TIME);
    this.timeoutBuffer = router.get(AodvParameters.TIMEOUT_BUFFER);
  }

  /** Nanoseconds until RREQ_RATELIMIT and a reboot allow a request; zero if they do now. */
  long waitTime() {
    return Math.max(limiter.waitTime(), router.reboot.remaining());
  }

  /** Returns false, having sent nothing, if there is a {@link #waitTime}. */
  boolean trySend(Address destination, int ttl) {
    router.reboot.noteRefusal();
    if (router.reboot.isWaiting() || !limiter.tryAcquire()) {
      return false;
    }
    Rreq request =
        new Rreq(
            flags | Rreq.UNKNOWN_SEQUENCE,
            0,
            ++router.lastRequestId,
            destination,
            0,
            router.address(),
            router.sequence.increment(),
            router.costing.of(0));
    RouteEntry lost = router.table.retain(destination);
    if (lost != null && lost.knowsSequence()) {
      request = request.withDestinationSequence(lost.sequence());
    }
    router.messenger.broadcast(request, ttl);
    return true;
  }

  /** RING_TRAVERSAL_TIME, §10. */
  long ringTraversalTime(int ttl) {
    return AodvParameters.times(2.0 * (ttl + timeoutBuffer), nodeTraversalTime);
  }
}
