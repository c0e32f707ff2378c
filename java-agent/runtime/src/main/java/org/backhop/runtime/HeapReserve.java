package org.backhop.runtime;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Memory set aside for reporting that the heap is full. Letting go of the protocols frees nothing
 * of what they keep in their provider or in static fields.
 */
final class HeapReserve {
  private static final int BYTES = 4 << 20;
  private static final AtomicReference<byte @Nullable []> RESERVE = new AtomicReference<>();

  private HeapReserve() {}

  static void fill() {
    if (RESERVE.get() == null) {
      RESERVE.set(new byte[BYTES]);
    }
  }

  static void release() {
    RESERVE.set(null);
  }
}
