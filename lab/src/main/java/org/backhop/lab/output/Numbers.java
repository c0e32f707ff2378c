package org.backhop.lab.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people to read. */
public final class Numbers {
  private Numbers() {}

  /** With this many significant digits, but all of those before the point, and no exponent. */
  public static String brief(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded = exact.round(new MathContext(digits));
    return (rounded.scale() < 0 ? exact.setScale(0, RoundingMode.HALF_UP) : rounded)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** To a tenth of a point, but 0% and 100% only for none and all. */
  public static String percent(double share) {
    double points =
        share > 0 && share < 1 ? Math.min(99.9, Math.max(0.1, 100 * share)) : 100 * share;
    return String.format(Locale.ROOT, "%.1f%%", points);
  }

  /** Such as {@code 1 run} or {@code 2 runs}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Wall time, such as {@code 40 s}, {@code 12 min} or {@code 3 h 5 min}. */
  public static String duration(double seconds) {
    long minutes = Math.round(seconds / 60);
    if (seconds < 100) {
      return Math.round(seconds) + " s";
    }
    return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }

  /** A delay, such as {@code 18.5 ms}. */
  public static String millis(double seconds) {
    return brief(1000 * seconds, 3) + " ms";
  }
}
