package org.backhop.protocols.oneway;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.Parameters;
import org.backhop.api.Time;
import org.backhop.api.Timer;
import org.backhop.api.UnicastMode;

/**
 * Neighbours that owe an acknowledgement. AODV's names no message, so any one from a neighbour
 * settles all that it owes: it shows that the link works both ways, which is all that is asked.
 */
public final class AwaitedAcknowledgements {
  private final NodeContext context;
  private final long wait;
  private final Consumer<Address> onMissing;
  private final Map<Address, Timer> timers = new HashMap<>();

  public AwaitedAcknowledgements(NodeContext context, long wait, Consumer<Address> onMissing) {
    this.context = context;
    this.wait = wait;
    this.onMissing = onMissing;
  }

  /**
   * A parameter for how long a neighbour may take to answer. Where the MAC retries, it spends up to
   * a tenth of a second of a flood on each frame for a one-way link, and both the question and the
   * answer may queue behind several of those.
   */
  public static Parameter<Long> timeout(String name, String description) {
    return Parameter.interval(name, 1, description)
        .derived(
            "1s; 100ms if unicast is unacknowledged",
            given ->
                given.get(Parameters.UNICAST) == UnicastMode.UNACKNOWLEDGED
                    ? Time.millis(100)
                    : Time.seconds(1));
  }

  /** Starts to wait, unless an earlier wait for this neighbour is still running. */
  public void expect(Address neighbour) {
    timers.computeIfAbsent(neighbour, unused -> context.after(wait, () -> expire(neighbour)));
  }

  public void cancel(Address neighbour) {
    Timer timer = timers.remove(neighbour);
    if (timer != null) {
      timer.cancel();
    }
  }

  private void expire(Address neighbour) {
    timers.remove(neighbour);
    onMissing.accept(neighbour);
  }
}
