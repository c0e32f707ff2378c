package org.backhop.lab.network;

import java.util.Arrays;

/**
 * The strongly connected components of a graph, by Tarjan's algorithm on plain arrays. A ceiling
 * needs those of tens of thousands of graphs, for which building JGraphT's objects takes too long;
 * the tests compare the two.
 */
public final class Components {
  private static final int OPEN = -1;

  private final int[] componentOf;
  private final int[] sizes;

  Components(LinkGraph graph) {
    int size = graph.size();
    componentOf = new int[size];
    Arrays.fill(componentOf, OPEN);
    int[] order = new int[size];
    int[] lowest = new int[size];
    int[] nextLink = new int[size];
    int[] path = new int[size];
    int[] open = new int[size];
    int[] found = new int[size];
    int visited = 0;
    int openCount = 0;
    int count = 0;
    for (int root = 0; root < size; root++) {
      path[0] = root;
      int depth = order[root] == 0 ? 1 : 0;
      while (depth > 0) {
        int node = path[depth - 1];
        if (order[node] == 0) {
          order[node] = ++visited;
          lowest[node] = visited;
          open[openCount++] = node;
        }
        if (nextLink[node] < graph.out(node).length) {
          int next = graph.out(node)[nextLink[node]];
          if (order[next] == 0) {
            // The link is looked at again on the way back, when the search below it is done.
            path[depth++] = next;
            continue;
          }
          if (componentOf[next] == OPEN) {
            lowest[node] = Math.min(lowest[node], lowest[next]);
          }
          nextLink[node]++;
          continue;
        }
        depth--;
        if (lowest[node] == order[node]) {
          while (componentOf[node] == OPEN) {
            componentOf[open[--openCount]] = count;
            found[count]++;
          }
          count++;
        }
      }
    }
    sizes = Arrays.copyOf(found, count);
  }

  /** Whether each of the two can reach the other. */
  public boolean joins(int a, int b) {
    return componentOf[a] == componentOf[b];
  }

  public int count() {
    return sizes.length;
  }

  public int largest() {
    return Arrays.stream(sizes).max().orElse(0);
  }

  /** The share of all pairs of nodes that can reach each other. */
  public double connectedPairs() {
    double nodes = componentOf.length;
    double pairs = Arrays.stream(sizes).mapToDouble(size -> size * (size - 1.0)).sum();
    return nodes < 2 ? 0 : pairs / (nodes * (nodes - 1));
  }
}
