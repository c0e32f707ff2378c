package org.backhop.protocols.common;

import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.protocols.policy.RouteMetric;

/** Applies one node's {@link RouteMetric} to messages, and holds it to its rules. */
public final class Costing {
  private final NodeContext context;
  private final RouteMetric metric;
  private final int bytes;
  private final int highest;

  @SuppressWarnings("ReferenceEquality") // Any other metric is carried, whatever it computes.
  public Costing(NodeContext context, RouteMetric metric) {
    this.context = context;
    this.metric = metric;
    boolean carried = metric != RouteMetric.HOP_COUNT;
    bytes = carried ? metric.bytes() : 0;
    if (carried && (bytes < 1 || bytes > Integer.BYTES)) {
      throw new IllegalArgumentException("a metric's bytes() must be from 1 to 4, not " + bytes);
    }
    highest = (int) Math.min(Integer.MAX_VALUE, (1L << (Byte.SIZE * bytes)) - 1);
  }

  /** False where the hop count is the metric. Every cost's value is then zero. */
  public boolean isOn() {
    return bytes > 0;
  }

  /** For a message that offers a way of this cost. */
  public Cost of(int value) {
    return isOn() ? new Cost(value, bytes) : Cost.NONE;
  }

  /** The cost at this node of a message that had come {@code hops} as far as the neighbour. */
  public Cost afterLink(Cost carried, int hops, Address neighbour) {
    if (!isOn()) {
      return Cost.NONE;
    }
    if (!carried.isCarried() && hops > 0) {
      context.warn(
          "a neighbour does not use the route metric, so its hop count stands in for the cost");
    }
    int before = Math.min(carried.orElse(hops), highest);
    int after = metric.extend(before, neighbour);
    if (after < before) {
      throw new IllegalStateException(
          "its metric lowered a cost from " + before + " to " + after + ", so routes could loop");
    }
    if (after > highest) {
      context.warn(
          "routes that cost over " + highest + " count as equal; raise the metric's bytes()");
    }
    return of(Math.min(after, highest));
  }
}
