package org.backhop.protocols.abp;

import java.util.Objects;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.SendFailure;
import org.backhop.api.Time;
import org.backhop.protocols.common.ExpiringMap;

/**
 * What acknowledged frames have shown of each link. The paper takes one failure for a break
 * (§VI-B), though on a busy channel most are collisions. It counts on failures to avoid one-way
 * links (§II), but keeps no memory of them, so each flood teaches such a link again.
 */
final class Neighbours {
  /** Failures further apart than this are taken for separate mishaps. */
  private static final long FAILURE_MEMORY = Time.millis(500);

  private static final long BREAK_MEMORY = Time.seconds(30);

  private final NodeContext context;
  private final int retries;
  private final long doubtDelay;
  private final ExpiringMap<Address, Boolean> twoWay;
  private final ExpiringMap<Address, Integer> failures;
  private final ExpiringMap<Address, Boolean> broken;

  Neighbours(NodeContext context, Parameters parameters) {
    this.context = context;
    this.retries = parameters.get(AbpParameters.LINK_RETRIES);
    this.doubtDelay = parameters.get(AbpParameters.BROKEN_LINK_DELAY);
    this.twoWay = new ExpiringMap<>(context, parameters.get(AbpParameters.MAX_ROUTE_LIFETIME));
    this.failures = new ExpiringMap<>(context, FAILURE_MEMORY);
    this.broken = new ExpiringMap<>(context, BREAK_MEMORY);
  }

  /**
   * Runs {@code receive} now, or later for a broadcast over a link that has failed. Any other copy
   * then comes first, and yet the link serves if it is the only one.
   */
  void admit(Arrival arrival, Runnable receive) {
    if (!arrival.broadcast()) {
      twoWay.put(arrival.sender(), true);
      broken.remove(arrival.sender());
    }
    if (doubtDelay > 0 && broken.contains(arrival.sender())) {
      context.after(doubtDelay, receive);
    } else {
      receive.run();
    }
  }

  /** Whether the neighbour has lately sent this node a unicast, and so has heard it. */
  boolean isTwoWay(Address neighbour) {
    return twoWay.contains(neighbour);
  }

  /** Counts a failure, and returns whether to take it for a collision. */
  boolean deservesRetry(SendFailure failure) {
    Address neighbour = failure.nextHop();
    int count = Objects.requireNonNullElse(failures.get(neighbour), 0) + 1;
    failures.put(neighbour, count);
    return failure.cause() == SendFailure.Cause.RETRY_LIMIT
        && isTwoWay(neighbour)
        && count <= retries;
  }

  void onAcknowledged(Address neighbour) {
    failures.remove(neighbour);
  }

  void onBreak(Address neighbour) {
    twoWay.remove(neighbour);
    failures.remove(neighbour);
    broken.put(neighbour, true);
  }
}
