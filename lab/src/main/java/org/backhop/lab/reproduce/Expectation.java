package org.backhop.lab.reproduce;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.backhop.api.text.Quantity;
import org.backhop.lab.input.Value;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.stats.Estimate;

/**
 * A published figure, and the values that agree with it.
 *
 * @param low the least that agrees, with the tolerance taken off
 * @param strict whether the ends themselves disagree, as zero does for an ordering
 * @param percent whether it was written as a percentage, and ours is to be shown as one
 */
record Expectation(
    String published, double low, double high, double tolerance, boolean strict, boolean percent) {
  static final List<String> KINDS =
      List.of("about", "between", "at-least", "at-most", "above", "below");

  /** Keeps a sum such as 0.1 + 0.05 from deciding a verdict by its last bit. */
  private static final double ROUNDING = 1e-9;

  static Expectation read(Value check) {
    check.atMostOneOf(KINDS.toArray(String[]::new));
    String kind =
        KINDS.stream()
            .filter(name -> check.get(name).isPresent())
            .findFirst()
            .orElseThrow(() -> check.error("needs one of " + String.join(", ", KINDS)));
    Value given = check.get(kind);
    List<Value> ends =
        kind.equals("between") ? given.items(2, "[low, high]") : List.of(given, given);
    double low = ends.get(0).quantity(Quantity.FRACTION);
    double high = ends.get(1).quantity(Quantity.FRACTION);
    given.require(low <= high, "[low, high]");
    boolean percent = ends.get(1).text().endsWith("%");
    boolean strict = kind.equals("above") || kind.equals("below");
    Value within = check.get("within");
    if (strict && within.isPresent()) {
      throw within.error("an ordering has no tolerance");
    }
    double tolerance =
        within.isPresent()
            ? within.quantity(Quantity.FRACTION, 0, POSITIVE_INFINITY)
            : strict ? 0 : usualTolerance((low + high) / 2, percent);
    String figure = kind.equals("between") ? ends.get(0).text() + " and " : "";
    String published = kind.replace('-', ' ') + " " + figure + ends.get(1).text();
    return new Expectation(
        tolerance == 0 ? published : published + " (±" + number(tolerance, percent) + ")",
        kind.equals("at-most") || kind.equals("below") ? NEGATIVE_INFINITY : low - tolerance,
        kind.equals("at-least") || kind.equals("above") ? POSITIVE_INFINITY : high + tolerance,
        tolerance,
        strict,
        percent);
  }

  /** 5 points for a percentage, or 2 below 10%; a quarter of any other figure. */
  private static double usualTolerance(double figure, boolean percent) {
    if (!percent) {
      return Math.abs(figure) / 4;
    }
    return Math.abs(figure) < 0.1 ? 0.02 : 0.05;
  }

  /**
   * Reproduced if the whole interval agrees, or if the mean does and is known to within the
   * tolerance. It differs if no value in the interval agrees.
   */
  Verdict judge(Estimate ours) {
    if (!ours.hasInterval()) {
      return Verdict.INCONCLUSIVE;
    }
    if (!notTooLow(ours.high()) || !notTooHigh(ours.low())) {
      return Verdict.DIFFERS;
    }
    boolean precise = ours.margin() <= tolerance && agrees(ours.mean());
    return precise || (agrees(ours.low()) && agrees(ours.high()))
        ? Verdict.REPRODUCED
        : Verdict.INCONCLUSIVE;
  }

  /** The values that agree, with the published one as the mean if there is just one. */
  Estimate band() {
    double from = Double.isFinite(low) ? low + tolerance : high - tolerance;
    double to = Double.isFinite(high) ? high - tolerance : from;
    return new Estimate(to - from < ROUNDING ? from : Double.NaN, low, high, 1);
  }

  /** How far inside the agreeing values this one is; negative outside. */
  double slack(double value) {
    return Math.min(value - low, high - value);
  }

  /** Such as {@code 11.2% (7.1 to 15.3)}. */
  String show(Estimate ours) {
    if (!ours.isKnown()) {
      return "not measured";
    }
    String mean = number(ours.mean(), percent) + (percent ? "%" : "");
    if (!ours.hasInterval()) {
      return mean + " (one seed)";
    }
    return ours.margin() < ROUNDING
        ? mean
        : "%s (%s to %s)"
            .formatted(mean, number(ours.low(), percent), number(ours.high(), percent));
  }

  private boolean agrees(double value) {
    return notTooLow(value) && notTooHigh(value);
  }

  private boolean notTooLow(double value) {
    return value > low + (strict ? ROUNDING : -ROUNDING);
  }

  private boolean notTooHigh(double value) {
    return value < high + (strict ? -ROUNDING : ROUNDING);
  }

  private static String number(double value, boolean percent) {
    return Numbers.brief(percent ? Math.round(value * 1e4) / 100.0 : value, 3);
  }
}
