package org.backhop.lab.study;

import static org.backhop.lab.network.LinkGraph.UNREACHABLE;

import java.util.Arrays;
import org.backhop.lab.network.LinkGraph;

/** The length of the shortest way back for each link of a graph. */
final class ReverseRoutes {
  private final LinkGraph graph;
  private final int[][] out;

  /** In the order of {@link #out}. */
  private final int[][] lengths;

  ReverseRoutes(LinkGraph graph) {
    this.graph = graph;
    out = new int[graph.size()][];
    lengths = new int[graph.size()][];
    Arrays.setAll(out, graph::outNeighbours);
    Arrays.setAll(lengths, node -> new int[out[node].length]);
    // Each node's links are met in ascending order of their far ends, which is their order here.
    int[] next = new int[graph.size()];
    for (int to = 0; to < graph.size(); to++) {
      int[] back = graph.hopsFrom(to);
      for (int from = 0; from < graph.size(); from++) {
        if (next[from] < out[from].length && out[from][next[from]] == to) {
          lengths[from][next[from]++] = back[from];
        }
      }
    }
  }

  int[] outNeighbours(int node) {
    return out[node];
  }

  /** For each out-neighbour, the hops from it back to the node. */
  int[] lengths(int node) {
    return lengths[node];
  }

  LinkGraph graph(int radius) {
    return graph.keeping((from, to) -> lengths[from][Arrays.binarySearch(out[from], to)] <= radius);
  }

  /** The number of r-links at index r - 1, up to the longest r. */
  int[] countsByLength() {
    int[] counts = new int[graph.size()];
    int longest = 0;
    for (int[] ofNode : lengths) {
      for (int length : ofNode) {
        if (length != UNREACHABLE) {
          counts[length - 1]++;
          longest = Math.max(longest, length);
        }
      }
    }
    return Arrays.copyOf(counts, longest);
  }
}
