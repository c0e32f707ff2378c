package org.backhop.lab.reproduce;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.backhop.api.text.Quantity;
import org.backhop.lab.input.Value;
import org.backhop.lab.stats.Estimate;

/** One figure or ordering of a claim: what to measure, where, and what the paper found. */
final class Check {
  private static final List<String> KEYS =
      Stream.of(
              List.of("what", "in", "points", "within", "fitted"),
              List.of("count", "greatest", "share-of-seeds"),
              Measurement.KEYS,
              Expectation.KINDS)
          .flatMap(List::stream)
          .toList();

  private final String what;
  private final Measurement measurement;
  private final Expectation expectation;
  private final String combination;
  private final boolean fitted;
  private final boolean count;
  private final boolean greatest;
  private final List<Double> seedRange;

  /**
   * What came of a check.
   *
   * @param points those whose figure is shown
   * @param scaled whether ours is a count scaled up to the paper's duration
   */
  record Finding(
      Check check,
      List<Map<String, String>> points,
      Estimate ours,
      boolean scaled,
      Verdict verdict) {
    /** Which of the check's points the figure is from, if it has several. */
    String where() {
      return check.describe(points);
    }

    Standing standing() {
      return Standing.of(verdict, check.fitted, RunCount.of(check.runs()));
    }

    /** What, the published figure, ours, and the standing. */
    List<String> cells() {
      return List.of(
          check.what + (where().isEmpty() ? "" : " (" + where() + ")"),
          check.expectation.published(),
          check.expectation.show(ours) + (scaled ? ", scaled" : ""),
          standing().label(RunCount.of(check.runs())));
    }
  }

  Check(Value check, Map<String, Source> sources) {
    check.allowKeys(KEYS);
    check.atMostOneOf("count", "greatest", "share-of-seeds");
    what = check.get("what").text();
    String source = check.get("in").choice("source", sources.keySet());
    measurement = new Measurement(check, Objects.requireNonNull(sources.get(source)));
    expectation = Expectation.read(check);
    combination =
        check.get("points").or("mean").choice("way", List.of("mean", "each", "peak", "trough"));
    fitted = check.get("fitted").or("false").flag();
    count = check.get("count").or("false").flag();
    greatest = check.get("greatest").or("false").flag();
    Value range = check.get("share-of-seeds");
    seedRange =
        (range.isPresent() ? range.items(2, "[low, high]") : List.<Value>of())
            .stream().map(end -> end.quantity(Quantity.FRACTION)).toList();
  }

  Source source() {
    return measurement.source();
  }

  Expectation expectation() {
    return expectation;
  }

  /** Whether it holds only through a value or reading that was chosen to make it hold. */
  boolean isFitted() {
    return fitted;
  }

  /** Whether any of its points is left after the cuts. */
  boolean isMeasured() {
    return !measurement.points().isEmpty();
  }

  /** Whether it takes a mean over keys that its {@code mean-over} does not name. */
  boolean poolsUnasked() {
    return combination.equals("mean") && measurement.groups().size() > 1;
  }

  List<PlannedRun> runs() {
    return measurement.runs(measurement.points());
  }

  Finding judge() {
    if (!isMeasured()) {
      return new Finding(this, List.of(), Estimate.NONE, false, Verdict.INCONCLUSIVE);
    }
    if (combination.equals("mean")) {
      return finding(measurement.points());
    }
    // A point with no value sorts last in every order, so that it cannot pass unseen.
    Comparator<Finding> order =
        switch (combination) {
          case "peak" -> Comparator.comparingDouble(one -> one.ours().mean());
          case "trough" -> Comparator.comparingDouble(one -> -one.ours().mean());
          default ->
              Comparator.comparing(Finding::verdict)
                  .thenComparingDouble(one -> -expectation.slack(one.ours().mean()));
        };
    return measurement.groups().values().stream().map(this::finding).max(order).orElseThrow();
  }

  /** The values that agree with the paper, if this check is about that point of a curve. */
  Optional<Estimate> band(Measurement curve, List<Map<String, String>> points) {
    if (greatest || !seedRange.isEmpty() || !measurement.isLike(curve)) {
      return Optional.empty();
    }
    boolean applies =
        combination.equals("each")
            ? measurement.groups().containsValue(points)
            : judge().points().equals(points);
    return applies ? Optional.of(expectation.band()) : Optional.empty();
  }

  /** Nothing is decided before the planned runs are in, but by a run that breaks a bound. */
  private Finding finding(List<Map<String, String>> points) {
    Estimate ours = estimate(points);
    boolean finished =
        RunCount.of(combination.equals("each") ? measurement.runs(points) : runs()).isWhole();
    boolean refuted = greatest && !combination.equals("trough") && ours.mean() > expectation.high();
    return new Finding(
        this,
        points,
        ours,
        count && ours.isKnown() && source().countFactor() != 1,
        finished || refuted ? expectation.judge(ours) : Verdict.INCONCLUSIVE);
  }

  private Estimate estimate(List<Map<String, String>> points) {
    if (!seedRange.isEmpty()) {
      double[] known = known(measurement.eachSeed(points));
      long inside =
          Arrays.stream(known).filter(x -> x >= seedRange.get(0) && x <= seedRange.get(1)).count();
      return Estimate.share((int) inside, known.length);
    }
    if (greatest) {
      double[] known = known(measurement.eachSeed(points));
      double most = Arrays.stream(known).max().orElse(Double.NaN);
      return new Estimate(most, most, most, known.length);
    }
    return source().estimate(measurement.samples(points)).times(count ? source().countFactor() : 1);
  }

  private static double[] known(double[] samples) {
    return Arrays.stream(samples).filter(sample -> !Double.isNaN(sample)).toArray();
  }

  /** Such as {@code worst of 3, at protocol aodv}. */
  private String describe(List<Map<String, String>> shown) {
    int groups = measurement.groups().size();
    if (groups < 2) {
      return "";
    }
    if (combination.equals("mean")) {
      return "mean of " + groups + " points";
    }
    String settings =
        shown.get(0).entrySet().stream()
            .filter(each -> measurement.keys().contains(each.getKey()))
            .filter(
                each -> !measurement.points().stream().allMatch(p -> p.entrySet().contains(each)))
            .map(each -> each.getKey().replaceFirst(".*\\.", "") + " " + each.getValue())
            .collect(joining(", "));
    return "%s of %d, at %s"
        .formatted(combination.equals("each") ? "worst" : combination, groups, settings);
  }
}
