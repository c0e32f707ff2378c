package org.backhop.api;

import java.math.BigDecimal;

/** Simulated times and durations are {@code long} nanoseconds throughout the API. */
public final class Time {
  /** Later than any simulation ends, yet safe to add a duration to. */
  public static final long NEVER = Long.MAX_VALUE / 2;

  private Time() {}

  public static long seconds(double seconds) {
    return Math.round(seconds * 1e9);
  }

  public static long millis(double millis) {
    return Math.round(millis * 1e6);
  }

  public static long micros(double micros) {
    return Math.round(micros * 1e3);
  }

  public static double toSeconds(long nanos) {
    return nanos / 1e9;
  }

  /** Writes a time exactly, as a user would: {@code 3s}, {@code 40ms}. */
  public static String format(long nanos) {
    boolean inMillis = nanos != 0 && Math.abs(nanos) < seconds(1);
    return BigDecimal.valueOf(nanos, inMillis ? 6 : 9).stripTrailingZeros().toPlainString()
        + (inMillis ? "ms" : "s");
  }
}
