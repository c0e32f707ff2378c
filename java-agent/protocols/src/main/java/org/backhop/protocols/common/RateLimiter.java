package org.backhop.protocols.common;

import java.util.ArrayDeque;
import java.util.Deque;
import org.backhop.api.NodeContext;
import org.backhop.api.Time;

/** Allows at most so many messages in any one second. */
public final class RateLimiter {
  private static final long WINDOW = Time.seconds(1);

  private final NodeContext context;
  private final int perSecond;
  private final Deque<Long> recent = new ArrayDeque<>();

  public RateLimiter(NodeContext context, int perSecond) {
    if (perSecond < 1) {
      throw new IllegalArgumentException("a rate limit of " + perSecond + " allows nothing");
    }
    this.context = context;
    this.perSecond = perSecond;
  }

  /** Counts one message if the limit allows it now. */
  public boolean tryAcquire() {
    if (waitTime() > 0) {
      return false;
    }
    recent.add(context.now());
    return true;
  }

  /** Nanoseconds until the limit allows a message; zero if it does now. */
  public long waitTime() {
    while (!recent.isEmpty() && recent.element() + WINDOW <= context.now()) {
      recent.remove();
    }
    return recent.size() < perSecond ? 0 : recent.element() + WINDOW - context.now();
  }
}
