package org.backhop.testkit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Who hears whom. It may be changed at any time during a test. */
public final class Links {
  private static final double USUAL_SIGNAL_DBM = -50;

  private final List<TreeMap<Integer, Quality>> outgoing = new ArrayList<>();
  private final Map<List<Integer>, Double> signals = new HashMap<>();
  private double loss;

  /** What sets one direction of a link apart. */
  record Quality(long extraDelay, boolean carriesUnicast) {}

  Links(int nodes) {
    for (int i = 0; i < nodes; i++) {
      outgoing.add(new TreeMap<>());
    }
  }

  /** Two-way links from each node to the next. */
  public Links chain(int... nodes) {
    for (int i = 1; i < nodes.length; i++) {
      oneWay(nodes[i - 1], nodes[i]).oneWay(nodes[i], nodes[i - 1]);
    }
    return this;
  }

  /** Adds the direction from each node to the next, and leaves the other as it is. */
  public Links oneWay(int... nodes) {
    for (int i = 1; i < nodes.length; i++) {
      put(nodes[i - 1], nodes[i], new Quality(0, true));
    }
    return this;
  }

  /** Adds a direction whose frames arrive late, to decide which copy of a flood comes first. */
  public Links slow(int from, int to, long extraDelay) {
    return put(from, to, new Quality(extraDelay, true));
  }

  /** Adds a direction that broadcasts cross and unicasts, at their faster rate, do not. */
  public Links broadcastOnly(int from, int to) {
    return put(from, to, new Quality(0, false));
  }

  /** Removes both directions. */
  public Links cut(int a, int b) {
    return cutOneWay(a, b).cutOneWay(b, a);
  }

  public Links cutOneWay(int from, int to) {
    outgoing.get(from).remove(to);
    return this;
  }

  /** Draws every pair's link anew, as {@link #redraw} does. */
  public Links random(RandomGenerator random, double linked, double oneWayShare) {
    for (int a = 0; a < outgoing.size(); a++) {
      for (int b = 0; b < a; b++) {
        redraw(a, b, random, linked, oneWayShare);
      }
    }
    return this;
  }

  /** Links a pair with probability {@code linked}; a link is one-way with {@code oneWayShare}. */
  public Links redraw(int a, int b, RandomGenerator random, double linked, double oneWayShare) {
    cut(a, b);
    if (a == b || random.nextDouble() >= linked) {
      return this;
    }
    if (random.nextDouble() >= oneWayShare) {
      return chain(a, b);
    }
    return random.nextBoolean() ? oneWay(a, b) : oneWay(b, a);
  }

  /** The chance that any one reception, or MAC acknowledgement, is lost. */
  public Links lose(double probability) {
    loss = probability;
    return this;
  }

  /** Sets how strong the frames in one direction arrive, which is -50 dBm at first. */
  public Links signal(int from, int to, double dbm) {
    signals.put(List.of(from, to), dbm);
    return this;
  }

  public boolean has(int from, int to) {
    return outgoing.get(from).containsKey(to);
  }

  /** The length of the shortest path, or -1 if there is none. */
  public int hops(int from, int to) {
    return hopsOver(from, to, (a, b) -> true);
  }

  /** The length of the shortest path of two-way links, or -1 if there is none. */
  public int twoWayHops(int from, int to) {
    return hopsOver(from, to, (a, b) -> has(b, a));
  }

  double signalDbm(int from, int to) {
    return signals.getOrDefault(List.of(from, to), USUAL_SIGNAL_DBM);
  }

  double loss() {
    return loss;
  }

  List<Integer> hearers(int from) {
    return List.copyOf(outgoing.get(from).keySet());
  }

  @Nullable Quality quality(int from, int to) {
    return outgoing.get(from).get(to);
  }

  private Links put(int from, int to, Quality quality) {
    if (from == to || to < 0 || to >= outgoing.size()) {
      throw new IllegalArgumentException("there can be no link from " + from + " to " + to);
    }
    outgoing.get(from).put(to, quality);
    return this;
  }

  private int hopsOver(int from, int to, BiPredicate<Integer, Integer> usable) {
    int[] hops = new int[outgoing.size()];
    Arrays.fill(hops, -1);
    hops[from] = 0;
    Deque<Integer> frontier = new ArrayDeque<>(List.of(from));
    while (!frontier.isEmpty()) {
      int node = frontier.remove();
      for (int next : outgoing.get(node).keySet()) {
        if (hops[next] < 0 && usable.test(node, next)) {
          hops[next] = hops[node] + 1;
          frontier.add(next);
        }
      }
    }
    return hops[to];
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    for (int from = 0; from < outgoing.size(); from++) {
      lines.add(from + " > " + hearers(from));
    }
    return String.join(", ", lines);
  }
}
