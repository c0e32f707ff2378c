package org.backhop.runtime;

import java.util.TreeSet;
import java.util.function.Consumer;
import org.backhop.api.Time;
import org.backhop.api.Timer;

/** The clock and every node's timers. Only the earliest deadline crosses to the simulator. */
final class TimerQueue {
  private final TreeSet<Entry> running = new TreeSet<>(TimerQueue::compare);
  private long now;
  private long started;

  long now() {
    return now;
  }

  Timer newTimer(Node owner, Runnable action) {
    return new Entry(owner, action);
  }

  long nextDeadline() {
    return running.isEmpty() ? Time.NEVER : running.first().deadline;
  }

  /** Fires the timers that are due by {@code time}, each at its own deadline. */
  void advanceTo(long time) {
    while (nextDeadline() <= time) {
      Entry due = running.first();
      due.cancel();
      now = due.deadline;
      due.owner.fire(due.action);
    }
    now = time;
  }

  void forEachOwnerDueBy(long time, Consumer<Node> visit) {
    for (Entry entry : running) {
      if (entry.deadline > time) {
        return;
      }
      visit.accept(entry.owner);
    }
  }

  void cancelAll(Node owner) {
    running.removeIf(entry -> entry.owner == owner);
  }

  void cancelAll() {
    running.clear();
  }

  private static int compare(Entry one, Entry other) {
    return one.deadline != other.deadline
        ? Long.compare(one.deadline, other.deadline)
        : Long.compare(one.order, other.order);
  }

  private final class Entry implements Timer {
    private final Node owner;
    private final Runnable action;
    private long deadline;
    private long order;
    private boolean isRunning;

    Entry(Node owner, Runnable action) {
      this.owner = owner;
      this.action = action;
    }

    @Override
    public void start(long delay) {
      if (delay < 0) {
        throw new IllegalArgumentException("a timer was set in the past: " + Time.format(delay));
      }
      cancel();
      deadline = now + Math.min(delay, Time.NEVER - now);
      order = started++;
      isRunning = true;
      running.add(this);
    }

    @Override
    public void cancel() {
      if (isRunning) {
        running.remove(this);
        isRunning = false;
      }
    }

    @Override
    public boolean isRunning() {
      return isRunning;
    }
  }
}
