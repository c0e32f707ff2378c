package org.backhop.protocols.bra;

import java.util.HashMap;
import java.util.Map;
import org.backhop.api.Address;
import org.backhop.api.Link;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Payload;
import org.backhop.api.SendFailure;
import org.backhop.api.Time;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;
import org.jspecify.annotations.Nullable;

/** The link below the layer. It matches each outcome to the part of the layer that waits for it. */
final class Radio {
  /** With up to as much again at random, for the flood or hidden flow to pass. */
  private static final long REPEAT_PAUSE = Time.millis(25);

  private final NodeContext context;
  private final Link link;
  private final Rdbfa rdbfa;
  private final LinkMonitor monitor;
  private final UnicastMode defaultMode;
  private final Map<Integer, Watched> watched = new HashMap<>();
  private final int repeats;
  private final Map<Address, Integer> failuresInARow = new HashMap<>();
  private int lastToken;

  /** Hears what became of one frame. */
  interface Watcher {
    void sent();

    /** The watcher owns a data packet in the failure. */
    void failed(SendFailure failure);
  }

  private record Watched(Transmission frame, Address target, Watcher watcher) {}

  Radio(NodeContext context, Parameters parameters, Rdbfa rdbfa, LinkMonitor monitor) {
    this.context = context;
    this.link = context.link();
    this.defaultMode = parameters.get(Parameters.UNICAST);
    this.repeats = parameters.get(LayerParameters.MAC_REPEATS);
    this.rdbfa = rdbfa;
    this.monitor = monitor;
  }

  /** Whether the MAC tells of a frame that a two-way neighbour did not get. */
  boolean acknowledges() {
    return defaultMode == UnicastMode.ACKNOWLEDGED;
  }

  boolean hears(Address node) {
    return rdbfa.neighbour(node) != null;
  }

  /**
   * A frame for the next node on the air. The MAC's acknowledgement cannot come from a node that
   * this one does not hear, so such a hop gets one attempt with carrier sense (SRL §IV).
   */
  Transmission hop(Address nextHop, Payload payload, @Nullable UnicastMode mode) {
    return new Transmission(
        nextHop, payload, 0, hears(nextHop) ? mode : UnicastMode.UNACKNOWLEDGED, 0);
  }

  /** Sends a frame whose fate nobody needs to know. */
  void send(Address nextHop, Payload payload) {
    link.send(hop(nextHop, payload, null));
  }

  /**
   * Sends a frame for the protocol above.
   *
   * @param target the neighbour that the protocol named, at the end of any reverse route
   */
  void send(Transmission frame, Address target, Watcher watcher) {
    lastToken = lastToken % Integer.MAX_VALUE + 1;
    watched.put(lastToken, new Watched(frame, target, watcher));
    link.send(frame.confirmed(lastToken));
  }

  void withdraw(Address nextHop) {
    link.withdraw(nextHop);
  }

  void onSent(int token) {
    Watched done = watched.remove(token);
    if (done != null) {
      Transmission frame = done.frame();
      UnicastMode mode = frame.mode() == null ? defaultMode : frame.mode();
      if (!frame.isBroadcast() && mode == UnicastMode.ACKNOWLEDGED) {
        failuresInARow.remove(frame.nextHop());
        monitor.hearAnswer(frame.nextHop());
      }
      done.watcher().sent();
    }
  }

  /** The radio withdraws all frames to a next hop. Those that only pass through it go again. */
  void onSendFailed(SendFailure failure) {
    Watched done = watched.remove(failure.token());
    boolean withdrawn = failure.cause() == SendFailure.Cause.WITHDRAWN;
    if (done == null) {
      if (withdrawn) {
        send(failure.nextHop(), failure.payload());
      } else {
        failure.discard();
      }
    } else if (withdrawn && !done.target().equals(failure.nextHop())) {
      Transmission again = hop(failure.nextHop(), failure.payload(), done.frame().mode());
      send(again, done.target(), done.watcher());
    } else if (failure.cause() == SendFailure.Cause.RETRY_LIMIT && mayRepeat(failure.nextHop())) {
      context.metrics().count(LayerMetrics.MAC_REPEATS);
      Transmission again = hop(failure.nextHop(), failure.payload(), done.frame().mode());
      send(again.after(REPEAT_PAUSE + context.jitter(REPEAT_PAUSE)), done.target(), done.watcher());
    } else {
      done.watcher().failed(failure);
    }
  }

  /**
   * The layer's own updates make the MAC fail on sound links, and each break brings a flood. The
   * count is for the link, so that a long queue does not delay the news of a real break.
   */
  private boolean mayRepeat(Address neighbour) {
    if (monitor.wayBack(neighbour) == Link.WayBack.DIRECT
        && failuresInARow.merge(neighbour, 1, Integer::sum) <= repeats) {
      return true;
    }
    failuresInARow.remove(neighbour);
    return false;
  }
}
