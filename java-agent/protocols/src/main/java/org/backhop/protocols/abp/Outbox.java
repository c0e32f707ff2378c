package org.backhop.protocols.abp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Payload;
import org.backhop.api.Transmission;

/** Hands frames to the link (§V-B), and keeps dummies in their place among the data (§V-C). */
final class Outbox {
  /** For a sender that need not hear when the link has finished with its frame. */
  static final Runnable NOTHING = () -> {};

  private final NodeContext context;
  private final long floodJitter;
  private final boolean dummiesFirst;
  private final Map<Integer, Runnable> whenDone = new HashMap<>();
  private final NavigableSet<Integer> dataInQueue = new TreeSet<>();
  private final Deque<WaitingDummy> dummies = new ArrayDeque<>();
  private int lastToken;
  private long lastFlood;

  /** It waits for the data frames with tokens up to {@code behind}. */
  private record WaitingDummy(Transmission transmission, long due, int behind) {}

  Outbox(NodeContext context, Parameters parameters) {
    this.context = context;
    this.floodJitter = parameters.get(AbpParameters.FLOOD_JITTER);
    this.dummiesFirst = parameters.get(AbpParameters.DUMMIES_FIRST);
  }

  void unicast(Address nextHop, Payload payload, Runnable done) {
    send(Transmission.to(nextHop, payload), done, false);
  }

  /** A unicast whose success the link reports in any case. */
  void retry(Address nextHop, Payload payload, Runnable done) {
    send(Transmission.to(nextHop, payload), done, true);
  }

  void flood(Payload payload, Runnable done) {
    context.metrics().count("flooded_packets");
    // Jitter must not reorder a burst, which the identifier window would then cut short.
    lastFlood = Math.max(lastFlood, context.now() + context.jitter(floodJitter));
    send(Transmission.toAll(payload).after(lastFlood - context.now()), done, false);
  }

  /**
   * The link has finished with a frame, for better or worse. Returns what its sender left to do.
   */
  Runnable finish(int token) {
    dataInQueue.remove(token);
    releaseDummies();
    return Objects.requireNonNullElse(whenDone.remove(token), NOTHING);
  }

  private void send(Transmission transmission, Runnable done, boolean confirm) {
    boolean data = transmission.payload() instanceof DataPacket;
    if (!data && !dummiesFirst) {
      // The link would put a control packet ahead of the data, so it gets it when that has left.
      dummies.add(new WaitingDummy(transmission, context.now() + transmission.delay(), lastToken));
      releaseDummies();
    } else if (dummiesFirst && !confirm && done.equals(NOTHING)) {
      context.link().send(transmission);
    } else {
      lastToken = Math.incrementExact(lastToken);
      whenDone.put(lastToken, done);
      dataInQueue.add(lastToken);
      context.link().send(transmission.confirmed(lastToken));
    }
  }

  private void releaseDummies() {
    while (!dummies.isEmpty() && dataInQueue.floor(dummies.element().behind()) == null) {
      WaitingDummy dummy = dummies.remove();
      context.link().send(dummy.transmission().after(Math.max(0, dummy.due() - context.now())));
    }
  }
}
