package org.backhop.protocols.loadng;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Route;
import org.jspecify.annotations.Nullable;

/** The routes that data takes (§7.1). Those that RREPs take are in {@link ReversePaths}. */
final class RoutingSet {
  private final NodeContext node;
  private final long holdTime;
  private final boolean bidirectionalOnly;
  private final boolean countsHops;
  private final Map<Address, Tuple> tuples = new TreeMap<>();
  private Consumer<Address> settled = destination -> {};

  /**
   * A relay learns a route before the source does. It keeps the route this much longer, so that the
   * source is the first to find it expired and no packet is lost on the way.
   */
  private final long grace;

  /** What is known of the links on a route. */
  enum Proof {
    /** Only an RREQ has come this way. */
    NONE,
    /** An RREP has shown that the route works. */
    TWO_WAY,
    /** The same, but further on it follows a loop, where a break is not reported. */
    LOOP_AHEAD,
    /** The next hop is the next router of a loop, and may be unable to acknowledge. */
    ON_LOOP
  }

  private static final class Tuple {
    Proof proof = Proof.NONE;
    @Nullable Address nextHop;
    int hops;
    boolean bidirectional;
    long heldUntil;
    long awaitedUntil;
    @Nullable Rank rank;

    /** Data does not prolong a rank, or a busy route would shut out a router that rebooted. */
    long rankedUntil;
  }

  RoutingSet(NodeContext node, Parameters parameters, boolean countsHops) {
    this.countsHops = countsHops;
    this.node = node;
    holdTime = parameters.get(LoadngParameters.R_HOLD_TIME);
    grace = LoadngParameters.replyWait(parameters);
    bidirectionalOnly = parameters.get(LoadngParameters.USE_BIDIRECTIONAL_LINK_ONLY);
  }

  /** Names who hears that a destination has a new route, or that none is awaited any more. */
  void onSettled(Consumer<Address> listener) {
    settled = listener;
  }

  /** The next hop for a packet that is passed on. */
  @Nullable Address nextHop(Address destination) {
    Tuple tuple = tuples.get(destination);
    return tuple != null && isValid(tuple) ? tuple.nextHop : null;
  }

  /** Whether this router's own packets may take the route, or need an RREQ (§12). */
  boolean servesOwnPackets(Address destination) {
    return serves(destination, 0);
  }

  /** Whether they may take it while it is sought anew, as its relays will still have it. */
  boolean servesMeanwhile(Address destination) {
    return serves(destination, grace / 2);
  }

  private boolean serves(Address destination, long overdue) {
    Tuple tuple = tuples.get(destination);
    return tuple != null
        && tuple.nextHop != null
        && node.now() < tuple.heldUntil + overdue
        && (tuple.bidirectional || !bidirectionalOnly);
  }

  int hops(Address destination) {
    return tuple(destination).hops;
  }

  int cost(Address destination) {
    Rank rank = tuple(destination).rank;
    return rank == null ? 0 : rank.cost();
  }

  boolean isOnLoop(Address destination) {
    return tuple(destination).proof == Proof.ON_LOOP;
  }

  boolean followsLoop(Address destination) {
    return isOnLoop(destination) || tuple(destination).proof == Proof.LOOP_AHEAD;
  }

  /** Takes a route unless a better one is known (§11.2, step 8). */
  void offer(Address destination, Address nextHop, int hops, Rank rank, Proof proof) {
    Tuple tuple = tuple(destination);
    Rank held = rankOf(tuple);
    if (held == null || !held.isBetterThan(rank)) {
      setRank(tuple, rank);
      install(destination, nextHop, hops, proof);
    }
  }

  /**
   * The one-hop route to a message's sender (§11.2, step 8.1.3). It keeps the sequence number, and
   * one that is not verified does not replace a route in use. Nor does any under a metric, by which
   * the direct link may be the worse way.
   */
  void offerNeighbour(Address neighbour, boolean bidirectional) {
    Address present = nextHop(neighbour);
    if (present == null || (bidirectional && (countsHops || present.equals(neighbour)))) {
      Tuple tuple = tuple(neighbour);
      // The hop count is passed on in RREPs, so the rank must not be worse than it claims.
      if (tuple.rank != null && tuple.rank.distance() > 1) {
        tuple.rank = new Rank(tuple.rank.sequence(), tuple.rank.cost(), 1);
      }
      install(neighbour, neighbour, 1, bidirectional ? Proof.TWO_WAY : Proof.NONE);
    }
  }

  void markBidirectional(Address destination) {
    tuple(destination).bidirectional = true;
  }

  /** Gives up a route that is worse than this rank, to which others are about to lead. */
  void supersede(Address destination, Rank rank) {
    Tuple tuple = tuple(destination);
    Rank held = rankOf(tuple);
    if (held == null || rank.isBetterThan(held)) {
      setRank(tuple, rank);
      tuple.nextHop = null;
    }
  }

  /** Notes that a route is on its way, unless there is one. Packets may wait for it. */
  void await(Address destination) {
    Tuple tuple = tuple(destination);
    if (!isValid(tuple)) {
      tuple.awaitedUntil = node.now() + grace;
    }
  }

  boolean isAwaited(Address destination) {
    Tuple tuple = tuples.get(destination);
    return tuple != null && node.now() < tuple.awaitedUntil;
  }

  void stopAwaiting(Address destination) {
    tuple(destination).awaitedUntil = 0;
    settled.accept(destination);
  }

  /** Prolongs a valid route, if it goes by this neighbour (§9). */
  void refresh(Address destination, Address neighbour) {
    if (neighbour.equals(nextHop(destination))) {
      tuple(destination).heldUntil = node.now() + holdTime;
    }
  }

  void expire(Address destination) {
    Tuple tuple = tuples.get(destination);
    if (tuple != null) {
      tuple.nextHop = null;
    }
  }

  /** Expires every route by a neighbour, and says whether one was valid. */
  boolean expireVia(Address neighbour) {
    boolean any = false;
    for (Tuple tuple : tuples.values()) {
      if (neighbour.equals(tuple.nextHop)) {
        any |= isValid(tuple);
        tuple.nextHop = null;
      }
    }
    return any;
  }

  List<Route> list() {
    List<Route> routes = new ArrayList<>();
    tuples.forEach(
        (destination, tuple) -> {
          if (tuple.nextHop != null && isValid(tuple)) {
            String detail =
                (tuple.rank == null ? "seq -1" : "seq " + tuple.rank.sequence())
                    + (tuple.bidirectional ? ", bidirectional" : "");
            routes.add(
                new Route(
                    destination, tuple.nextHop, tuple.hops, true, tuple.heldUntil + grace, detail));
          }
        });
    return routes;
  }

  private void install(Address destination, Address nextHop, int hops, Proof proof) {
    Tuple tuple = tuple(destination);
    tuple.bidirectional = proof != Proof.NONE || (tuple.bidirectional && isValid(tuple));
    tuple.proof = proof;
    tuple.nextHop = nextHop;
    tuple.hops = hops;
    tuple.heldUntil = node.now() + holdTime;
    stopAwaiting(destination);
  }

  private boolean isValid(Tuple tuple) {
    return tuple.nextHop != null && node.now() < tuple.heldUntil + grace;
  }

  private @Nullable Rank rankOf(Tuple tuple) {
    return node.now() < tuple.rankedUntil ? tuple.rank : null;
  }

  private void setRank(Tuple tuple, Rank rank) {
    tuple.rank = rank;
    tuple.rankedUntil = node.now() + holdTime + grace;
  }

  private Tuple tuple(Address destination) {
    return tuples.computeIfAbsent(destination, unused -> new Tuple());
  }
}
