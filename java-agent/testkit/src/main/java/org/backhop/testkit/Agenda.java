package org.backhop.testkit;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.backhop.api.Time;

/** The network's own future events, in order of time and then of scheduling. */
final class Agenda {
  private record Item(long time, long order, Runnable action) {}

  private final PriorityQueue<Item> items =
      new PriorityQueue<>(Comparator.comparingLong(Item::time).thenComparingLong(Item::order));
  private long scheduled;

  void at(long time, Runnable action) {
    items.add(new Item(time, scheduled++, action));
  }

  long nextTime() {
    return items.isEmpty() ? Time.NEVER : items.element().time();
  }

  void runNext() {
    items.remove().action().run();
  }
}
