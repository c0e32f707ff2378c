package org.backhop.protocols.bra;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.backhop.api.Address;

/**
 * A list of entries in one array, with addresses as their bits. In a dense network a node reads
 * thousands in each update interval, and an object for each would take most of a run's time.
 */
final class Entries extends AbstractList<Entry> {
  private static final int ORIGIN = 0;
  private static final int FIRST_HOP = 1;
  private static final int DISTANCE = 2;
  private static final int RADIUS = 3;
  private static final int FIELDS = 4;

  private int[] fields;
  private int size;

  Entries(int capacity) {
    fields = new int[capacity * FIELDS];
  }

  static Entries copyOf(List<Entry> list) {
    Entries entries = new Entries(list.size());
    for (Entry each : list) {
      entries.append(each.origin().bits(), each.firstHop().bits(), each.distance(), each.radius());
    }
    return entries;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Entry get(int place) {
    Objects.checkIndex(place, size);
    return new Entry(
        new Address(origin(place)), new Address(firstHop(place)), distance(place), radius(place));
  }

  int origin(int place) {
    return fields[place * FIELDS + ORIGIN];
  }

  int firstHop(int place) {
    return fields[place * FIELDS + FIRST_HOP];
  }

  int distance(int place) {
    return fields[place * FIELDS + DISTANCE];
  }

  int radius(int place) {
    return fields[place * FIELDS + RADIUS];
  }

  void append(int origin, int firstHop, int distance, int radius) {
    if (size * FIELDS == fields.length) {
      fields = Arrays.copyOf(fields, (2 * size + 1) * FIELDS);
    }
    fields[size * FIELDS + ORIGIN] = origin;
    setPath(size++, firstHop, distance, radius);
  }

  boolean hasPath(int place, int firstHop, int distance, int radius) {
    return firstHop(place) == firstHop && distance(place) == distance && radius(place) == radius;
  }

  void setPath(int place, int firstHop, int distance, int radius) {
    fields[place * FIELDS + FIRST_HOP] = firstHop;
    fields[place * FIELDS + DISTANCE] = distance;
    fields[place * FIELDS + RADIUS] = radius;
  }

  void removeWithdrawals() {
    int kept = 0;
    for (int place = 0; place < size; place++) {
      if (distance(place) != Entry.WITHDRAWN) {
        fields[kept * FIELDS + ORIGIN] = origin(place);
        setPath(kept++, firstHop(place), distance(place), radius(place));
      }
    }
    size = kept;
  }
}
