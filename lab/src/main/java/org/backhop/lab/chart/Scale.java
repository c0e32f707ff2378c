package org.backhop.lab.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The span of an axis and its labelled ticks. */
public record Scale(double min, double max, boolean logarithmic, List<Tick> ticks) {
  /** Values that differ by more than this get a logarithmic axis. */
  static final double WIDE_RATIO = 50;

  private static final int MOST_INTERVALS = 7;

  public record Tick(double value, String label) {}

  /** Covers the values, from one round number to another. */
  public static Scale covering(double low, double high) {
    return covering(low, high, MOST_INTERVALS);
  }

  private static Scale covering(double low, double high, double intervals) {
    if (high - low <= 1e-9 * Math.abs(high)) {
      return high == 0 ? covering(0, 1) : covering(Math.min(0, low), Math.max(0, high));
    }
    double step = roundStep(high - low, intervals);
    long first = (long) Math.floor(low / step + 1e-9);
    long last = (long) Math.ceil(high / step - 1e-9);
    List<Tick> ticks = new ArrayList<>();
    for (long i = first; i <= last; i++) {
      ticks.add(tick(i * step));
    }
    return new Scale(first * step, last * step, false, ticks);
  }

  /** Spans just the values, with ticks at the round numbers between them. */
  public static Scale spanning(double low, double high) {
    return spanning(low, high, MOST_INTERVALS);
  }

  /** The same with about this many intervals at most, for a short axis. */
  public static Scale spanning(double low, double high, double intervals) {
    Scale round = covering(low, high, Math.min(intervals, MOST_INTERVALS));
    if (low == high) {
      return round;
    }
    double slack = (high - low) * 1e-9;
    List<Tick> inside =
        round.ticks.stream()
            .filter(tick -> tick.value >= low - slack && tick.value <= high + slack)
            .toList();
    return new Scale(low, high, false, inside);
  }

  /**
   * For the values that a key took. A few values that stand well apart are the ticks themselves, so
   * that the series beside each are read as belonging to it.
   */
  static Scale through(List<Double> values) {
    List<Double> sorted = values.stream().distinct().sorted().toList();
    double low = sorted.get(0);
    double high = sorted.get(sorted.size() - 1);
    boolean crowdedBelow = sorted.get(sorted.size() / 2) < high / 4;
    boolean logarithmic = low > 0 && high > WIDE_RATIO * low && crowdedBelow;
    Scale own = new Scale(low, high, logarithmic, sorted.stream().map(Scale::tick).toList());
    boolean apart =
        IntStream.range(1, sorted.size())
            .allMatch(i -> own.share(sorted.get(i)) - own.share(sorted.get(i - 1)) > 0.12);
    if (sorted.size() > 1 && apart && Svg.widest(own.labels()) < 32) {
      return own;
    }
    return logarithmic ? decades(low, high) : spanning(low, high);
  }

  /** Covers positive values, from one power of ten to another. */
  static Scale decades(double low, double high) {
    List<Tick> ticks = new ArrayList<>();
    for (int i = (int) Math.floor(Math.log10(low)); i <= Math.ceil(Math.log10(high)); i++) {
      ticks.add(tick(Math.pow(10, i)));
    }
    return new Scale(ticks.get(0).value, ticks.get(ticks.size() - 1).value, true, ticks);
  }

  /** Evenly spaced names, at 0, 1, 2 and so on. */
  public static Scale named(List<String> names) {
    List<Tick> ticks = new ArrayList<>();
    names.forEach(name -> ticks.add(new Tick(ticks.size(), Svg.brief(name))));
    return new Scale(-0.3, names.size() - 0.7, false, ticks);
  }

  /** How far along the axis a value is, from 0 to 1. One beyond an end is at that end. */
  public double share(double value) {
    double inside = Math.max(min, Math.min(max, value));
    return logarithmic
        ? Math.log(inside / min) / Math.log(max / min)
        : (inside - min) / (max - min);
  }

  /** An axis's label, which says so if the scale is logarithmic. */
  String titled(String label) {
    return logarithmic ? label + ", log scale" : label;
  }

  List<String> labels() {
    return ticks.stream().map(Tick::label).toList();
  }

  private static double roundStep(double span, double intervals) {
    double power = Math.pow(10, Math.floor(Math.log10(span / intervals)));
    for (int multiple : new int[] {1, 2, 5}) {
      if (span / (multiple * power) <= intervals) {
        return multiple * power;
      }
    }
    return 10 * power;
  }

  private static Tick tick(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(12));
    return new Tick(value, rounded.stripTrailingZeros().toPlainString().replace('-', '−'));
  }
}
