package org.backhop.protocols.aodv;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.Parameter;
import org.backhop.protocols.aodv.RouteEntry.Path;
import org.backhop.protocols.aodv.message.Brrep;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.protocols.aodv.message.Rreq;
import org.backhop.protocols.common.ExpiringMap;
import org.backhop.protocols.common.RecentRequests;
import org.backhop.protocols.oneway.AwaitedAcknowledgements;

/**
 * Marina and Das's ReversePathSearch, their §3.3. Every copy of a request may add a reverse path
 * ({@link UpdateRule#MULTIPATH}), and replies search those paths depth first. Each failure erases a
 * path, so the search ends.
 *
 * <p>The paper drops a reply that adds no forward path. Here a relay that has a route all the same,
 * and has not yet replied, passes that on. The paper leaves two more things open: a packet that
 * meets a break goes again by the next path, and each path has its own lifetime, which only data
 * prolongs.
 */
final class ReversePathSearch implements PathSearch {
  static final Parameter<Integer> BRREP_REPEATS =
      Parameter.integer(
          "brrep-repeats", 1, 0, 10, "", "Extra copies of a BRREP, in case the first is lost");

  private final Router router;
  private final Requests requests;
  private final Replies replies;
  private final int brrepRepeats;

  private final long nextHopWait;
  private final AwaitedAcknowledgements awaited;
  private final boolean takesOvertaken;
  private final RecentRequests recent;

  /** For each discovery, the neighbours that took a reply and have not handed it back. */
  private final ExpiringMap<Ends, Set<Address>> repliedTo;

  ReversePathSearch(Router router, Requests requests, Replies replies) {
    this.router = router;
    this.requests = requests;
    this.replies = replies;
    this.brrepRepeats = router.get(BRREP_REPEATS);

    this.nextHopWait = router.get(AodvParameters.NEXT_HOP_WAIT);
    this.repliedTo =
        new ExpiringMap<>(router.context, router.get(AodvParameters.PATH_DISCOVERY_TIME));
    this.awaited = new AwaitedAcknowledgements(router.context, nextHopWait, this::onNoAck);
    this.takesOvertaken = router.get(RecentRequests.OVERTAKEN_REQUESTS);
    this.recent =
        new RecentRequests(
            router.context, router.get(AodvParameters.NET_TRAVERSAL_TIME), SequenceNumber::isNewer);
  }

  @Override
  public boolean examines(Rreq request) {
    return true;
  }

  @Override
  public void onRequest(Address sender, Rreq request, int ttl) {
    boolean learned = requests.learnReversePath(sender, request);
    if (!learned && !isOvertaken(request)) {
      return;
    }
    Ends ends = new Ends(request.originator(), request.destination());
    boolean atDestination = router.isSelf(ends.destination());
    boolean first = requests.noteFirstCopy(sender, request);
    if (first) {
      recent.add(request.originator(), request.originatorSequence());
      repliedTo.remove(ends);
      if (atDestination) {
        // Hop counts advertised under the old number would shut out the new forward paths.
        router.sequence.increment();
      }
    }
    RouteEntry reverse = router.usableRoute(ends.originator());
    if (reverse == null) {
      return;
    }
    RouteEntry forward = replies.freshRoute(sender, request);
    if (atDestination) {
      // An overtaken request brings no path, so its replies take those that the later one made.
      List<Address> ways =
          learned ? List.of(sender) : reverse.paths().stream().map(Path::nextHop).toList();
      ways.forEach(way -> send(ends, way, replies.fromDestination(request)));
    } else if (forward == null) {
      if (first) {
        requests.passOn(sender, request, reverse, ttl);
      }
    } else if (!hasReplied(ends)) {
      Address way = learned ? sender : reverse.best().nextHop();
      send(ends, way, replies.fromRoute(forward, ends.originator()));
      if (first) {
        replies.tellDestination(request, forward, reverse);
      }
    }
  }

  /** The paper discards every copy that gives no path, and so these too. */
  private boolean isOvertaken(Rreq request) {
    return takesOvertaken && recent.isUnseen(request.originator(), request.originatorSequence());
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
    abandonPath(new Ends(reply.originator(), reply.destination()), nextHop);
  }

  @Override
  public void onReplyAcknowledged(Address neighbour) {
    awaited.cancel(neighbour);
  }

  @Override
  public void onBacktrack(Address sender, Brrep backtrack) {
    abandonPath(new Ends(backtrack.originator(), backtrack.destination()), sender);
  }

  private void onNoAck(Address neighbour) {
    repliedTo.keys().forEach(ends -> abandonPath(ends, neighbour));
  }

  /** Does nothing unless this discovery's reply went to that neighbour. */
  private void abandonPath(Ends ends, Address neighbour) {
    Set<Address> takers = repliedTo.get(ends);
    if (takers == null || !takers.remove(neighbour)) {
      return;
    }
    RouteEntry reverse = router.table.active(ends.originator());
    if (reverse != null) {
      reverse.remove(neighbour, router.now());
    }
    // The destination has already replied along each of its paths.
    if (!router.isSelf(ends.destination())) {
      replyOrBacktrack(ends);
    }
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
}
