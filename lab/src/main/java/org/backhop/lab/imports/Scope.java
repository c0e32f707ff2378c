package org.backhop.lab.imports;

/**
 * What a scenario can take from a file.
 *
 * @param mostEvents waypoints, or other things that happen at a time
 */
public record Scope(long durationNs, int mostNodes, int mostFlows, int mostEvents) {
  void checkNodes(int count, Place place) {
    check(count, mostNodes, "nodes", place);
  }

  void checkFlows(int count, Place place) {
    check(count, mostFlows, "flows", place);
  }

  void checkEvents(int count, Place place) {
    check(count, mostEvents, "waypoints and events", place);
  }

  private static void check(int count, int most, String what, Place place) {
    if (count > most) {
      throw place.error("the file passes the limit of " + most + " " + what);
    }
  }
}
