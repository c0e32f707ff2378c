package org.backhop.lab.reproduce;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backhop.api.text.Quantity;
import org.backhop.lab.input.Value;
import org.backhop.lab.stats.Estimate;

/** One figure or ordering of a claim: what to measure, where, and what the paper found. */
final class Check {
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of("what", "in", "metric", "at", "less", "gain-over", "points", "within"),
              Stream.concat(
                  Stream.of("count", "greatest", "share-of-seeds"), Expectation.KINDS.stream()))
          .toList();

  private final String what;
  private final Source source;
  private final String metric;
  private final Expectation expectation;
  private final String combination;
  private final boolean count;
  private final boolean greatest;
  private final List<Double> seedRange;

  private final boolean compared;
  private final boolean relative;
  private final String otherMetric;
  private final Map<String, String> otherSettings;

  /** Those that are measured, along with the points that they are compared with. */
  private final List<Map<String, String>> points;

  /**
   * What came of a check.
   *
   * @param where the point that is shown, if it is one of several
   * @param scaled whether ours is a count scaled up to the paper's duration
   */
  record Finding(
      String what,
      String where,
      Expectation expectation,
      Estimate ours,
      boolean scaled,
      Verdict verdict) {}

  Check(Value check, Map<String, Source> sources) {
    check.allowKeys(KEYS);
    check.atMostOneOf("less", "gain-over");
    check.atMostOneOf("count", "greatest", "share-of-seeds");
    what = check.get("what").text();
    source =
        Objects.requireNonNull(sources.get(check.get("in").choice("source", sources.keySet())));
    metric = check.get("metric").text();
    expectation = Expectation.read(check);
    combination = check.get("points").or("mean").choice("way", List.of("mean", "each", "peak"));
    count = check.get("count").or("false").flag();
    greatest = check.get("greatest").or("false").flag();
    Value range = check.get("share-of-seeds");
    seedRange =
        (range.isPresent() ? range.items(2, "[low, high]") : List.<Value>of())
            .stream().map(end -> end.quantity(Quantity.FRACTION)).toList();
    relative = check.get("gain-over").isPresent();
    Value other = check.get(relative ? "gain-over" : "less");
    compared = other.isPresent();
    otherMetric = other.get("metric").isPresent() ? other.get("metric").text() : metric;
    otherSettings = source.points().settings(other);
    points =
        source.points().picked(check.get("at")).stream()
            .filter(point -> source.points().kept().contains(other(point)))
            .toList();
  }

  Source source() {
    return source;
  }

  /** Whether any of its points is left after the cuts. */
  boolean isMeasured() {
    return !points.isEmpty();
  }

  Finding judge() {
    if (points.isEmpty()) {
      return finding("", Estimate.NONE);
    }
    if (combination.equals("mean")) {
      return finding("", estimate(points));
    }
    List<Finding> each = new ArrayList<>();
    points.forEach(point -> each.add(finding(distinguish(point), estimate(List.of(point)))));
    // A point with no value sorts last in both orders, so that it cannot pass unseen.
    Comparator<Finding> order =
        combination.equals("peak")
            ? Comparator.comparingDouble(one -> one.ours().mean())
            : Comparator.comparing(Finding::verdict)
                .thenComparingDouble(one -> -expectation.slack(one.ours().mean()));
    return each.stream().max(order).orElseThrow();
  }

  private Finding finding(String where, Estimate ours) {
    boolean scaled = count && ours.isKnown() && source.countFactor() != 1;
    return new Finding(what, where, expectation, ours, scaled, expectation.judge(ours));
  }

  private Estimate estimate(List<Map<String, String>> some) {
    double[] ours = source.pooled(some, metric);
    double[] theirs =
        compared
            ? source.pooled(some.stream().map(this::other).toList(), otherMetric)
            : new double[ours.length];
    double[] differences =
        IntStream.range(0, ours.length).mapToDouble(i -> ours[i] - theirs[i]).toArray();
    if (!seedRange.isEmpty()) {
      return shareInRange(
          IntStream.range(0, ours.length)
              .mapToDouble(i -> relative ? differences[i] / theirs[i] : differences[i])
              .toArray());
    }
    double[] samples = relative ? Estimate.ratioSamples(differences, theirs) : differences;
    if (greatest) {
      double most = known(samples).length == 0 ? Double.NaN : max(known(samples));
      return new Estimate(most, most, most, known(samples).length);
    }
    return source.estimate(samples).times(count ? source.countFactor() : 1);
  }

  private Estimate shareInRange(double[] samples) {
    double[] known = known(samples);
    long inside =
        Arrays.stream(known).filter(x -> x >= seedRange.get(0) && x <= seedRange.get(1)).count();
    return Estimate.share((int) inside, known.length);
  }

  private static double max(double[] samples) {
    return Arrays.stream(samples).max().orElseThrow();
  }

  private static double[] known(double[] samples) {
    return Arrays.stream(samples).filter(sample -> !Double.isNaN(sample)).toArray();
  }

  private Map<String, String> other(Map<String, String> point) {
    Map<String, String> other = new LinkedHashMap<>(point);
    other.putAll(otherSettings);
    return other;
  }

  /** The settings in which this check's points differ. */
  private String distinguish(Map<String, String> point) {
    return point.entrySet().stream()
        .filter(each -> !points.stream().allMatch(other -> other.entrySet().contains(each)))
        .map(each -> each.getKey().replaceFirst(".*\\.", "") + " " + each.getValue())
        .collect(joining(", "));
  }
}
