package org.backhop.protocols.oneway;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.SendFailure;
import org.backhop.api.Time;
import org.backhop.api.Timer;
import org.backhop.protocols.common.ExpiringMap;

/**
 * The Forward Bidirectionality Check of Clausen et al., §4.2: a flooded route request waits until a
 * unicast has gone to its sender and one has come back.
 *
 * <p>The exchange is a one-hop request and reply of the protocol's own, but the protocol never sees
 * it. If it did, the reply's fresh sequence number would make the waiting request look stale.
 */
public final class ForwardCheck implements OneWayHandling {
  public static final Parameter<Long> MAX_JITTER =
      Parameter.time(
          "fbc-max-jitter", Time.millis(100), "The longest random wait before a link is checked");

  public static final Parameter<Long> TIMEOUT =
      AwaitedAcknowledgements.timeout(
          "fbc-timeout", "The wait for the answer to the check of a link");

  /** The paper checks only new links. Its nodes stand still; where they move, a pass goes stale. */
  private static final Parameter<Long> HOLD_TIME =
      Parameter.time("fbc-hold-time", Time.seconds(30), "How long a link that passed is trusted")
          .asPublished(Time.seconds(1_000_000));

  /** On a busy channel answers are slow, so each copy of a request would get a check of its own. */
  private static final Parameter<Integer> AT_ONCE =
      Parameter.integer("fbc-at-once", 1, 1, 10_000, "", "The most checks that await an answer")
          .asPublished(10_000);

  /** Otherwise the copy with the luckiest wait wins, and the longer routes load the channel. */
  private static final Parameter<Boolean> NEAREST_FIRST =
      Parameter.flag("fbc-nearest-first", true, "A copy waits for the check of one with fewer hops")
          .asPublished(false);

  /** One more relay would reach few new nodes, and a check costs several times its broadcast. */
  private static final Parameter<Integer> ENOUGH_COPIES =
      Parameter.integer(
              "fbc-enough-copies",
              6,
              2,
              10_000,
              "",
              "A relay that has heard this many checks no link")
          .asPublished(10_000);

  public static final ParameterSet PARAMETERS =
      ParameterSet.of(MAX_JITTER, TIMEOUT, HOLD_TIME, AT_ONCE, NEAREST_FIRST, ENOUGH_COPIES);

  /** How one protocol writes and recognises the exchange. */
  public interface Dialect {
    /** A route request for the neighbour itself, with a hop limit of one. */
    ControlPacket request(Address neighbour);

    ControlPacket reply(Address neighbour);

    /** What a unicast is to the exchange. */
    Role roleOf(ControlPacket packet);
  }

  /** The part that a packet plays in the exchange. */
  public enum Role {
    REQUEST,
    REPLY,
    NONE
  }

  private final NodeContext context;
  private final Dialect dialect;
  private final OneWayHandling blacklisting;
  private final long maxJitter;
  private final long timeout;
  private final Map<Address, Check> checks = new HashMap<>();
  private final ExpiringMap<Address, Boolean> passed;
  private final int mostAtOnce;
  private final int enoughCopies;
  private final ExpiringMap<Object, Integer> copiesHeard;
  private final boolean nearestFirst;
  private final List<Copy> outranked = new ArrayList<>();
  private final Deque<Check> due = new ArrayDeque<>();
  private final Set<Address> asked = new HashSet<>();

  /** A neighbour that fails the check is treated as {@code blacklisting} treats a failed reply. */
  public ForwardCheck(
      NodeContext context, Parameters parameters, Dialect dialect, OneWayHandling blacklisting) {
    this.context = context;
    this.dialect = dialect;
    this.blacklisting = blacklisting;
    maxJitter = parameters.get(MAX_JITTER);
    timeout = parameters.get(TIMEOUT);
    mostAtOnce = parameters.get(AT_ONCE);
    enoughCopies = parameters.get(ENOUGH_COPIES);
    copiesHeard = new ExpiringMap<>(context, maxJitter + timeout);
    nearestFirst = parameters.get(NEAREST_FIRST);
    passed = new ExpiringMap<>(context, parameters.get(HOLD_TIME));
  }

  @Override
  public void admit(Address sender, Runnable process) {
    admit(new Copy(sender, new Object(), 0, true, () -> true, process));
  }

  @Override
  public void admit(Copy copy) {
    blacklisting.admit(
        copy.sender(),
        () -> {
          copiesHeard.put(copy.flood(), copiesOf(copy) + 1);
          consider(copy);
        });
  }

  private int copiesOf(Copy copy) {
    return Objects.requireNonNullElse(copiesHeard.get(copy.flood()), 0);
  }

  private boolean isWorthACheck(Copy copy) {
    return copy.wanted().getAsBoolean() && (copy.answerable() || copiesOf(copy) < enoughCopies);
  }

  /** Requests that come from one neighbour during a check share it. */
  private void consider(Copy copy) {
    if (nearestFirst && checks.values().stream().anyMatch(each -> each.outranks(copy))) {
      outranked.add(copy);
    } else if (passed.contains(copy.sender())) {
      copy.process().run();
    } else {
      checks.computeIfAbsent(copy.sender(), Check::new).waiting.add(copy);
    }
  }

  @Override
  public boolean intercept(Address sender, ControlPacket packet, boolean broadcast) {
    Role role = broadcast ? Role.NONE : dialect.roleOf(packet);
    if (role == Role.REQUEST) {
      context.metrics().count("fbc_replies_sent");
      context.link().unicast(sender, dialect.reply(sender));
      // The same exchange tests the link for this end, if the link would report a failed answer.
      if (context.link().reportsFailures()) {
        passed.put(sender, true);
      }
    } else if (role == Role.REPLY) {
      pass(sender);
    }
    return role != Role.NONE;
  }

  /** The time-out decides, since a frame may arrive although its acknowledgement does not. */
  @Override
  public boolean intercept(SendFailure failure) {
    if (failure.isLinkBreak()) {
      passed.remove(failure.nextHop());
      makeRoom(failure.nextHop());
    }
    return failure.payload() instanceof ControlPacket packet && dialect.roleOf(packet) != Role.NONE;
  }

  private void pass(Address neighbour) {
    blacklisting.onReplyAcknowledged(neighbour);
    passed.put(neighbour, true);
    Check check = checks.remove(neighbour);
    if (check != null) {
      check.timer.cancel();
      due.remove(check);
      check.waiting.forEach(held -> held.process().run());
    }
    makeRoom(neighbour);
  }

  private void fail(Address neighbour) {
    checks.remove(neighbour);
    context.metrics().count("fbc_timeouts");
    blacklisting.onReplyFailed(neighbour);
  }

  @Override
  public boolean onReplySending(Address nextHop) {
    return blacklisting.onReplySending(nextHop);
  }

  @Override
  public void onReplyAcknowledged(Address neighbour) {
    blacklisting.onReplyAcknowledged(neighbour);
  }

  @Override
  public void onReplyFailed(Address nextHop) {
    passed.remove(nextHop);
    blacklisting.onReplyFailed(nextHop);
  }

  /** Starts the checks that are due, as far as there is room, and frees what they held back. */
  private void askNext() {
    while (asked.size() < mostAtOnce && !due.isEmpty()) {
      due.remove().ask();
    }
    List<Copy> again = new ArrayList<>(outranked);
    outranked.clear();
    again.sort(Comparator.comparingInt(Copy::hops));
    for (Copy copy : again) {
      if (copy.wanted().getAsBoolean()) {
        consider(copy);
      }
    }
  }

  private void makeRoom(Address neighbour) {
    Check check = checks.get(neighbour);
    if (asked.remove(neighbour) && check != null) {
      check.overdue = true;
    }
    askNext();
  }

  /** The test of one link, and the requests that wait for it. */
  private final class Check {
    private final Address neighbour;
    private final List<Copy> waiting = new ArrayList<>();
    private Timer timer;
    private boolean overdue;

    /** Every neighbour heard the flood at the same moment, hence the jitter. */
    Check(Address neighbour) {
      this.neighbour = neighbour;
      timer = context.after(context.jitter(maxJitter), this::fallDue);
    }

    boolean outranks(Copy other) {
      return !overdue
          && waiting.stream()
              .anyMatch(
                  copy ->
                      copy.flood().equals(other.flood())
                          && copy.hops() < other.hops()
                          && isWorthACheck(copy));
    }

    private void fallDue() {
      due.add(this);
      askNext();
    }

    /** In a dense flood, most copies are needless by now: another's link has passed. */
    void ask() {
      if (waiting.stream().noneMatch(ForwardCheck.this::isWorthACheck)) {
        checks.remove(neighbour);
        return;
      }
      asked.add(neighbour);
      context.metrics().count("fbc_requests_sent");
      context.link().unicast(neighbour, dialect.request(neighbour));
      timer = context.after(timeout / 4, this::giveWay);
    }

    /** An answer that is this late seldom comes, and must not hold up the other links. */
    private void giveWay() {
      timer = context.after(timeout - timeout / 4, () -> fail(neighbour));
      makeRoom(neighbour);
    }
  }
}
