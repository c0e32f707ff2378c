package org.backhop.protocols.loadng;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.backhop.api.Address;
import org.backhop.api.Timer;
import org.backhop.protocols.common.Cost;
import org.backhop.protocols.common.DuplicateCache;
import org.backhop.protocols.loadng.Message.Rrep;
import org.backhop.protocols.loadng.Message.RrepAck;
import org.backhop.protocols.loadng.RoutingSet.Proof;
import org.backhop.protocols.policy.RouteReply;

/**
 * RREPs (§13) and their acknowledgements (§15), which make the Reverse Bidirectionality Check
 * (paper §4.1). An RREP leaves routes behind it both ways: to its originator and to its
 * destination.
 */
final class Replies {
  private final Router router;
  private final Consumer<Rrep> routeFound;
  private final Consumer<Unacknowledged> oneWayLinkFound;
  private final int repeats;
  private final boolean ackRequired;
  private final long ackTimeout;
  private final DuplicateCache<RrepAck> relayed;

  /** The Pending Acknowledgment Set (§7.5). */
  private final Map<AckFrom, Pending> pending = new HashMap<>();

  /** An RREP that was sent along a reverse path, and not or not yet acknowledged. */
  record Unacknowledged(Rrep reply, ReversePaths.Path path) {}

  private record AckFrom(Address neighbour, RrepAck ack) {}

  private record Pending(Unacknowledged sent, Timer timeout, int repeatsLeft) {}

  /** An RREP that gets no RREP_ACK is sent {@code repeats} more times before its link is blamed. */
  Replies(
      Router router,
      int repeats,
      Consumer<Rrep> routeFound,
      Consumer<Unacknowledged> oneWayLinkFound) {
    this.router = router;
    this.repeats = repeats;
    this.routeFound = routeFound;
    this.oneWayLinkFound = oneWayLinkFound;
    ackRequired = router.parameters().get(LoadngParameters.RREP_ACK_REQUIRED);
    ackTimeout = router.parameters().get(LoadngParameters.RREP_ACK_TIMEOUT);
    relayed = new DuplicateCache<>(router.node(), LoadngParameters.replyWait(router.parameters()));
  }

  /** §13.1. */
  void generate(Address requester) {
    Signalling signalling = router.signalling();
    int sequence = signalling.nextSequence();
    supersedeWayBack(requester);
    transmit(
        new Rrep(router.address(), sequence, requester, 0, signalling.hopLimit(), false)
            .withCost(router.costing().of(0)));
  }

  /** §13.2. */
  void process(Address sender, Rrep received) {
    if (router.is(received.originator())) {
      return;
    }
    if (received.ackRequired()) {
      router.signalling().unicast(sender, received.ack());
    }
    int hops = received.hopCount() + 1;
    Cost cost = router.costing().afterLink(received.cost(), received.hopCount(), sender);
    Rrep reply = received.travelled(hops, received.hopLimit() - 1).withCost(cost);
    RouteReply offer =
        new RouteReply(
            sender,
            reply.destination(),
            reply.originator(),
            reply.sequence(),
            hops,
            cost.orElse(hops));
    router.policies().replies().admit(offer, () -> accept(sender, reply));
  }

  private void accept(Address sender, Rrep reply) {
    Rank rank = new Rank(reply.sequence(), reply.cost().value(), reply.hopCount());
    Proof proof = reply.loopRetries() == null ? Proof.TWO_WAY : Proof.LOOP_AHEAD;
    router.routes().offer(reply.originator(), sender, reply.hopCount(), rank, proof);
    router.routes().offerNeighbour(sender, true);
    relay(reply);
  }

  /**
   * Passes on an RREP whose route has been offered (§13.3). The draft discards one that brings no
   * better route, but its destination would then wait in vain for a route that this router has.
   */
  void relay(Rrep arrived) {
    RoutingSet routes = router.routes();
    Address sought = arrived.originator();
    supersedeWayBack(arrived.destination());
    Rrep reply = arrived;
    if (routes.nextHop(sought) != null) {
      routes.markBidirectional(sought);
      reply =
          arrived
              .travelled(routes.hops(sought), arrived.hopLimit())
              .withCost(router.costing().of(routes.cost(sought)));
    } else if (!routes.isAwaited(sought)) {
      return;
    }
    routeFound.accept(reply);
    if (!router.is(reply.destination())
        && reply.hopCount() < Message.MAX_HOP_COUNT
        && reply.hopLimit() > 0
        && relayed.add(reply.ack())) {
      transmit(reply);
    }
  }

  /** The routers behind an RREP lead here to its destination; an older route may lead to them. */
  private void supersedeWayBack(Address requester) {
    ReversePaths.Path path = router.reversePaths().to(requester);
    if (path != null) {
      router.routes().supersede(requester, path.rank());
    } else {
      router.routes().expire(requester);
    }
  }

  /** §15.3. */
  void process(Address sender, RrepAck ack) {
    router.routes().offerNeighbour(sender, true);
    Pending awaited = pending.remove(new AckFrom(sender, ack));
    if (awaited != null) {
      awaited.timeout().cancel();
      Rank rank = awaited.sent().path().rank();
      Address requester = awaited.sent().reply().destination();
      router.routes().offer(requester, sender, rank.distance(), rank, Proof.TWO_WAY);
    }
  }

  /** §13.4. */
  private void transmit(Rrep reply) {
    ReversePaths.Path path = router.reversePaths().to(reply.destination());
    if (path == null) {
      return;
    }
    if (ackRequired) {
      router.routes().await(reply.destination());
      expectAck(new Unacknowledged(reply, path));
    } else {
      router.routes().markBidirectional(reply.destination());
    }
    router.signalling().unicast(path.nextHop(), reply.withAckRequired(ackRequired));
  }

  private void expectAck(Unacknowledged sent) {
    AckFrom key = new AckFrom(sent.path().nextHop(), sent.reply().ack());
    pending.computeIfAbsent(
        key,
        unused ->
            new Pending(sent, router.node().after(ackTimeout, () -> onSilence(key)), repeats));
  }

  /** §10: the link's word that the RREP failed saves the wait for its RREP_ACK. */
  void onUndelivered(Address neighbour, Rrep reply) {
    onSilence(new AckFrom(neighbour, reply.ack()));
  }

  private void onSilence(AckFrom key) {
    Pending awaited = pending.remove(key);
    if (awaited == null) {
      return;
    }
    awaited.timeout().cancel();
    if (awaited.repeatsLeft() > 0) {
      long wait =
          router.signalling().repeat(key.neighbour(), awaited.sent().reply().withAckRequired(true));
      awaited.timeout().start(wait + ackTimeout);
      pending.put(key, new Pending(awaited.sent(), awaited.timeout(), awaited.repeatsLeft() - 1));
    } else {
      router.node().metrics().count("rrep_ack_timeouts");
      oneWayLinkFound.accept(awaited.sent());
    }
  }
}
