package org.backhop.lab.study;

import static org.backhop.lab.network.LinkGraph.UNREACHABLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.backhop.lab.network.Components;
import org.backhop.lab.network.LinkGraph;

/**
 * What the papers measure on one graph. A link is one direction. An r-link is one whose reverse
 * route has r hops, and the r-graph has the links with a reverse route of at most r hops (BRA
 * §III-A). So the 1-graph is that of the two-way links.
 */
public final class GraphProfile {
  /** The radius of the ∞-graph, which has every link with a reverse route. */
  public static final int ANY_RADIUS = UNREACHABLE - 1;

  /** Two nodes that want to talk. */
  public record Flow(int from, int to) {}

  /**
   * The strongly connected components of one r-graph.
   *
   * @param pairs the share of all pairs of nodes that are in one component
   * @param flows the same for the given flows; NaN if there are none
   */
  public record Connectivity(int components, int largest, double pairs, double flows) {}

  private final int nodes;
  private final int links;

  /** The number of r-links, at index r - 1. */
  private final int[] rLinks;

  /** Of the r-graph at index r - 1, up to the first that connects all that can be. */
  private final List<Connectivity> byRadius = new ArrayList<>();

  private final PathCosts costs;

  public GraphProfile(LinkGraph graph, List<Flow> flows) {
    nodes = graph.size();
    links = graph.linkCount();
    ReverseRoutes reverse = new ReverseRoutes(graph);
    rLinks = reverse.countsByLength();
    costs = PathCosts.of(graph, reverse);
    int fewest = graph.components().count();
    Components components;
    do {
      components = reverse.graph(byRadius.size() + 1).components();
      byRadius.add(connectivity(components, flows));
    } while (components.count() > fewest);
  }

  private static Connectivity connectivity(Components components, List<Flow> flows) {
    double joined =
        flows.stream()
            .mapToInt(flow -> components.joins(flow.from, flow.to) ? 1 : 0)
            .average()
            .orElse(Double.NaN);
    return new Connectivity(
        components.count(), components.largest(), components.connectedPairs(), joined);
  }

  public int nodes() {
    return nodes;
  }

  /** All links, also those with no reverse route. */
  public int links() {
    return links;
  }

  /** The links of the r-graph. */
  public int linksWithin(int radius) {
    return Arrays.stream(rLinks).limit(radius).sum();
  }

  public Connectivity at(int radius) {
    return byRadius.get(Math.min(radius, byRadius.size()) - 1);
  }

  /** The least radius that connects everything that any radius does. */
  public int sufficientRadius() {
    return byRadius.size();
  }

  public PathCosts costs() {
    return costs;
  }
}
