package org.backhop.protocols.aodv;

import org.backhop.api.Address;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.protocols.aodv.message.Rreq;
import org.backhop.protocols.common.ExpiringMap;
import org.jspecify.annotations.Nullable;

/**
 * The RFC's search: act on a request's first copy (§6.5), and reply the way it came (§6.7). Under a
 * metric, each cheaper copy takes the place of the first.
 */
final class FirstCopySearch implements PathSearch {
  private final Router router;
  private final Requests requests;
  private final Replies replies;

  /** Requests that this node passed on, and has passed back no reply to. */
  private final ExpiringMap<Ends, Boolean> unanswered;

  /** The way back for replies to requests whose paths data cannot take backwards. */
  private final ExpiringMap<Ends, Address> replyHops;

  FirstCopySearch(Router router, Requests requests, Replies replies) {
    this.router = router;
    this.requests = requests;
    this.replies = replies;
    this.unanswered =
        new ExpiringMap<>(router.context, router.get(AodvParameters.PATH_DISCOVERY_TIME));
    this.replyHops =
        new ExpiringMap<>(router.context, router.get(AodvParameters.PATH_DISCOVERY_TIME));
  }

  @Override
  public boolean examines(Rreq request) {
    return !requests.hasSeen(request) || requests.isCheaperCopy(request);
  }

  @Override
  public void onRequest(Address sender, Rreq request, int ttl) {
    boolean first = requests.noteFirstCopy(sender, request);
    if (!first && !requests.isCheaperCopy(request)) {
      return;
    }
    requests.noteCheapest(request);
    Ends ends = new Ends(request.originator(), request.destination());
    boolean oneWay = request.has(Rreq.ONE_WAY_PATH) || router.isForControlOnly(sender);
    if (oneWay) {
      replyHops.put(ends, sender);
    } else {
      replyHops.remove(ends);
      requests.learnReversePath(sender, request);
    }
    Address back = wayBack(ends);
    if (back == null) {
      return;
    }
    RouteEntry reverse = oneWay ? null : router.usableRoute(request.originator());
    RouteEntry forward = replies.freshRoute(sender, request);
    if (router.isSelf(request.destination())) {
      if (!first) {
        // A reply measures the links backwards, so by its cost alone it might not replace the last.
        router.sequence.increment();
      }
      replies.send(back, replies.fromDestination(request));
    } else if (forward != null) {
      replies.send(back, replies.fromRoute(forward, request.originator()));
      if (reverse != null) {
        replies.tellDestination(request, forward, reverse);
      }
    } else {
      requests.passOn(sender, oneWay ? request.with(Rreq.ONE_WAY_PATH) : request, reverse, ttl);
      unanswered.put(ends, true);
    }
  }

  @Override
  public void onReply(Address sender, Rrep reply) {
    boolean improved = replies.learnForwardPath(sender, reply);
    Ends ends = new Ends(reply.originator(), reply.destination());
    RouteEntry forward = replies.advertisableRoute(reply.destination());
    Address back = wayBack(ends);
    // §6.7 passes on only a reply that improved the route. That strands an originator whenever a
    // relay already has as good a route, so the first reply to each request goes on in any case.
    if (forward != null && back != null && (improved || unanswered.contains(ends))) {
      unanswered.remove(ends);
      replies.send(back, replies.fromRoute(forward, reply.originator()));
    }
  }

  private @Nullable Address wayBack(Ends ends) {
    if (replyHops.contains(ends) && !router.reboot.isWaiting()) {
      return replyHops.get(ends);
    }
    RouteEntry reverse = router.usableRoute(ends.originator());
    return reverse == null ? null : reverse.best().nextHop();
  }
}
