package org.backhop.protocols.aodv;

import java.util.HashSet;
import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.Parameter;
import org.backhop.protocols.aodv.message.Brrep;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.protocols.aodv.message.Rreq;
import org.backhop.protocols.common.ExpiringMap;
import org.backhop.protocols.oneway.AwaitedAcknowledgements;

/**
 * Marina and Das's ReversePathSearch, their §3.3. Every copy of a request may add a reverse path
 * ({@link UpdateRule#MULTIPATH}), and replies search those paths depth first. Each failure erases a
 * path, so the search ends.
 */
final class ReversePathSearch implements PathSearch {
  static final Parameter<Integer> BRREP_REPEATS =
      Parameter.integer(
          "brrep-repeats", 1, 0, 10, "", "Extra copies of a BRREP, in case the first is lost");
  static final Parameter<Long> FAILED_LINK_DELAY =
      Parameter.time(
              "failed-link-delay",
              0,
              "How long a retried request waits if it comes over the link on which its reply"
                  + " failed; 0 is the paper's algorithm")
          .derived(
              "2 * node-traversal-time",
              given -> AodvParameters.times(2, given.get(AodvParameters.NODE_TRAVERSAL_TIME)));

  private final Router router;
  private final Requests requests;
  private final Replies replies;
  private final int brrepRepeats;
  private final long failedLinkDelay;
  private final long nextHopWait;
  private final AwaitedAcknowledgements awaited;

  /** For each discovery, the neighbours that took a reply and have not handed it back. */
  private final ExpiringMap<Ends, Set<Address>> repliedTo;

  private final ExpiringMap<FailedLink, Boolean> failedLinks;

  private record FailedLink(Ends ends, Address neighbour) {}

  ReversePathSearch(Router router, Requests requests, Replies replies) {
    this.router = router;
    this.requests = requests;
    this.replies = replies;
    this.brrepRepeats = router.get(BRREP_REPEATS);
    this.failedLinkDelay = router.get(FAILED_LINK_DELAY);
    this.nextHopWait = router.get(AodvParameters.NEXT_HOP_WAIT);
    this.repliedTo =
        new ExpiringMap<>(router.context, router.get(AodvParameters.PATH_DISCOVERY_TIME));
    this.failedLinks =
        new ExpiringMap<>(router.context, AodvParameters.discoverySpan(router.parameters));
    this.awaited = new AwaitedAcknowledgements(router.context, nextHopWait, this::onNoAck);
  }

  @Override
  public boolean examines(Rreq request) {
    return true;
  }

  /**
   * The paper's rules refuse a path longer than the first, so in its own Fig. 6 every retry would
   * fail as the first try did. Holding back the copy that led to the failure lets a longer path
   * come first, and excludes no link.
   */
  @Override
  public void onRequest(Address sender, Rreq request, int ttl) {
    if (failedLinkDelay > 0 && failedLinks.contains(new FailedLink(endsOf(request), sender))) {
      router.context.after(failedLinkDelay, () -> examine(sender, request, ttl));
    } else {
      examine(sender, request, ttl);
    }
  }

  @Override
  public void onReply(Address sender, Rrep reply) {
    replies.learnForwardPath(sender, reply);
    Ends ends = new Ends(reply.originator(), reply.destination());
    if (!router.isSelf(ends.originator()) && !hasReplied(ends)) {
      replyOrBacktrack(ends);
    }
  }

  @Override
  public void onReplyFailed(Address nextHop, Rrep reply) {
    onLinkFailed(new Ends(reply.originator(), reply.destination()), nextHop);
  }

  @Override
  public void onReplyAcknowledged(Address neighbour) {
    awaited.cancel(neighbour);
  }

  @Override
  public void onBacktrack(Address sender, Brrep backtrack) {
    abandonPath(new Ends(backtrack.originator(), backtrack.destination()), sender);
  }

  private void examine(Address sender, Rreq request, int ttl) {
    Ends ends = endsOf(request);
    boolean atDestination = router.isSelf(ends.destination());
    boolean first = requests.noteFirstCopy(sender, request);
    if (first) {
      repliedTo.remove(ends);
      if (atDestination) {
        // Hop counts advertised under the old number would shut out the new forward paths.
        router.sequence.increment();
      }
    }
    boolean newPath = requests.learnReversePath(sender, request);
    RouteEntry reverse = router.usableRoute(ends.originator());
    if (reverse == null || !(first || newPath)) {
      return;
    }
    Address back = newPath ? sender : reverse.best().nextHop();
    RouteEntry forward = replies.freshRoute(sender, request);
    if (atDestination) {
      send(ends, back, replies.fromDestination(request));
    } else if (forward == null) {
      if (first) {
        requests.passOn(request, reverse, ttl);
      }
    } else if (!hasReplied(ends)) {
      send(ends, back, replies.fromRoute(forward, ends.originator()));
      if (first) {
        replies.tellDestination(request, forward, reverse);
      }
    }
  }

  private void onNoAck(Address neighbour) {
    repliedTo.keys().forEach(ends -> onLinkFailed(ends, neighbour));
  }

  private void onLinkFailed(Ends ends, Address neighbour) {
    if (abandonPath(ends, neighbour)) {
      failedLinks.put(new FailedLink(ends, neighbour), true);
    }
  }

  /** Returns false, having done nothing, unless this discovery's reply went to that neighbour. */
  private boolean abandonPath(Ends ends, Address neighbour) {
    Set<Address> takers = repliedTo.get(ends);
    if (takers == null || !takers.remove(neighbour)) {
      return false;
    }
    RouteEntry reverse = router.table.active(ends.originator());
    if (reverse != null) {
      reverse.remove(neighbour, router.now());
    }
    // The destination has already replied along each of its paths.
    if (!router.isSelf(ends.destination())) {
      replyOrBacktrack(ends);
    }
    return true;
  }

  private void replyOrBacktrack(Ends ends) {
    RouteEntry forward = replies.advertisableRoute(ends.destination());
    if (forward == null) {
      return;
    }
    RouteEntry reverse = router.usableRoute(ends.originator());
    if (reverse == null) {
      backtrack(ends, brrepRepeats);
    } else {
      send(ends, reverse.best().nextHop(), replies.fromRoute(forward, ends.originator()));
    }
  }

  /** A repeat is harmless: a node that heard the first no longer has a reply out to this one. */
  private void backtrack(Ends ends, int repeats) {
    router.messenger.broadcast(new Brrep(ends.destination(), ends.originator()), 1);
    if (repeats > 0) {
      router.context.after(
          nextHopWait,
          () -> {
            if (router.table.active(ends.originator()) == null) {
              backtrack(ends, repeats - 1);
            }
          });
    }
  }

  private void send(Ends ends, Address nextHop, Rrep reply) {
    Set<Address> takers = repliedTo.get(ends);
    if (takers == null) {
      takers = new HashSet<>();
      repliedTo.put(ends, takers);
    }
    takers.add(nextHop);
    if (router.heedsLinkFeedback && router.context.link().reportsFailures()) {
      replies.send(nextHop, reply);
    } else {
      awaited.expect(nextHop);
      replies.send(nextHop, reply.askingForAck());
    }
  }

  private boolean hasReplied(Ends ends) {
    Set<Address> takers = repliedTo.get(ends);
    return takers != null && !takers.isEmpty();
  }

  private static Ends endsOf(Rreq request) {
    return new Ends(request.originator(), request.destination());
  }
}
