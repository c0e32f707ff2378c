package org.backhop.runtime;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.backhop.api.Address;

/** What all the nodes of one simulation have counted and observed. */
public final class Tally {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");

  private final Map<String, long[]> counters = new HashMap<>();
  private final Map<String, DoubleSummaryStatistics> samples = new HashMap<>();
  private final List<EndedDiscovery> discoveries = new ArrayList<>();
  private boolean tracesDiscoveries;

  /** One route discovery, as its originator saw it. */
  public record EndedDiscovery(
      int node, Address destination, long start, long end, boolean found, int hops) {}

  /** Keeps each discovery from now on. It is off at first, because the list grows with time. */
  public void traceDiscoveries() {
    tracesDiscoveries = true;
  }

  public SortedMap<String, Long> counters() {
    SortedMap<String, Long> sorted = new TreeMap<>();
    counters.forEach((name, value) -> sorted.put(name, value[0]));
    return sorted;
  }

  public SortedMap<String, DoubleSummaryStatistics> samples() {
    return new TreeMap<>(samples);
  }

  public List<EndedDiscovery> discoveries() {
    return List.copyOf(discoveries);
  }

  void count(String name, long amount) {
    if (amount < 0) {
      throw new IllegalArgumentException("counter " + name + " cannot go down by " + -amount);
    }
    long[] counter = counters.get(name);
    if (counter == null) {
      counter = new long[1];
      counters.put(checkNew(name), counter);
    }
    counter[0] += amount;
  }

  void observe(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("metric " + name + " was given " + value);
    }
    DoubleSummaryStatistics statistics = samples.get(name);
    if (statistics == null) {
      statistics = new DoubleSummaryStatistics();
      samples.put(checkNew(name), statistics);
    }
    statistics.accept(value);
  }

  void add(EndedDiscovery discovery) {
    if (tracesDiscoveries) {
      discoveries.add(discovery);
    }
  }

  private String checkNew(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "metric '" + name + "' must be named in lower case, with digits and underscores");
    }
    if (counters.containsKey(name) || samples.containsKey(name)) {
      throw new IllegalArgumentException("metric " + name + " is both counted and observed");
    }
    return name;
  }
}
