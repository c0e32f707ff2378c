package org.backhop.lab.study;

import static org.backhop.lab.network.LinkGraph.UNREACHABLE;

import java.util.Arrays;
import org.backhop.lab.network.LinkGraph;

/**
 * Mean lengths of shortest paths, in hops; NaN where there are no pairs. The first three are over
 * the pairs that have a path of two-way links, as in Marina and Das §2.3.
 *
 * @param twoWay using two-way links alone; acknowledging each hop costs as much again
 * @param anyLinks using any links
 * @param acknowledgements the reverse routes of all hops of that path together
 * @param forward using any links, over all pairs with a path in that direction (LOADng Fig. 13)
 * @param forwardPairs the share of ordered pairs that have such a path
 */
public record PathCosts(
    double twoWay, double anyLinks, double acknowledgements, double forward, double forwardPairs) {

  static PathCosts of(LinkGraph graph, ReverseRoutes reverse) {
    int size = graph.size();
    LinkGraph twoWayGraph = reverse.graph(1);
    double twoWayPairs = 0;
    double twoWaySum = 0;
    double anyLinksSum = 0;
    double acknowledgementSum = 0;
    double forwardPairs = 0;
    double forwardSum = 0;
    int[] hops = new int[size];
    long[] acknowledgements = new long[size];
    for (int source = 0; source < size; source++) {
      search(reverse, source, hops, acknowledgements);
      int[] twoWayHops = twoWayGraph.hopsFrom(source);
      for (int node = 0; node < size; node++) {
        if (node != source && hops[node] != UNREACHABLE) {
          forwardPairs++;
          forwardSum += hops[node];
        }
        if (node != source && twoWayHops[node] != UNREACHABLE) {
          twoWayPairs++;
          twoWaySum += twoWayHops[node];
          anyLinksSum += hops[node];
          acknowledgementSum += acknowledgements[node];
        }
      }
    }
    return new PathCosts(
        twoWaySum / twoWayPairs,
        anyLinksSum / twoWayPairs,
        acknowledgementSum / twoWayPairs,
        forwardSum / forwardPairs,
        forwardPairs / (size * (size - 1.0)));
  }

  /** Breadth first. Of equally short paths it takes the first found, as a flood would. */
  private static void search(ReverseRoutes reverse, int source, int[] hops, long[] back) {
    Arrays.fill(hops, UNREACHABLE);
    hops[source] = 0;
    back[source] = 0;
    int[] queue = new int[hops.length];
    queue[0] = source;
    int reached = 1;
    for (int head = 0; head < reached && reached < queue.length; head++) {
      int node = queue[head];
      int[] neighbours = reverse.outNeighbours(node);
      for (int i = 0; i < neighbours.length; i++) {
        int next = neighbours[i];
        if (hops[next] == UNREACHABLE) {
          hops[next] = hops[node] + 1;
          back[next] = back[node] + reverse.lengths(node)[i];
          queue[reached++] = next;
        }
      }
    }
  }

  public double totalTwoWay() {
    return 2 * twoWay;
  }

  public double totalAnyLinks() {
    return anyLinks + acknowledgements;
  }
}
