package org.backhop.runtime;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.backhop.api.Address;
import org.backhop.api.Parameters;

/** What all the nodes of one simulation have counted and observed. */
public final class Tally {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");

  /** Keeps a report within the 4 MiB that a gRPC client takes by default. */
  private static final int MOST_BREAKS = 150_000;

  private final Map<String, long[]> counters = new HashMap<>();
  private final Map<String, DoubleSummaryStatistics> samples = new HashMap<>();
  private final List<EndedDiscovery> discoveries = new ArrayList<>();
  private final List<RouteBreak> breaks = new ArrayList<>();
  private final Set<String> warnings = new HashSet<>();
  private final SortedSet<String> departures = new TreeSet<>();
  private boolean asPublished = true;
  private boolean tracesDiscoveries;
  private long countsFrom;

  /** A node took the link to a next hop for broken. */
  public record RouteBreak(int node, Address nextHop, long time) {}

  /** One route discovery, as its originator saw it. */
  public record EndedDiscovery(
      int node, Address destination, long start, long end, boolean found, int hops) {}

  /** Keeps each discovery from now on. It is off at first, because the list grows with time. */
  public void traceDiscoveries() {
    tracesDiscoveries = true;
  }

  /** Leaves out what happens before this time, and the ends of discoveries begun before it. */
  public void countFrom(long time) {
    countsFrom = time;
  }

  public long countsFrom() {
    return countsFrom;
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

  /** The first {@value #MOST_BREAKS} of those that named their next hop. */
  public List<RouteBreak> breaks() {
    return List.copyOf(breaks);
  }

  /** Whether every node was told to follow its protocol's paper. */
  public boolean asPublished() {
    return asPublished;
  }

  /** The parameters by which any node departed from its protocol's paper. */
  public List<String> departures() {
    return List.copyOf(departures);
  }

  void noteStarted(Parameters parameters) {
    asPublished &= parameters.get(Parameters.AS_PUBLISHED);
    departures.addAll(parameters.departures());
  }

  boolean isNewWarning(String sentence) {
    return warnings.add(sentence);
  }

  void add(RouteBreak routeBreak) {
    if (breaks.size() < MOST_BREAKS) {
      breaks.add(routeBreak);
    }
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
