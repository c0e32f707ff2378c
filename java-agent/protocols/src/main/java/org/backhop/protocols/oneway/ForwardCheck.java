package org.backhop.protocols.oneway;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.SendFailure;
import org.backhop.api.Time;
import org.backhop.api.Timer;
import org.backhop.api.Transmission;

/**
 * The Forward Bidirectionality Check of Clausen et al., §4.2: a flooded route request waits until a
 * unicast has gone to its sender and one has come back.
 *
 * <p>The exchange is a one-hop request and reply of the protocol's own, but the protocol never sees
 * it. If it did, the reply's fresh sequence number would make the waiting request look stale.
 */
public final class ForwardCheck implements OneWayHandling {
  private static final Parameter<Long> MAX_JITTER =
      Parameter.time(
          "fbc-max-jitter", Time.millis(100), "The longest random wait before a link is checked");

  public static final Parameter<Long> TIMEOUT =
      Parameter.interval(
          "fbc-timeout", Time.millis(100), "The wait for the answer to the check of a link");

  public static final ParameterSet PARAMETERS = ParameterSet.of(MAX_JITTER, TIMEOUT);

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

  private record Check(List<Runnable> waiting, Timer timeout) {}

  private final NodeContext context;
  private final Dialect dialect;
  private final OneWayHandling blacklisting;
  private final long maxJitter;
  private final long timeout;
  private final Map<Address, Check> checks = new HashMap<>();

  /** A neighbour that fails the check is treated as {@code blacklisting} treats a failed reply. */
  public ForwardCheck(
      NodeContext context, Parameters parameters, Dialect dialect, OneWayHandling blacklisting) {
    this.context = context;
    this.dialect = dialect;
    this.blacklisting = blacklisting;
    maxJitter = parameters.get(MAX_JITTER);
    timeout = parameters.get(TIMEOUT);
  }

  /** Requests that come from one neighbour during a check share it. */
  @Override
  public void admit(Address sender, Runnable process) {
    blacklisting.admit(
        sender, () -> checks.computeIfAbsent(sender, this::startCheck).waiting().add(process));
  }

  /** Every neighbour heard the flood at the same moment, hence the jitter. */
  private Check startCheck(Address neighbour) {
    long jitter = context.jitter(maxJitter);
    context.metrics().count("fbc_requests_sent");
    context.link().send(Transmission.to(neighbour, dialect.request(neighbour)).after(jitter));
    return new Check(new ArrayList<>(), context.after(jitter + timeout, () -> fail(neighbour)));
  }

  @Override
  public boolean intercept(Address sender, ControlPacket packet, boolean broadcast) {
    Role role = broadcast ? Role.NONE : dialect.roleOf(packet);
    if (role == Role.REQUEST) {
      context.metrics().count("fbc_replies_sent");
      context.link().unicast(sender, dialect.reply(sender));
    } else if (role == Role.REPLY) {
      pass(sender);
    }
    return role != Role.NONE;
  }

  /** The time-out decides, since a frame may arrive although its acknowledgement does not. */
  @Override
  public boolean intercept(SendFailure failure) {
    return failure.payload() instanceof ControlPacket packet && dialect.roleOf(packet) != Role.NONE;
  }

  private void pass(Address neighbour) {
    blacklisting.onReplyAcknowledged(neighbour);
    Check check = checks.remove(neighbour);
    if (check != null) {
      check.timeout().cancel();
      check.waiting().forEach(Runnable::run);
    }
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
    blacklisting.onReplyFailed(nextHop);
  }
}
