package org.backhop.lab.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.backhop.lab.stats.Estimate;

/**
 * What an axis or a column shows.
 *
 * @param unit may be empty
 * @param factor turns a stored value into that unit
 * @param least the smallest possible value in that unit, where error bars stop
 * @param most the largest
 */
public record Measure(String name, String unit, double factor, double least, double most) {
  /** A value of zero or more. */
  public static Measure of(String name, String unit) {
    return of(name, unit, 1);
  }

  public static Measure of(String name, String unit, double factor) {
    return new Measure(name, unit, factor, 0, Double.POSITIVE_INFINITY);
  }

  /** A value from 0 to 1, shown as a percentage. */
  public static Measure share(String name) {
    return new Measure(name, "%", 100, 0, 100);
  }

  /** The same unit, for values that may have either sign. */
  public Measure signed(String otherName) {
    return new Measure(otherName, unit, factor, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** For one such value minus that of a reference. */
  public Measure minus(String reference) {
    String inUnit = unit.equals("%") ? "points" : unit;
    return new Measure(name, inUnit, factor, least, most)
        .signed(name + ", difference from " + Svg.brief(reference));
  }

  public Measure named(String otherName) {
    return new Measure(otherName, unit, factor, least, most);
  }

  public String label() {
    return withUnit(name, unit);
  }

  /** A user's own words may have the unit already. */
  static String withUnit(String words, String unit) {
    String ending = " (" + unit + ")";
    return unit.isEmpty() || words.endsWith(ending) ? words : words + ending;
  }

  /** Such as {@code 93.1 ± 0.8}: three significant digits, and none that are noise. */
  public String format(Estimate stored) {
    if (!stored.isKnown()) {
      return "-";
    }
    Estimate shown = stored.times(factor);
    double margin = shown.hasInterval() ? shown.margin() : 0;
    double size = Math.max(Math.abs(shown.mean()), margin);
    int decimals = size < 1e-9 ? 0 : (int) Math.max(0, 2 - Math.floor(Math.log10(size)));
    if (unit.equals("%")) {
      decimals = size < 1 ? Math.min(decimals, 3) : 1;
    }
    // As in the summary of a run, 100% is only for all.
    boolean nearlyAll = most == 100 && shown.mean() > 99.9 && shown.mean() < most - 1e-9;
    return fixed(nearlyAll ? 99.9 : shown.mean(), decimals)
        + (margin > 1e-9 ? " ± " + fixed(margin, decimals) : "");
  }

  /** The estimate in this unit, with its interval cut to what is possible. */
  Estimate shown(Estimate stored) {
    Estimate value = stored.times(factor);
    if (!value.hasInterval()) {
      return new Estimate(value.mean(), value.mean(), value.mean(), value.count());
    }
    return new Estimate(
        value.mean(),
        Math.min(value.mean(), Math.max(least, value.low())),
        Math.max(value.mean(), Math.min(most, value.high())),
        value.count());
  }

  /** An axis that holds all of these, with their intervals. */
  Scale scale(List<Estimate> stored, boolean fromZero) {
    List<Estimate> values = stored.stream().filter(Estimate::isKnown).map(this::shown).toList();
    double low = values.stream().mapToDouble(Estimate::low).min().orElse(0);
    double high = values.stream().mapToDouble(Estimate::high).max().orElse(0);
    double leastMean = values.stream().mapToDouble(Estimate::mean).min().orElse(0);
    if (!fromZero && least == 0 && Double.isInfinite(most) && leastMean > 0) {
      double mostMean = values.stream().mapToDouble(Estimate::mean).max().orElse(0);
      if (mostMean > Scale.WIDE_RATIO * leastMean) {
        return Scale.decades(leastMean, high);
      }
    }
    boolean zero = fromZero || least < 0 || low < 0.3 * high;
    return zero ? Scale.covering(Math.min(0, low), Math.max(0, high)) : Scale.covering(low, high);
  }

  private static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }
}
