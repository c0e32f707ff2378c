package org.backhop.lab.reproduce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backhop.lab.input.Value;
import org.backhop.lab.stats.Estimate;

/** What a check or a figure takes from a source: a metric, or how it differs between points. */
final class Measurement {
  static final List<String> KEYS = List.of("metric", "at", "less", "gain-over", "mean-over");

  private final Source source;
  private final Formula formula;
  private final List<String> keys;

  /** Those that are measured, along with the points that they are compared with. */
  private final List<Map<String, String>> points;

  private record Formula(
      String metric,
      boolean compared,
      boolean relative,
      String otherMetric,
      Map<String, String> otherSettings) {}

  Measurement(Value entry, Source source) {
    entry.atMostOneOf("less", "gain-over");
    this.source = source;
    String metric = entry.get("metric").as(source::need);
    boolean relative = entry.get("gain-over").isPresent();
    Value other = entry.get(relative ? "gain-over" : "less");
    formula =
        new Formula(
            metric,
            other.isPresent(),
            relative,
            other.get("metric").isPresent() ? other.get("metric").as(source::need) : metric,
            source.points().settings(other));
    points =
        source.points().picked(entry.get("at")).stream()
            .filter(point -> source.points().kept().contains(other(point)))
            .toList();
    keys = new ArrayList<>(source.points().keys());
    for (Value key : entry.get("mean-over").oneOrMore()) {
      keys.remove(key.choice("varied key", source.points().keys()));
    }
  }

  Source source() {
    return source;
  }

  List<Map<String, String>> points() {
    return points;
  }

  /** The varied keys, but for those that it takes the mean over. */
  List<String> keys() {
    return keys;
  }

  boolean isComparison() {
    return formula.compared();
  }

  /** Whether the two would agree at a point, given the same seeds. */
  boolean isLike(Measurement other) {
    return formula.equals(other.formula) && source.subject().equals(other.source.subject());
  }

  /** Its points, by their values of {@link #keys}. */
  Map<List<String>, List<Map<String, String>>> groups() {
    Map<List<String>, List<Map<String, String>>> groups = new LinkedHashMap<>();
    for (Map<String, String> point : points) {
      groups
          .computeIfAbsent(keys.stream().map(point::get).toList(), unused -> new ArrayList<>())
          .add(point);
    }
    return groups;
  }

  /** The runs behind some of its points, and behind those that they are compared with. */
  List<PlannedRun> runs(List<Map<String, String>> some) {
    return Stream.concat(some.stream(), some.stream().map(this::other))
        .distinct()
        .flatMap(point -> source.runs(point).stream())
        .toList();
  }

  /** A sample for each seed, whose mean is the figure: for a gain, the ratio of two means. */
  double[] samples(List<Map<String, String>> some) {
    return formula.relative()
        ? Estimate.ratioSamples(differences(some), references(some))
        : differences(some);
  }

  /** The figure that each seed gives by itself. */
  double[] eachSeed(List<Map<String, String>> some) {
    double[] differences = differences(some);
    if (!formula.relative()) {
      return differences;
    }
    double[] references = references(some);
    return IntStream.range(0, differences.length)
        .mapToDouble(i -> differences[i] / references[i])
        .toArray();
  }

  private double[] differences(List<Map<String, String>> some) {
    double[] ours = source.pooled(some, formula.metric());
    if (!formula.compared()) {
      return ours;
    }
    double[] references = references(some);
    return IntStream.range(0, ours.length).mapToDouble(i -> ours[i] - references[i]).toArray();
  }

  private double[] references(List<Map<String, String>> some) {
    return source.pooled(some.stream().map(this::other).toList(), formula.otherMetric());
  }

  private Map<String, String> other(Map<String, String> point) {
    Map<String, String> other = new LinkedHashMap<>(point);
    other.putAll(formula.otherSettings());
    return other;
  }
}
