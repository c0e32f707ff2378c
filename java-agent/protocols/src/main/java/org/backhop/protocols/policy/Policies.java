package org.backhop.protocols.policy;

import java.util.Objects;

/**
 * One node's policies. Start from {@link #STOCK}. One object may serve as several of them, and so
 * share what it learns.
 */
public final class Policies {
  /** The protocol as its specification has it. */
  public static final Policies STOCK =
      new Policies(FloodPolicy.STOCK, RouteMetric.HOP_COUNT, ReplyPolicy.STOCK, DataPolicy.STOCK);

  private final FloodPolicy flood;
  private final RouteMetric metric;
  private final ReplyPolicy replies;
  private final DataPolicy data;

  private Policies(FloodPolicy flood, RouteMetric metric, ReplyPolicy replies, DataPolicy data) {
    this.flood = Objects.requireNonNull(flood);
    this.metric = Objects.requireNonNull(metric);
    this.replies = Objects.requireNonNull(replies);
    this.data = Objects.requireNonNull(data);
  }

  public Policies withFlood(FloodPolicy flood) {
    return new Policies(flood, metric, replies, data);
  }

  public Policies withMetric(RouteMetric metric) {
    return new Policies(flood, metric, replies, data);
  }

  public Policies withReplies(ReplyPolicy replies) {
    return new Policies(flood, metric, replies, data);
  }

  public Policies withData(DataPolicy data) {
    return new Policies(flood, metric, replies, data);
  }

  public FloodPolicy flood() {
    return flood;
  }

  public RouteMetric metric() {
    return metric;
  }

  public ReplyPolicy replies() {
    return replies;
  }

  public DataPolicy data() {
    return data;
  }
}
