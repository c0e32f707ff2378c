package org.backhop.lab.imports;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.backhop.api.Time;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.Trajectory;

/** Positions by id and time. A node moves in a straight line from each of its own to the next. */
final class Tracks {
  private static final Pattern NUMBER = Pattern.compile("0|[1-9]\\d{0,8}");
  private static final int NAMES_SHOWN = 3;

  private record Fix(long timeNs, Position position, Place place) {}

  private record Track(List<Fix> fixes, Trips.Trip trip) {}

  private final Scope scope;
  private final Map<String, Track> byId = new LinkedHashMap<>();

  Tracks(Scope scope) {
    this.scope = scope;
  }

  static boolean isNumber(String id) {
    return NUMBER.matcher(id).matches();
  }

  void add(String id, long timeNs, Position position, Place place) {
    Track track = track(id, place);
    track.fixes.add(new Fix(timeNs, position, place));
    track.trip.seenAt(timeNs);
  }

  Trips.Trip trip(String id, Place place) {
    return track(id, place).trip;
  }

  private Track track(String id, Place place) {
    Track track =
        byId.computeIfAbsent(id, unused -> new Track(new ArrayList<>(), new Trips.Trip(place)));
    scope.checkNodes(byId.size(), place);
    return track;
  }

  /** {@code endNs} is when the file ends, if that is later than its last position. */
  Movement finish(Trips.Kind kind, Reading reading, long endNs, List<String> notes) {
    boolean numbered = byId.keySet().stream().allMatch(Tracks::isNumber);
    SortedMap<Integer, Trajectory> nodes = new TreeMap<>();
    SortedMap<Integer, Trips.Trip> trips = new TreeMap<>();
    byId.forEach(
        (id, track) -> {
          int number = numbered ? Integer.parseInt(id) : nodes.size();
          nodes.put(number, trajectory(id, track.fixes));
          trips.put(number, track.trip);
        });
    List<String> all = new ArrayList<>(notes);
    if (!numbered) {
      all.add(numbering());
    }
    return new Trips(trips, endNs).apply(new Movement(nodes, List.of(), all), kind, reading, scope);
  }

  private String numbering() {
    List<String> ids = List.copyOf(byId.keySet());
    return byId.values().iterator().next().trip.place().file()
        + ": the nodes are numbered in the order in which they appear: "
        + IntStream.range(0, Math.min(ids.size(), NAMES_SHOWN))
            .mapToObj(i -> i + " is " + Place.quote(ids.get(i)))
            .collect(joining(", "))
        + (ids.size() > NAMES_SHOWN ? ", and so on to " + (ids.size() - 1) : "");
  }

  private Trajectory trajectory(String id, List<Fix> fixes) {
    fixes.sort(Comparator.comparingLong(Fix::timeNs));
    Fix last = fixes.get(0);
    Trajectory.Builder path = Trajectory.startingAt(last.position);
    for (Fix fix : fixes) {
      if (fix.timeNs == last.timeNs && fix.position.distanceTo(last.position) > 0.001) {
        throw fix.place.error(
            "%s already has another place at %s, from line %d; times need a column called time"
                .formatted("node " + Place.quote(id), Time.format(fix.timeNs), last.place.line()));
      }
      path.reach(fix.timeNs, fix.position);
      last = fix;
    }
    return path.build().until(scope.durationNs());
  }
}
