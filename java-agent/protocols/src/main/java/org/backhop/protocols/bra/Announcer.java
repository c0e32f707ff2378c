package org.backhop.protocols.bra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Timer;

/** Broadcasts one periodic message in each update interval (BRA §IV-B, SRL §III-C). */
final class Announcer {
  private static final int BROADCASTS_PER_CHANGE = 2;

  /** A quarter of the interval, so that a hidden node or a steady flow is not hit every round. */
  private static final int JITTER_DIVISOR = 4;

  private final NodeContext context;
  private final Rdbfa rdbfa;
  private final Radius radius;
  private final LayerMetrics metrics;
  private final long interval;
  private final long completeInterval;
  private final Timer timer;
  private final Map<Address, Integer> broadcastsOwed = new LinkedHashMap<>();
  private long round;
  private long nextComplete;
  private int currentRadius;

  Announcer(NodeContext context, Parameters parameters, Rdbfa rdbfa, Radius radius) {
    this.context = context;
    this.rdbfa = rdbfa;
    this.radius = radius;
    this.metrics = new LayerMetrics(context.metrics());
    this.interval = parameters.get(LayerParameters.UPDATE_INTERVAL);
    this.completeInterval = parameters.get(LayerParameters.COMPLETE_UPDATE_INTERVAL);
    this.timer = context.newTimer(this::announce);
    this.currentRadius = radius.choose(rdbfa);
  }

  /** Both phases are random, or every node would send its longest message at the same time. */
  void start() {
    round = context.now() + context.jitter(interval - 1);
    nextComplete = round + context.jitter(completeInterval - 1) / interval * interval;
    schedule();
  }

  /** The radius as last broadcast. */
  int radius() {
    return currentRadius;
  }

  private void schedule() {
    timer.start(round + context.jitter(interval / JITTER_DIVISOR) - context.now());
  }

  private void announce() {
    currentRadius = radius.choose(rdbfa);
    noteChanges();
    List<Entry> changes = takeChanges();
    if (round >= nextComplete) {
      nextComplete += completeInterval;
      broadcast(Wire.COMPLETE, rdbfa.vector().entries());
    } else {
      broadcast(changes.isEmpty() ? Wire.HELLO : Wire.INCREMENTAL, changes);
    }
    metrics.sample(rdbfa, currentRadius);
    round += interval;
    schedule();
  }

  private void noteChanges() {
    DistanceVector before = rdbfa.announced();
    DistanceVector after = rdbfa.vector();
    for (int i = 0; i < after.size(); i++) {
      if (!before.contains(after.entries(), i)) {
        broadcastsOwed.put(new Address(after.entries().origin(i)), BROADCASTS_PER_CHANGE);
      }
    }
    for (int i = 0; i < before.size(); i++) {
      int origin = before.entries().origin(i);
      if (after.placeOf(origin) == DistanceVector.ABSENT) {
        broadcastsOwed.put(new Address(origin), BROADCASTS_PER_CHANGE);
      }
    }
    rdbfa.markAnnounced();
  }

  /** A complete update tells of every change too, so it counts as one of their broadcasts. */
  private List<Entry> takeChanges() {
    List<Entry> changes = new ArrayList<>();
    for (Address origin : broadcastsOwed.keySet()) {
      Entry entry = rdbfa.vector().get(origin);
      changes.add(entry != null ? entry : Entry.withdrawal(origin));
    }
    broadcastsOwed.replaceAll((origin, owed) -> owed - 1);
    broadcastsOwed.values().removeIf(owed -> owed == 0);
    return changes;
  }

  /** What does not fit one frame, the farthest origins, follows as an incremental update. */
  private void broadcast(int type, List<Entry> entries) {
    int fitting = Math.min(entries.size(), Update.MAX_ENTRIES);
    Update update = new Update(type, currentRadius, entries.subList(0, fitting));
    metrics.sent(update);
    context.link().broadcast(update.encode(radius.varies()));
    if (fitting < entries.size()) {
      broadcast(Wire.INCREMENTAL, entries.subList(fitting, entries.size()));
    }
  }
}
