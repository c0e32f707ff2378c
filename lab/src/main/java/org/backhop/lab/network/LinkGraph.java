package org.backhop.lab.network;

import java.util.Arrays;

/** A directed graph over the nodes 0 to size - 1. */
public final class LinkGraph {
  /** The hop count to a node that no path reaches. */
  public static final int UNREACHABLE = Integer.MAX_VALUE;

  /** Says whether a direction is a link. */
  @FunctionalInterface
  public interface LinkTest {
    boolean holds(int from, int to);
  }

  /** Each node's out-neighbours, in ascending order. */
  private final int[][] out;

  private LinkGraph(int[][] out) {
    this.out = out;
  }

  public static LinkGraph of(int size, LinkTest test) {
    int[] everyone = new int[size];
    Arrays.setAll(everyone, node -> node);
    int[][] complete = new int[size][];
    Arrays.fill(complete, everyone);
    return new LinkGraph(complete).keeping((from, to) -> from != to && test.holds(from, to));
  }

  public int size() {
    return out.length;
  }

  public boolean has(int from, int to) {
    return Arrays.binarySearch(out[from], to) >= 0;
  }

  /** The nodes that hear this one, in ascending order. */
  public int[] outNeighbours(int node) {
    return out[node].clone();
  }

  /** The same without a copy, for this package's inner loops. */
  int[] out(int node) {
    return out[node];
  }

  /** Each direction counts as one. */
  public int linkCount() {
    return Arrays.stream(out).mapToInt(neighbours -> neighbours.length).sum();
  }

  public LinkGraph keeping(LinkTest test) {
    int[][] kept = new int[size()][];
    int[] row = new int[size()];
    for (int from = 0; from < size(); from++) {
      int count = 0;
      for (int to : out[from]) {
        if (test.holds(from, to)) {
          row[count++] = to;
        }
      }
      kept[from] = Arrays.copyOf(row, count);
    }
    return new LinkGraph(kept);
  }

  /** Without the one-way links. */
  public LinkGraph twoWay() {
    return keeping((from, to) -> has(to, from));
  }

  /** The length of the shortest path to each node, or {@link #UNREACHABLE}. */
  public int[] hopsFrom(int source) {
    int[] hops = new int[size()];
    Arrays.fill(hops, UNREACHABLE);
    hops[source] = 0;
    int[] queue = new int[size()];
    queue[0] = source;
    int reached = 1;
    for (int head = 0; head < reached && reached < size(); head++) {
      int node = queue[head];
      for (int next : out[node]) {
        if (hops[next] == UNREACHABLE) {
          hops[next] = hops[node] + 1;
          queue[reached++] = next;
        }
      }
    }
    return hops;
  }

  public Components components() {
    return new Components(this);
  }
}
