package org.backhop.lab.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.backhop.api.text.Quantity;
import org.backhop.api.text.Spelling;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.stats.Estimate;

/**
 * Each metric's mean over the seeds must stay within its tolerance, in either direction. The paired
 * interval is shown but excuses nothing: with few seeds it would excuse everything.
 */
public final class ByMetrics implements Comparison {
  private static final String DEFAULTS =
      "{delivery_ratio: 0.02, mean_delay_s: 20%, control_packets: 10%}";

  /** A change of exactly the tolerance passes, however it was rounded. */
  private static final double ROUNDING = 1e-9;

  private record Tolerance(String metric, double amount, boolean relative, Value written) {}

  private final List<Tolerance> tolerances = new ArrayList<>();

  /** Reads an experiment's {@code tolerances}: amounts, or percentages of the baseline's mean. */
  public ByMetrics(Value written) {
    Value given = written.isPresent() ? written : Yaml.parse(DEFAULTS, Path.of("defaults"));
    given.entries().forEach((key, value) -> tolerances.add(read(key.replace('-', '_'), value)));
    given.require(!tolerances.isEmpty(), "at least one metric with its tolerance");
  }

  private static Tolerance read(String metric, Value value) {
    boolean relative = value.text().endsWith("%");
    Quantity absolute = metric.endsWith("_s") ? Quantity.TIME : Quantity.NUMBER;
    double amount = value.quantity(relative ? Quantity.FRACTION : absolute);
    value.require(amount >= 0, "zero or more");
    return new Tolerance(metric, amount, relative, value);
  }

  /** Refuses a metric that no run has, whose check could never fail. */
  public void requireAmong(List<String> metrics) {
    for (Tolerance tolerance : tolerances) {
      if (!metrics.contains(tolerance.metric())) {
        throw tolerance.written().error(Spelling.unknown("metric", tolerance.metric(), metrics));
      }
    }
  }

  @Override
  public String describe() {
    return tolerances.stream()
        .map(tolerance -> tolerance.metric() + " within " + tolerance.written().text())
        .collect(Collectors.joining(", ", "by metric (", ")"));
  }

  @Override
  public List<String> moves(List<Pair> pairs) {
    List<String> lines = new ArrayList<>();
    for (Tolerance tolerance : tolerances) {
      String metric = tolerance.metric();
      Estimate was = Estimate.of(pairs.stream().mapToDouble(p -> p.was().number(metric)).toArray());
      Estimate now = Estimate.of(pairs.stream().mapToDouble(p -> p.now().number(metric)).toArray());
      double allowed = tolerance.amount() * (tolerance.relative() ? Math.abs(was.mean()) : 1);
      boolean bothUndefined = !was.isKnown() && !now.isKnown();
      if (bothUndefined || Math.abs(now.mean() - was.mean()) <= allowed * (1 + ROUNDING)) {
        continue;
      }
      lines.add(
          Changes.of(metric, was.mean(), now.mean()) + ", beyond " + tolerance.written().text());
      if (pairs.stream().noneMatch(pair -> pair.was().values().has(metric))) {
        lines.add(
            "  the baseline has no " + metric + ": it never happened, or was not yet recorded");
      }
      Estimate paired = Estimate.of(pairs.stream().mapToDouble(p -> change(p, metric)).toArray());
      if (paired.hasInterval()) {
        lines.add(interval(paired));
      }
      // NaN sorts last, so a seed where the metric came or went counts as the largest move.
      Pair worst =
          pairs.stream().max(Comparator.comparingDouble(p -> distance(p, metric))).orElseThrow();
      lines.add("  most with seed " + worst.now().seed() + "; repeat with: " + worst.command());
    }
    return lines;
  }

  private static String interval(Estimate paired) {
    boolean chance = paired.low() <= 0 && paired.high() >= 0;
    return "  paired 95%% interval over %d seeds: %s to %s%s"
        .formatted(
            paired.count(),
            Changes.signed(paired.low(), 3),
            Changes.signed(paired.high(), 3),
            chance ? "; this may be chance, which more seeds would tell" : "");
  }

  private static double change(Pair pair, String metric) {
    return pair.now().number(metric) - pair.was().number(metric);
  }

  private static double distance(Pair pair, String metric) {
    boolean same = Double.compare(pair.was().number(metric), pair.now().number(metric)) == 0;
    return same ? 0 : Math.abs(change(pair, metric));
  }
}
