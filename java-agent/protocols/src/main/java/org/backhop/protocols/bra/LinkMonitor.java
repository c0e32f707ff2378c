package org.backhop.protocols.bra;

import java.util.List;
import java.util.function.Consumer;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Time;
import org.backhop.api.Timer;

/** Finds and loses in-neighbours by their periodic messages (BRA §IV-B and §V-C). */
final class LinkMonitor {
  private final NodeContext context;
  private final Rdbfa rdbfa;
  private final Consumer<InNeighbour> onLost;
  private final long longestSilence;
  private final Timer timer;

  LinkMonitor(
      NodeContext context, Parameters parameters, Rdbfa rdbfa, Consumer<InNeighbour> onLost) {
    this.context = context;
    this.rdbfa = rdbfa;
    this.onLost = onLost;
    long interval = parameters.get(LayerParameters.UPDATE_INTERVAL);
    // The last of the messages that may be missed gets half an interval for jitter and queueing.
    this.longestSilence = parameters.get(LayerParameters.UPDATE_LOSS) * interval + interval / 2;
    this.timer = context.newTimer(this::loseSilentNeighbours);
  }

  /** Returns whether the sender is a new in-neighbour. */
  boolean hear(Address sender, Update update) {
    if (!timer.isRunning()) {
      timer.start(longestSilence);
    }
    return rdbfa.hear(sender, update, context.now());
  }

  private void loseSilentNeighbours() {
    long next = Time.NEVER;
    for (InNeighbour neighbour : List.copyOf(rdbfa.neighbours())) {
      long deadline = neighbour.lastHeard() + longestSilence;
      if (deadline <= context.now()) {
        rdbfa.forget(neighbour.address());
        onLost.accept(neighbour);
      } else {
        next = Math.min(next, deadline);
      }
    }
    if (next != Time.NEVER) {
      timer.start(next - context.now());
    }
  }
}
