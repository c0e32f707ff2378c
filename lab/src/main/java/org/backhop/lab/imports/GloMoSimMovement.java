package org.backhop.lab.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.Trajectory;

/**
 * GloMoSim's nodes.input and mobility.in. In both, "node time (x, y, z)" says where the node
 * arrives at that time, in a straight line from where it was before. Without a time, it starts
 * there.
 */
final class GloMoSimMovement implements Format<Movement> {
  private static final Pattern LINE = Pattern.compile("([^\\s(]++)([^(]*+)\\(([^()]*+)\\)");
  private static final Pattern TIGHT_COMMA = Pattern.compile("\\d,\\d");

  private record Arrival(Place place, long timeNs, Position position) {}

  private final Scope scope;
  private final List<Position> placed;
  private final Map<Integer, List<Arrival>> arrivals = new TreeMap<>();

  /** The files that move a node, unlike nodes.input. */
  private final Set<Path> traces = new HashSet<>();

  private int count;
  private List<String> notes = List.of();

  GloMoSimMovement(Scope scope, List<Position> placed) {
    this.scope = scope;
    this.placed = placed;
  }

  @Override
  public int glance(String text) {
    return Format.withoutComment(text).isEmpty() ? 0 : 1;
  }

  @Override
  public void line(String text, Place place) {
    String content = Format.withoutComment(text);
    if (content.isEmpty()) {
      return;
    }
    Matcher line = LINE.matcher(content);
    if (!line.matches()) {
      throw place.error("expected NODE TIME (X, Y, Z), not " + Place.quote(content));
    }
    int node = place.whole("a node's number", line.group(1), 0);
    long time = line.group(2).isBlank() ? 0 : GloMoSimClock.nanos(line.group(2).strip(), place);
    arrivals
        .computeIfAbsent(node, unused -> new ArrayList<>())
        .add(new Arrival(place, time, position(line.group(3).strip(), place)));
    if (time > 0) {
      traces.add(place.file());
    }
    scope.checkNodes(arrivals.size(), place);
    scope.checkEvents(++count, place);
  }

  private Position position(String text, Place place) {
    String[] parts = text.split("\\s*+,\\s*+|\\s++", 5);
    if (TIGHT_COMMA.matcher(text).find() && (parts.length > 3 || text.matches(".*\\s.*"))) {
      throw place.error(
          "a comma in "
              + Place.quote(text)
              + " could mark decimals or the next coordinate; write decimals with a point");
    }
    if (parts.length < 2 || parts.length > 3) {
      throw place.error("expected X, Y and perhaps Z, not " + Place.quote(text));
    }
    if (parts.length == 3 && place.coordinate(parts[2]) != 0 && notes.isEmpty()) {
      notes = Movement.heightNote(place);
    }
    return new Position(place.coordinate(parts[0]), place.coordinate(parts[1]));
  }

  @Override
  public Movement finish() {
    SortedMap<Integer, Trajectory> nodes = new TreeMap<>();
    arrivals.forEach((node, list) -> nodes.put(node, trajectory(node, list)));
    if (arrivals.values().stream().anyMatch(list -> list.get(0).timeNs > 0)) {
      // The scenario places the nodes, so it also has those that the trace leaves at rest.
      for (int node = 0; node < placed.size(); node++) {
        nodes.putIfAbsent(node, Trajectory.restingAt(placed.get(node)));
      }
    }
    return new Movement(nodes, List.of(), notes);
  }

  private Trajectory trajectory(int node, List<Arrival> list) {
    list.sort(
        Comparator.comparingLong(Arrival::timeNs)
            .thenComparing(arrival -> traces.contains(arrival.place.file())));
    Arrival first = list.get(0);
    if (first.timeNs > 0 && node >= placed.size()) {
      throw first.place.error(
          "node "
              + node
              + " has no place to start; give movement: [nodes.input, mobility.in], or the nodes'"
              + " count and area");
    }
    Trajectory.Builder path =
        Trajectory.startingAt(first.timeNs == 0 ? first.position : placed.get(node));
    for (Arrival arrival : list) {
      // Of a trace's lines for one time, GloMoSim follows the first and skips the others.
      if (arrival.timeNs > path.lastTime()) {
        path.reach(arrival.timeNs, arrival.position);
      } else if (!traces.contains(arrival.place.file())
          && !arrival.position.equals(first.position)) {
        throw arrival.place.error("node " + node + " is already placed at " + first.place);
      }
    }
    return path.build().until(scope.durationNs());
  }
}
