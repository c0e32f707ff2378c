package org.backhop.protocols.abp;

import java.util.Arrays;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Time;
import org.backhop.protocols.common.ExpiringMap;

/** Damps duplicates by the last k identifiers of each source (§VII). */
final class DuplicateFilter {
  /**
   * Shorter than a source takes to use half of its numbers out of this node's hearing, after which
   * new ones would look old.
   */
  static final long MEMORY = Time.seconds(10);

  /**
   * The numbers that a source used last stay old for this long. A copy can wait in a starved queue
   * for longer than {@link #MEMORY}, and would then be flooded again and again (§VIII-B).
   */
  static final long LONG_MEMORY = Time.seconds(120);

  /** After {@link #LONG_MEMORY} a window judges nothing, and serves only to tell the user so. */
  private static final long KEPT = Time.seconds(1000);

  private static final int LAST_USED = 1024;

  private final NodeContext context;
  private final int size;
  private final ExpiringMap<Long, Window> windows;
  private final ExpiringMap<Detour, Boolean> detours;

  /** What a copy is to this node. */
  enum Verdict {
    /** A first copy, with the highest number so far. */
    NEWEST,
    /** A first copy that comes after a packet which its source sent later. */
    OVERTAKEN,
    REPEAT,
    /** Older than all that is remembered, and so taken for a repeat. */
    LATE;

    boolean isFirstCopy() {
      return this == NEWEST || this == OVERTAKEN;
    }
  }

  private record Detour(Address source, DataHeader header) {}

  DuplicateFilter(NodeContext context, int size) {
    this.context = context;
    this.size = size;
    this.windows = new ExpiringMap<>(context, KEPT);
    this.detours = new ExpiringMap<>(context, MEMORY);
  }

  Verdict see(Address source, PacketId id) {
    // A source numbers its packets anew at each boot.
    Long series = ((long) source.bits() << Byte.SIZE) | Byte.toUnsignedInt(id.boot());
    Window window = windows.get(series);
    if (window != null && window.hasForgotten(id.number(), context.now())) {
      context.warn(
          "a packet no newer than one heard over "
              + Time.format(LONG_MEMORY)
              + " ago was taken for new; if queues are that slow, old copies are flooded again and"
              + " add to the load");
    }
    if (window == null || !window.canJudge(id.number(), context.now())) {
      window = new Window(size);
    }
    Verdict verdict = window.see(id.number());
    if (verdict.isFirstCopy()) {
      window.lastNews = context.now();
      windows.put(series, window);
    }
    return verdict;
  }

  /** Whether the packet has waited for a new route since this node last saw it. */
  boolean isNewDetour(Address source, DataHeader header) {
    if (header.detours() == 0) {
      return false;
    }
    Detour detour = new Detour(source, header);
    boolean seen = detours.contains(detour);
    detours.put(detour, true);
    return !seen;
  }

  /**
   * Keeps the k highest numbers, in order. Were it the k latest to arrive, reordering could push
   * out a high number while lower ones stayed, and a copy of it would pass as new.
   */
  private static final class Window {
    private final int size;
    private short[] highestFirst = new short[1];
    private int count;
    private long lastNews;

    Window(int size) {
      this.size = size;
    }

    boolean canJudge(short number, long now) {
      long silence = now - lastNews;
      return silence < MEMORY || (silence < LONG_MEMORY && Math.abs(behind(number)) <= LAST_USED);
    }

    boolean hasForgotten(short number, long now) {
      return now - lastNews >= LONG_MEMORY && behind(number) >= 0 && behind(number) <= LAST_USED;
    }

    private int behind(short number) {
      return (short) (highestFirst[0] - number);
    }

    Verdict see(short number) {
      int place = 0;
      while (place < count && (short) (number - highestFirst[place]) < 0) {
        place++;
      }
      if (place == size) {
        return Verdict.LATE;
      }
      if (place < count && highestFirst[place] == number) {
        return Verdict.REPEAT;
      }
      count = Math.min(count + 1, size);
      if (count > highestFirst.length) {
        highestFirst = Arrays.copyOf(highestFirst, Math.min(2 * count, size));
      }
      System.arraycopy(highestFirst, place, highestFirst, place + 1, count - place - 1);
      highestFirst[place] = number;
      return place == 0 ? Verdict.NEWEST : Verdict.OVERTAKEN;
    }
  }
}
