package org.backhop.protocols.loadng;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.backhop.api.Address;
import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Time;
import org.backhop.api.Timer;
import org.backhop.protocols.common.ExpiringMap;
import org.backhop.protocols.loadng.Message.Rrep;
import org.backhop.protocols.loadng.Message.RrepAck;
import org.backhop.protocols.loadng.Message.RrepLoop;
import org.backhop.protocols.loadng.Message.RreqPa;
import org.backhop.protocols.loadng.Message.Visit;
import org.backhop.protocols.loadng.RoutingSet.Proof;
import org.jspecify.annotations.Nullable;

/** Takes an RREP round a one-way link, by a loop through a router nearer the source (paper §5). */
final class LoopExploration {
  /** A loop and its source fit one address block. */
  static final int MAX_SCOPE = 254;

  private static final long HOP_TIME = Time.millis(10);

  static final Parameter<Integer> LES =
      Parameter.integer(
          "les", 5, 2, MAX_SCOPE, "hops", "Loop Exploration Scope: the most links in a loop");

  static final Parameter<Long> T_LOOP =
      Parameter.interval("t-loop", 1, "How long an explorer collects loops before it chooses")
          .derived(
              "les * (rreq-max-jitter + 10ms)",
              given -> given.get(LES) * (given.get(LoadngParameters.RREQ_MAX_JITTER) + HOP_TIME));

  static final Parameter<Integer> LOOP_RETRIES =
      Parameter.integer(
          "loop-retries",
          3,
          0,
          255,
          "",
          "Explorations that one reply may repeat, over all its links");

  /** Under load an RREP fails on a sound link too, and each exploration is one more flood. */
  static final Parameter<Integer> RREP_REPEATS =
      Parameter.integer(
              "rrep-repeats",
              2,
              0,
              10,
              "",
              "Times that a failed RREP is sent again before exploring")
          .asPublished(0);

  private static final Parameter<Boolean> ALWAYS_ACKS =
      LoadngParameters.RREP_ACK_REQUIRED
          .withDefault(true)
          .where(required -> required, "true, as a missing RREP_ACK starts an exploration");

  /** Paper §6.2: a discovery makes one request, and its retries are of the exploration. */
  static final ParameterSet PARAMETERS =
      LoadngParameters.ALL.and(ALWAYS_ACKS, LES, T_LOOP, LOOP_RETRIES, RREP_REPEATS);

  private final Router router;
  private final Replies replies;
  private final int scope;
  private final long loopTime;
  private final int retries;
  private final ExpiringMap<Flood, Integer> fewestHops;
  private final Map<Integer, Exploration> collecting = new HashMap<>();
  private final Map<RrepAck, Exploration> installing = new HashMap<>();

  private record Flood(Address explorer, int sequence) {}

  LoopExploration(Router router, Replies replies) {
    this.router = router;
    this.replies = replies;
    scope = router.parameters().get(LES);
    loopTime = router.parameters().get(T_LOOP);
    retries = router.parameters().get(LOOP_RETRIES);
    long replyWait = LoadngParameters.replyWait(router.parameters());
    fewestHops = new ExpiringMap<>(router.node(), loopTime + replyWait);
  }

  /** Paper §5.1. The blacklist would shut out a link that a loop makes usable, so it waits. */
  void onOneWayLink(Replies.Unacknowledged stuck, Runnable blacklist) {
    new Exploration(stuck, blacklist).explore();
  }

  /** Takes the two messages that are its own. They cross blacklisted links too. */
  void process(Message message) {
    if (message instanceof RreqPa request) {
      if (router.is(request.explorer())) {
        Exploration exploration = collecting.get(request.sequence());
        if (exploration != null) {
          exploration.consider(request);
        }
      } else {
        accumulate(request);
      }
    } else if (message instanceof RrepLoop reply) {
      follow(reply);
    }
  }

  /** Paper §5.2. As with any RREQ, a later copy goes on only if it came a shorter way. */
  private void accumulate(RreqPa request) {
    Flood flood = new Flood(request.explorer(), request.sequence());
    Integer fewest = fewestHops.get(flood);
    if (fewest != null && fewest <= request.path().size()) {
      return;
    }
    fewestHops.put(flood, request.path().size());
    if (request.hopLimit() > 1) {
      router.signalling().flood(request.through(new Visit(router.address(), distance(request))));
    }
  }

  private int distance(RreqPa request) {
    if (router.is(request.source())) {
      return 0;
    }
    ReversePaths.Path path = router.reversePaths().to(request.source());
    if (path == null || Rank.isNewer(request.flood(), path.rank().sequence())) {
      return Visit.UNKNOWN;
    }
    return path.rank().distance();
  }

  private void follow(RrepLoop message) {
    Loop loop = message.loop();
    int position = loop.positionOf(router.address());
    if (position == loop.explorerPosition()) {
      Exploration exploration = installing.get(message.reply().ack());
      if (exploration != null) {
        exploration.end();
      }
    } else if (position >= 0) {
      passOn(message, position);
    }
  }

  /**
   * Paper §5.3. Its states 2 and 3 alone carry no data, since the routers before the anchor lie on
   * the way to the source and those after it on the way to the destination. So every router learns
   * both routes, each by the next router of the loop.
   */
  private void passOn(RrepLoop message, int position) {
    Loop loop = message.loop();
    Rrep reply = message.reply();
    Address next = loop.after(position);
    router.signalling().sendRound(next, message);

    int hops = hopsToOriginator(message, position);
    if (position != loop.explorerPosition() && !router.is(reply.originator())) {
      router
          .routes()
          .offer(
              reply.originator(), next, hops, new Rank(reply.sequence(), 0, hops), Proof.ON_LOOP);
    }
    if (position == loop.anchorPosition()) {
      replies.relay(reply.travelled(hops, reply.hopLimit() - (position + 1)));
    } else {
      Rank rank = new Rank(message.flood(), 0, loop.anchorDistance(), loop.hopsToAnchor(position));
      router
          .routes()
          .offer(reply.destination(), next, rank.distance() + rank.detour(), rank, Proof.ON_LOOP);
    }
  }

  private static int hopsToOriginator(RrepLoop message, int position) {
    Loop loop = message.loop();
    int originator = loop.positionOf(message.reply().originator());
    return originator > position
        ? originator - position
        : loop.explorerPosition() - position + message.reply().hopCount();
  }

  /** This router's attempts to get one RREP past one link. */
  private final class Exploration {
    private final Rrep reply;
    private final Runnable blacklist;
    private final Timer choice = router.node().newTimer(this::choose);
    private final Timer confirmation = router.node().newTimer(this::retry);
    private Rank toSource;
    private int retriesUsed;
    private int sequence;
    private @Nullable Loop best;

    Exploration(Replies.Unacknowledged stuck, Runnable blacklist) {
      reply = stuck.reply();
      retriesUsed = Objects.requireNonNullElse(reply.loopRetries(), 0);
      toSource = stuck.path().rank();
      this.blacklist = blacklist;
    }

    void explore() {
      best = null;
      sequence = router.signalling().nextSequence();
      collecting.put(sequence, this);
      Address source = reply.destination();
      // The others will give their distances by the source's latest flood, so this one must too.
      ReversePaths.Path latest = router.reversePaths().to(source);
      toSource = latest != null ? latest.rank() : toSource;
      router.node().metrics().count("loop_explorations");
      router
          .signalling()
          .flood(
              new RreqPa(
                  router.address(), sequence, source, toSource.sequence(), scope, List.of()));
      choice.start(loopTime);
    }

    void consider(RreqPa returned) {
      Loop loop =
          new Loop(returned.through(new Visit(router.address(), toSource.distance())).path());
      if (loop.isValid() && (best == null || loop.isBetterThan(best))) {
        best = loop;
      }
    }

    private void choose() {
      collecting.remove(sequence);
      if (best == null) {
        retry();
        return;
      }
      router.node().metrics().observe("loop_length_hops", best.length());
      installing.put(reply.ack(), this);
      confirmation.start(loopTime);
      passOn(
          new RrepLoop(reply.withLoopRetries(retriesUsed), toSource.sequence(), best),
          best.explorerPosition());
    }

    /** No loop came back, or the RREP did not get all the way round the one that did. */
    private void retry() {
      end();
      if (retriesUsed < retries) {
        retriesUsed++;
        explore();
      } else {
        router.node().metrics().count("loop_failures");
        blacklist.run();
      }
    }

    void end() {
      confirmation.cancel();
      installing.remove(reply.ack(), this);
    }
  }
}
