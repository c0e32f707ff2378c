package org.backhop.protocols.bra;

import java.util.Arrays;
import org.backhop.api.Address;
import org.jspecify.annotations.Nullable;

/** A reverse distance vector: an entry for each origin, in the order in which they were added. */
final class DistanceVector {
  static final int ABSENT = -1;

  /** Fibonacci hashing, which spreads the consecutive addresses of a network evenly. */
  private static final int SPREAD = 0x9e3779b9;

  private final Entries entries;

  /** An open hash table, at most half full, of places in {@link #entries} plus one. */
  private int[] slots;

  DistanceVector(int capacity) {
    entries = new Entries(capacity);
    slots = new int[4 * Integer.highestOneBit(capacity + 1)];
  }

  /** A live view, for reading only. */
  Entries entries() {
    return entries;
  }

  int size() {
    return entries.size();
  }

  @Nullable Entry get(Address origin) {
    int place = placeOf(origin.bits());
    return place == ABSENT ? null : entries.get(place);
  }

  /** The origin's place in {@link #entries}, or {@link #ABSENT}. */
  int placeOf(int origin) {
    return slots[slotOf(origin)] - 1;
  }

  /** Returns whether that was a change. An origin that was there keeps its place. */
  boolean put(int origin, int firstHop, int distance, int radius) {
    int slot = slotOf(origin);
    int place = slots[slot] - 1;
    if (place != ABSENT) {
      boolean changed = !entries.hasPath(place, firstHop, distance, radius);
      entries.setPath(place, firstHop, distance, radius);
      return changed;
    }
    entries.append(origin, firstHop, distance, radius);
    slots[slot] = size();
    if (2 * size() > slots.length) {
      slots = new int[2 * slots.length];
      index();
    }
    return true;
  }

  /** Puts some entries and withdraws others. Returns whether anything changed. */
  boolean apply(Entries news) {
    boolean changed = false;
    boolean withdrew = false;
    for (int i = 0; i < news.size(); i++) {
      boolean withdrawal = news.distance(i) == Entry.WITHDRAWN;
      if (!withdrawal || placeOf(news.origin(i)) != ABSENT) {
        changed |= put(news.origin(i), news.firstHop(i), news.distance(i), news.radius(i));
        withdrew |= withdrawal;
      }
    }
    if (withdrew) {
      entries.removeWithdrawals();
      Arrays.fill(slots, 0);
      index();
    }
    return changed;
  }

  /** Whether this has the very entry that is at a place in another list. */
  boolean contains(Entries other, int at) {
    int place = placeOf(other.origin(at));
    return place != ABSENT
        && entries.hasPath(place, other.firstHop(at), other.distance(at), other.radius(at));
  }

  /** In any order. */
  boolean hasSameEntriesAs(DistanceVector other) {
    boolean same = size() == other.size();
    for (int place = 0; same && place < size(); place++) {
      same = other.contains(entries, place);
    }
    return same;
  }

  private void index() {
    for (int place = 0; place < size(); place++) {
      slots[slotOf(entries.origin(place))] = place + 1;
    }
  }

  /** The slot that holds the origin, or else the free one that would. */
  private int slotOf(int origin) {
    int mask = slots.length - 1;
    int slot = ((origin * SPREAD) >>> Short.SIZE) & mask;
    while (slots[slot] != 0 && entries.origin(slots[slot] - 1) != origin) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
