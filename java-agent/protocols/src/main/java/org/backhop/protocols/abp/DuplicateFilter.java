package org.backhop.protocols.abp;

import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Time;
import org.backhop.protocols.common.ExpiringMap;

/** Damps duplicates by the last k identifiers of each source (§VII). */
final class DuplicateFilter {
  /**
   * Longer than a copy waits in queues, and shorter than a source takes to use half of its numbers
   * out of this node's hearing, after which new ones would look old.
   */
  static final long MEMORY = Time.seconds(10);

  private final int size;
  private final ExpiringMap<Long, Window> windows;

  /** What a copy is to this node. */
  enum Verdict {
    FIRST,
    REPEAT,
    /** Older than all that is remembered, and so taken for a repeat. */
    LATE
  }

  DuplicateFilter(NodeContext context, int size) {
    this.size = size;
    this.windows = new ExpiringMap<>(context, MEMORY);
  }

  Verdict see(Address source, PacketId id) {
    // A source numbers its packets anew at each boot.
    Long series = ((long) source.bits() << Byte.SIZE) | Byte.toUnsignedInt(id.boot());
    Window window = windows.get(series);
    if (window == null) {
      window = new Window(size);
    }
    Verdict verdict = window.see(id.number());
    if (verdict == Verdict.FIRST) {
      windows.put(series, window);
    }
    return verdict;
  }

  /**
   * Keeps the k highest numbers, in order. Were it the k latest to arrive, reordering could push
   * out a high number while lower ones stayed, and a copy of it would pass as new.
   */
  private static final class Window {
    private final short[] highestFirst;
    private int count;

    Window(int size) {
      highestFirst = new short[size];
    }

    Verdict see(short number) {
      int place = 0;
      while (place < count && (short) (number - highestFirst[place]) < 0) {
        place++;
      }
      if (place == highestFirst.length) {
        return Verdict.LATE;
      }
      if (place < count && highestFirst[place] == number) {
        return Verdict.REPEAT;
      }
      count = Math.min(count + 1, highestFirst.length);
      System.arraycopy(highestFirst, place, highestFirst, place + 1, count - place - 1);
      highestFirst[place] = number;
      return Verdict.FIRST;
    }
  }
}
