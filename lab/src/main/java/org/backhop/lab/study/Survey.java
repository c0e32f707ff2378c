package org.backhop.lab.study;

import static org.backhop.lab.study.GraphProfile.ANY_RADIUS;

import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.network.Network;
import org.backhop.lab.stats.Estimate;

/**
 * The profiles of many topologies. A topology that changes has several snapshots. Those are not
 * independent, so they are averaged first, and intervals are over topologies.
 */
public final class Survey {
  /** How much of what any radius connects the suggested one must connect. */
  public static final double ENOUGH = 0.95;

  private final List<List<GraphProfile>> topologies;

  private Survey(List<List<GraphProfile>> topologies) {
    this.topologies = topologies;
  }

  /** Asks for the snapshots of topologies 0 to {@code count - 1}, on every core. */
  public static Survey of(int count, IntFunction<List<GraphProfile>> snapshots) {
    // The first is made here, so that a mistake in its source is thrown as it is.
    List<List<GraphProfile>> all = new ArrayList<>(List.of(snapshots.apply(0)));
    all.addAll(IntStream.range(1, count).parallel().mapToObj(snapshots).toList());
    return new Survey(all);
  }

  /** A plan's graph at the middle of each of some equal parts of the run; one, if it is static. */
  public static List<GraphProfile> snapshots(RunPlan plan, int count) {
    Network network = Network.of(plan);
    List<GraphProfile.Flow> flows =
        plan.getFlowsList().stream()
            .map(flow -> new GraphProfile.Flow(flow.getFrom(), flow.getTo()))
            .toList();
    int parts = network.changes() ? count : 1;
    return IntStream.range(0, parts)
        .parallel()
        .mapToObj(part -> network.linksAt(Math.round((part + 0.5) / parts * plan.getDurationNs())))
        .map(graph -> new GraphProfile(graph, flows))
        .toList();
  }

  public int topologies() {
    return topologies.size();
  }

  public int graphs() {
    return (int) profiles().count();
  }

  public int nodes() {
    return topologies.get(0).get(0).nodes();
  }

  /** One value for each topology, in the order of their seeds; NaN where it has none. */
  public double[] samples(ToDoubleFunction<GraphProfile> measure) {
    return topologies.stream()
        .mapToDouble(
            snapshots ->
                snapshots.stream()
                    .mapToDouble(measure)
                    .filter(value -> !Double.isNaN(value))
                    .average()
                    .orElse(Double.NaN))
        .toArray();
  }

  public Estimate mean(ToDoubleFunction<GraphProfile> measure) {
    return Estimate.of(samples(measure));
  }

  /** One mean over another, which is how the papers normalise. */
  public Estimate ratio(
      ToDoubleFunction<GraphProfile> above, ToDoubleFunction<GraphProfile> below) {
    return Estimate.ratio(samples(above), samples(below));
  }

  /** At index s, the number of graphs in whose r-graph the largest component has s nodes. */
  public int[] histogram(int radius) {
    int[] counts = new int[nodes() + 1];
    profiles().forEach(profile -> counts[profile.at(radius).largest()]++);
    return counts;
  }

  /** The standard deviation of the size of the r-graph's largest component, over all graphs. */
  public double spread(int radius) {
    Stats sizes = Stats.of(profiles().mapToInt(profile -> profile.at(radius).largest()));
    return sizes.count() < 2 ? Double.NaN : sizes.sampleStandardDeviation();
  }

  /** The least radius beyond which none of these graphs gains anything. */
  public int sufficientRadius() {
    return profiles().mapToInt(GraphProfile::sufficientRadius).max().orElseThrow();
  }

  /** The least radius that connects {@link #ENOUGH} of the pairs, and flows, that any does. */
  public int suggestedRadius() {
    int radius = 1;
    while (fallsShort(radius, GraphProfile.Connectivity::pairs)
        || fallsShort(radius, GraphProfile.Connectivity::flows)) {
      radius++;
    }
    return radius;
  }

  private boolean fallsShort(int radius, ToDoubleFunction<GraphProfile.Connectivity> share) {
    return mean(graph -> share.applyAsDouble(graph.at(radius))).mean()
        < ENOUGH * mean(graph -> share.applyAsDouble(graph.at(ANY_RADIUS))).mean();
  }

  private Stream<GraphProfile> profiles() {
    return topologies.stream().flatMap(List::stream);
  }
}
