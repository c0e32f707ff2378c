package org.backhop.lab.bench;

import org.backhop.lab.output.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One line of the bench's table.
 *
 * @param unit such as " s", "%" or " times"
 * @param target empty where there is none
 * @param met null where there is no target
 * @param detail the medians that the value comes from
 */
public record BenchLine(
    String measure,
    double value,
    String unit,
    String target,
    @Nullable Boolean met,
    String detail) {
  static final String TIMES = " times";

  static BenchLine atMost(String measure, double value, double most, String unit, String detail) {
    String target = "at most " + Numbers.brief(most, 3) + unit;
    return new BenchLine(measure, value, unit, target, value <= most, detail);
  }

  static BenchLine atLeast(String measure, double value, double least, String unit, String detail) {
    String target = "at least " + Numbers.brief(least, 3) + unit;
    return new BenchLine(measure, value, unit, target, value >= least, detail);
  }

  public String shown() {
    return Numbers.brief(value, 3) + unit;
  }

  public String verdict() {
    return met == null ? "" : met ? "met" : "missed";
  }
}
