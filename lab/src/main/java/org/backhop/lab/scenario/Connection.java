package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.backhop.api.Time;
import org.backhop.contract.run.FlowPlan;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.Interval;

/**
 * What CBR and TCP flows have in common: two ends, a time to start and stop, and a packet size.
 *
 * @param index among its entry's flows
 */
record Connection(int index, int from, int to, long startNs, long stopNs, int sizeBytes) {
  private static final List<String> KEYS =
      List.of("from", "to", "flows", "start", "stop", "duration", "size");

  static List<String> keysAnd(String... more) {
    return Stream.concat(KEYS.stream(), Stream.of(more)).toList();
  }

  /** Asking for more flows adds to those of fewer, and changes none of them. */
  static List<Connection> read(Value entry, TrafficContext context) {
    entry.atMostOneOf("stop", "duration");
    Interval start = Values.seconds(entry.get("start").or("0s"));
    Value stop = entry.get("stop");
    if (stop.isPresent()) {
      stop.require(stop.nanos() > Time.seconds(start.max()), "later than start");
    }
    Value duration = entry.get("duration");
    if (duration.isPresent()) {
      duration.require(duration.nanos() > 0, "more than zero");
    }
    Value size = entry.get("size").or("512B");
    int smallest = Values.bytes(size.ends().get(0), 1, Limits.PAYLOAD_BYTES);
    int largest = Values.bytes(size.ends().get(1), 1, Limits.PAYLOAD_BYTES);
    size.require(smallest <= largest, "[low, high] in that order");

    List<Connection> connections = new ArrayList<>();
    for (Ends ends : ends(entry, count(entry), context)) {
      int index = connections.size();
      long startNs = Time.seconds(start.draw(context.random("start", index)));
      long stopNs = stop.isPresent() ? stop.nanos() : context.durationNs();
      if (duration.isPresent()) {
        stopNs = startNs + duration.nanos();
      }
      connections.add(
          new Connection(
              index,
              ends.from(),
              ends.to(),
              startNs,
              Math.max(startNs, Math.min(stopNs, context.durationNs())),
              smallest + context.random("size", index).nextInt(largest - smallest + 1)));
    }
    return connections;
  }

  FlowPlan.Builder flow() {
    return FlowPlan.newBuilder().setFrom(from).setTo(to).setSizeBytes(sizeBytes);
  }

  record Ends(int from, int to) {}

  private static int count(Value entry) {
    boolean bothEnds = entry.get("from").isPresent() && entry.get("to").isPresent();
    if (!entry.get("flows").isPresent() && !bothEnds) {
      throw entry.error("give from and to, or a number of flows between random nodes");
    }
    return entry.get("flows").or("1").integer(0, Limits.FLOWS);
  }

  /** An end that is not given is drawn. No pair comes again until all have come. */
  static List<Ends> ends(Value entry, int count, TrafficContext context) {
    Value from = entry.get("from");
    Value to = entry.get("to");
    int nodes = context.nodes();
    int source = from.isPresent() ? context.numbers().index(from) : -1;
    int sink = to.isPresent() ? context.numbers().index(to) : -1;
    if (nodes < 2 || (source >= 0 && source == sink)) {
      throw entry.error("a flow needs two different nodes");
    }
    long pairs = source < 0 && sink < 0 ? nodes * (nodes - 1L) : nodes - 1;
    long possible = source >= 0 && sink >= 0 ? 1 : pairs;
    Random random = context.random("pairs", 0);
    Set<Ends> used = new HashSet<>();
    List<Ends> result = new ArrayList<>();
    while (result.size() < count) {
      Ends ends =
          new Ends(
              source >= 0 ? source : random.nextInt(nodes),
              sink >= 0 ? sink : random.nextInt(nodes));
      if (ends.from() != ends.to() && used.add(ends)) {
        result.add(ends);
      }
      if (used.size() == possible) {
        used.clear();
      }
    }
    return result;
  }
}
