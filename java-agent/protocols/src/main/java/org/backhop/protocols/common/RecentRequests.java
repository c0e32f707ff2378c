package org.backhop.protocols.common;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Tells a request that a later one from its source has merely overtaken from one that is stale. A
 * source with several destinations floods several at once, and jitter reorders them. But a copy can
 * also wait in a queue until its request is forgotten, and must not start the flood again.
 */
public final class RecentRequests {
  public static final Parameter<Boolean> OVERTAKEN_REQUESTS =
      Parameter.flag(
              "overtaken-requests", true, "Act on a request that its source's next has overtaken")
          .asPublished(false);

  private final NodeContext context;
  private final long crossingTime;
  private final BiPredicate<Integer, Integer> isNewer;
  private final Map<Address, History> histories = new HashMap<>();

  private record Seen(int sequence, long time) {}

  private static final class History {
    final Deque<Seen> recent = new ArrayDeque<>();

    /** The newest number among the requests that have had time to cross the network. */
    @Nullable Integer settled;
  }

  /** {@code isNewer} compares two of the protocol's sequence numbers. */
  public RecentRequests(
      NodeContext context, long crossingTime, BiPredicate<Integer, Integer> isNewer) {
    this.context = context;
    this.crossingTime = crossingTime;
    this.isNewer = isNewer;
  }

  /** Whether the request is neither seen before nor stale. Asking changes nothing. */
  public boolean isUnseen(Address originator, int sequence) {
    History history = histories.get(originator);
    if (history == null) {
      return true;
    }
    settle(history);
    return (history.settled == null || isNewer.test(sequence, history.settled))
        && history.recent.stream().noneMatch(each -> each.sequence() == sequence);
  }

  /** Notes a request that the node has acted on. */
  public void add(Address originator, int sequence) {
    History history = histories.computeIfAbsent(originator, unused -> new History());
    settle(history);
    if (history.settled != null && !isNewer.test(sequence, history.settled)) {
      // The protocol took an old number for new, so the originator has restarted.
      history.settled = null;
    }
    history.recent.add(new Seen(sequence, context.now()));
  }

  private void settle(History history) {
    while (!history.recent.isEmpty()
        && history.recent.element().time() + crossingTime <= context.now()) {
      int sequence = history.recent.remove().sequence();
      if (history.settled == null || isNewer.test(sequence, history.settled)) {
        history.settled = sequence;
      }
    }
  }
}
