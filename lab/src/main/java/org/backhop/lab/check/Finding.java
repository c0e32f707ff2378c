package org.backhop.lab.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.backhop.lab.sweep.Point;
import org.backhop.lab.sweep.Results;

/** The verdict on one point of an experiment, with the lines that explain it. */
public record Finding(String point, Verdict verdict, List<String> lines, double wallSeconds) {
  public enum Verdict {
    SAME,
    MOVED,
    /** A run gave no result. */
    FAILED
  }

  /** One for each point of the experiment, and one for each that only the baseline has. */
  public static List<Finding> all(Results results, Baseline baseline, Comparison comparison) {
    Map<Map<String, String>, Map<Integer, Baseline.Run>> unmatched = new LinkedHashMap<>();
    for (Baseline.Run run : baseline.runs()) {
      unmatched
          .computeIfAbsent(run.settings(), unused -> new LinkedHashMap<>())
          .put(run.seed(), run);
    }
    List<Finding> findings = new ArrayList<>();
    for (Point point : results.experiment().points()) {
      Map<Integer, Baseline.Run> stored = unmatched.remove(point.settings());
      findings.add(judge(point, results, stored != null ? stored : Map.of(), comparison));
    }
    List<String> gone = List.of("is in the baseline, but no longer in the experiment");
    unmatched
        .keySet()
        .forEach(
            settings -> findings.add(new Finding(Point.name(settings), Verdict.MOVED, gone, 0)));
    return findings;
  }

  private static Finding judge(
      Point point, Results results, Map<Integer, Baseline.Run> stored, Comparison comparison) {
    List<String> lines = new ArrayList<>();
    for (Results.Gap gap : results.gaps()) {
      if (gap.trial().point().settings().equals(point.settings())) {
        String cause = Objects.requireNonNullElse(gap.cause(), "not run");
        ("seed " + gap.trial().seed() + ": " + cause).lines().forEach(lines::add);
        lines.add("  repeat with: " + gap.command());
      }
    }
    if (!lines.isEmpty()) {
      return new Finding(point.name(), Verdict.FAILED, lines, 0);
    }
    List<Integer> seeds = results.experiment().seeds();
    List<Comparison.Pair> pairs = new ArrayList<>();
    double wallSeconds = 0;
    for (int seed : seeds) {
      Results.Row row = results.row(point.settings(), seed).orElseThrow();
      wallSeconds += row.wallSeconds();
      Optional.ofNullable(stored.get(seed))
          .ifPresent(
              was -> pairs.add(new Comparison.Pair(was, Baseline.Run.of(row), row.command())));
    }
    if (!pairs.isEmpty()) {
      lines.addAll(comparison.moves(pairs));
    }
    if (!lines.isEmpty()) {
      lines.addAll(Changes.causes(pairs));
    }
    if (stored.isEmpty()) {
      lines.add("is not in the baseline");
    } else if (pairs.size() != seeds.size() || pairs.size() != stored.size()) {
      lines.add("has the seeds " + seeds + ", but the baseline has " + stored.keySet());
    }
    return new Finding(
        point.name(), lines.isEmpty() ? Verdict.SAME : Verdict.MOVED, lines, wallSeconds);
  }
}
