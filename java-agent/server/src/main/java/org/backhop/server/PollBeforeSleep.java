package org.backhop.server;

import io.grpc.netty.shaded.io.netty.channel.SelectStrategy;
import io.grpc.netty.shaded.io.netty.util.IntSupplier;
import java.util.function.LongSupplier;
import org.backhop.api.Time;

/**
 * Keeps a network thread awake for a moment after each message, since waking a core takes longer
 * than answering. It stops while other work wants the core. The simulator's side, with the same
 * rule, is bridge-core/transport/polling.h.
 */
final class PollBeforeSleep implements SelectStrategy {
  private static final long WINDOW = Time.millis(2);

  /** A look that takes longer than this gave the core to another thread for a whole turn. */
  private static final long DISPLACED = Time.millis(1) / 3;

  /** Each such wait is repaid with a rest, so that a busy core costs at most a tenth. */
  private static final int REST_FACTOR = 10;

  private static final long LONGEST_REST = Time.seconds(1);

  /** This much rest may be owed, so that a burst of compiling does not stop the polling. */
  private static final long CREDIT = Time.millis(100);

  private final LongSupplier clock;
  private boolean hadWork;
  private long pollUntil;
  private long restedAt;

  PollBeforeSleep(LongSupplier clock) {
    this.clock = clock;
    pollUntil = clock.getAsLong();
    restedAt = pollUntil;
  }

  /** The number of channels that are ready, or SELECT to sleep until one is. */
  @Override
  public int calculateStrategy(IntSupplier selectNow, boolean hasTasks) throws Exception {
    long now = clock.getAsLong();
    if (hadWork) {
      pollUntil = now + WINDOW;
    }
    // Only work ends a sleep.
    hadWork = true;
    if (hasTasks) {
      return selectNow.get();
    }
    if (now - pollUntil >= 0 || restedAt - now > CREDIT) {
      return SELECT;
    }
    int ready = selectNow.get();
    if (ready == 0) {
      hadWork = false;
      giveWay(now);
    }
    return ready;
  }

  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler.
  private void giveWay(long lookedAt) {
    Thread.yield();
    long lost = clock.getAsLong() - lookedAt;
    if (lost > DISPLACED) {
      restedAt =
          lookedAt + Math.max(0, restedAt - lookedAt) + Math.min(REST_FACTOR * lost, LONGEST_REST);
    }
  }
}
