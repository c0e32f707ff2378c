package org.backhop.lab.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import org.backhop.api.Time;
import org.backhop.lab.imports.Flows.Span;

/**
 * When vehicles are on the road. A trip lasts from a vehicle's first position until one step after
 * its last, as in the activity file of SUMO's traceExporter. One in the file's last step has not
 * arrived, and stays.
 */
final class Trips {
  private static final long SUMO_DEFAULT_STEP = Time.seconds(1);

  /** What becomes of a node outside its trip, if the scenario does not say. */
  enum Kind {
    /** It is off. */
    FCD,
    /** It stays on, as in ns-2, with a note. */
    SUMO_SCRIPT,
    /** It stays on, with a note if it comes late. A node with few rows may simply be at rest. */
    TABLE,
    /** It stays on: it only pauses. */
    OTHER_SCRIPT
  }

  /** The times at which a file has one node. */
  static final class Trip {
    private final Place place;
    private final List<Span> gaps = new ArrayList<>();
    private long first = Long.MAX_VALUE;
    private long last = -1;
    private long step = Long.MAX_VALUE;

    Trip(Place place) {
      this.place = place;
    }

    Place place() {
      return place;
    }

    /** Negative before the first. */
    long lastNs() {
      return last;
    }

    void seenAt(long time) {
      if (last >= 0 && time != last) {
        step = Math.min(step, Math.abs(time - last));
      }
      first = Math.min(first, time);
      last = Math.max(last, time);
    }

    /** It has been missing since it was last seen. */
    void backAt(long time) {
      gaps.add(new Span(last, time));
    }
  }

  private final SortedMap<Integer, Trip> trips;
  private final long endNs;
  private final long stepNs;

  Trips(SortedMap<Integer, Trip> trips, long endNs) {
    this.trips = trips;
    this.endNs = Math.max(endNs, trips.values().stream().mapToLong(Trip::lastNs).max().orElse(0));
    stepNs =
        trips.values().stream()
            .mapToLong(trip -> trip.step)
            .filter(step -> step < Long.MAX_VALUE)
            .min()
            .orElse(SUMO_DEFAULT_STEP);
  }

  Movement apply(Movement movement, Kind kind, Reading reading, Scope scope) {
    List<Downtime> absences = absences(scope.durationNs());
    List<Downtime> downtimes = new ArrayList<>(movement.downtimes());
    List<String> notes = new ArrayList<>(movement.notes());
    Boolean chosen = reading.offOutsideTrips();
    if (chosen != null ? chosen : kind == Kind.FCD) {
      downtimes.addAll(absences);
      notes.addAll(coverage(scope.durationNs()));
    } else if (chosen == null && kind != Kind.OTHER_SCRIPT) {
      List<Downtime> odd =
          absences.stream().filter(each -> kind != Kind.TABLE || each.fromNs() == 0).toList();
      odd.stream()
          .min(Comparator.comparingLong(Downtime::fromNs))
          .ifPresent(first -> notes.add(parked(first, odd)));
    }
    return new Movement(movement.nodes(), downtimes, notes);
  }

  private List<Downtime> absences(long durationNs) {
    List<Downtime> absences = new ArrayList<>();
    trips.forEach(
        (node, trip) -> {
          absences.add(new Downtime(trip.place, node, 0, trip.first));
          for (Span gap : trip.gaps) {
            absences.add(new Downtime(trip.place, node, gap.startNs() + stepNs, gap.stopNs()));
          }
          if (trip.last < endNs) {
            absences.add(new Downtime(trip.place, node, trip.last + stepNs, Long.MAX_VALUE));
          }
        });
    absences.removeIf(each -> each.fromNs() >= Math.min(each.untilNs(), durationNs));
    return absences;
  }

  /** A trace that does not span the run. */
  private List<String> coverage(long durationNs) {
    if (trips.isEmpty()) {
      return List.of();
    }
    Place place = trips.values().iterator().next().place;
    long first = trips.values().stream().mapToLong(trip -> trip.first).min().orElseThrow();
    if (first >= durationNs) {
      throw place.error(
          "the first trip begins at "
              + Time.format(first)
              + ", so all nodes would be off for the whole run");
    }
    boolean anyStays = trips.values().stream().anyMatch(trip -> trip.last == endNs);
    return anyStays && endNs + stepNs < durationNs
        ? List.of(
            "%s: the file ends at %s, before the run; the nodes in its last step stay on where they are"
                .formatted(place.file(), Time.format(endNs)))
        : List.of();
  }

  private static String parked(Downtime first, List<Downtime> all) {
    long others = all.stream().map(Downtime::node).distinct().count() - 1;
    return "%s: node %d is on, and can relay, %s%s; nodes.off-outside-trips: true keeps nodes off outside their trips, and false keeps them on"
        .formatted(
            first.place(),
            first.node(),
            first.fromNs() == 0
                ? "before its trip begins at " + Time.format(first.untilNs())
                : "after its trip ends at " + Time.format(first.fromNs()),
            others > 0 ? " (and " + others + " more like it)" : "");
  }
}
