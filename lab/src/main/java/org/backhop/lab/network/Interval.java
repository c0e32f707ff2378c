package org.backhop.lab.network;

import java.util.Random;

/** The values from {@code min} to {@code max}, drawn uniformly. */
public record Interval(double min, double max) {
  public Interval {
    if (!(min <= max)) {
      throw new IllegalArgumentException("no values from " + min + " to " + max);
    }
  }

  public static Interval exactly(double value) {
    return new Interval(value, value);
  }

  /** Takes one number from the stream even for a single value, so later draws stay in step. */
  public double draw(Random random) {
    return min + (max - min) * random.nextDouble();
  }
}
