package org.backhop.lab.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.jspecify.annotations.Nullable;

/**
 * How many of a run's packets had their two ends connected at the moment they were generated.
 *
 * @param twoWay connected by a path of two-way links
 * @param anyLinks connected in both directions by any links
 */
public record Ceiling(long generated, long twoWay, long anyLinks) {
  private record Packet(long time, int from, int to) {}

  /**
   * UDP packets' times come from the plan, and TCP's from the outcome. The warm-up's are left out.
   */
  public static Ceiling of(RunPlan plan, RunOutcome outcome) {
    List<Packet> packets = new ArrayList<>();
    for (int i = 0; i < plan.getFlowsCount(); i++) {
      FlowPlan flow = plan.getFlows(i);
      List<Long> times =
          flow.hasTcp()
              ? outcome.getFlows(i).getGeneratedTimesNsList()
              : flow.getUdp().getTimesNsList();
      times.stream()
          .filter(time -> time >= plan.getWarmUpNs())
          .forEach(time -> packets.add(new Packet(time, flow.getFrom(), flow.getTo())));
    }
    if (packets.isEmpty()) {
      return new Ceiling(0, 0, 0);
    }
    packets.sort(Comparator.comparingLong(Packet::time));
    Network network = Network.of(plan);
    LinkGraph ever =
        LinkGraph.of(network.size(), network.possibleLinks(first(packets), last(packets)));
    return new Ceiling(
        packets.size(),
        connected(packets, network, ever, LinkGraph::twoWay),
        connected(packets, network, ever, UnaryOperator.identity()));
  }

  /** Null when nothing was generated. */
  public @Nullable Double twoWayRatio() {
    return generated == 0 ? null : (double) twoWay / generated;
  }

  /** Null when nothing was generated. */
  public @Nullable Double anyLinksRatio() {
    return generated == 0 ? null : (double) anyLinks / generated;
  }

  /**
   * Counts exactly, without a graph for each packet. The links that last through the packets' span
   * of time settle some as connected, and those that may exist in it settle others as cut off. The
   * rest are split in two by time. For a single moment both graphs are the true one.
   */
  private static long connected(
      List<Packet> packets,
      Network network,
      LinkGraph candidates,
      UnaryOperator<LinkGraph> usable) {
    if (packets.isEmpty()) {
      return 0;
    }
    LinkGraph possible = candidates.keeping(network.possibleLinks(first(packets), last(packets)));
    LinkGraph certain = possible.keeping(network.certainLinks(first(packets), last(packets)));
    Components always = usable.apply(certain).components();
    List<Packet> open = new ArrayList<>(packets);
    open.removeIf(packet -> always.joins(packet.from, packet.to));
    long settled = (long) packets.size() - open.size();
    if (open.isEmpty()) {
      return settled;
    }
    Components perhaps = usable.apply(possible).components();
    open.removeIf(packet -> !perhaps.joins(packet.from, packet.to));
    int half = open.size() / 2;
    return settled
        + connected(open.subList(0, half), network, possible, usable)
        + connected(open.subList(half, open.size()), network, possible, usable);
  }

  private static long first(List<Packet> packets) {
    return packets.get(0).time;
  }

  private static long last(List<Packet> packets) {
    return packets.get(packets.size() - 1).time;
  }
}
