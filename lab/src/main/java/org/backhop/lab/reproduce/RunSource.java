package org.backhop.lab.reproduce;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.backhop.api.text.Quantity;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.input.Value;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.sweep.Experiment;
import org.backhop.lab.sweep.Point;
import org.backhop.lab.sweep.Results;
import org.backhop.lab.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/** The runs of an experiment file, whole or as {@code --quick} cuts it. */
final class RunSource implements Source {
  /** CPU time to start a simulator and its JVM. */
  private static final double START_SECONDS = 0.7;

  private final String name;
  private final Experiment published;
  private final Experiment experiment;
  private final Points points;
  private final Value changes;
  private final double publishedRunSeconds;
  private final boolean watchesLoops;
  private final List<Curve> curves;
  private @Nullable Results results;

  /** {@code quick} is absent at the published scale. */
  RunSource(String name, Value source, Value quick, int seedFactor, Experiment published) {
    source.allowKeys("experiment", "cpu-per-run", "watch-loops", "figures", "quick");
    quick.allowKeys("skip", "keep", "seeds", "set");
    this.name = name;
    this.published = published;
    List<Map<String, String>> all = published.points().stream().map(Point::settings).toList();
    points =
        quick.get("skip").or("false").flag()
            ? new Points(published.keys(), all, List.of())
            : Points.of(published.keys(), all, quick.get("keep"));
    changes = quick.get("set");
    Experiment cut = quick.isPresent() ? cut(quick) : published;
    experiment = seedFactor == 1 ? cut : cut.withSeeds(seedFactor * cut.seeds().size());
    publishedRunSeconds = source.get("cpu-per-run").positive(Quantity.TIME);
    watchesLoops = source.get("watch-loops").or("false").flag();
    curves = source.get("figures").items().stream().map(each -> Curve.read(each, points)).toList();
  }

  private Experiment cut(Value quick) {
    Experiment result = published.keeping(points.kept()::contains);
    if (quick.get("seeds").isPresent()) {
      result = result.withSeeds(quick.get("seeds").integer(1, Experiment.MOST_RUNS));
    }
    for (Map.Entry<String, Value> change : changes.entries().entrySet()) {
      if (change.getKey().matches("(nodes|radio)\\b.*")) {
        throw change.getValue().error("--quick may not change the nodes or their radios");
      }
      result = result.with(change.getKey(), change.getValue());
    }
    return result;
  }

  Experiment experiment() {
    return experiment;
  }

  /** The CPU time that one of its runs is expected to take. */
  double runSeconds() {
    return START_SECONDS + publishedRunSeconds / countFactor();
  }

  /** Takes what the sweep has stored, and returns it. */
  Results load(Sweep sweep, RunOptions options) throws IOException {
    Results stored = sweep.results(experiment);
    if (watchesLoops) {
      for (Results.Row row : stored.rows()) {
        LoopAudit.addTo(row, options);
      }
    }
    results = stored;
    return stored;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Points points() {
    return points;
  }

  /** A metric is a key of the result record, or {@code A / B}. */
  @Override
  public double[] samples(Map<String, String> point, String metric) {
    String[] parts = metric.split("\\s*/\\s*", 2);
    return Objects.requireNonNull(results)
        .samples(
            point,
            row -> {
              double value = row.number(parts[0]) / (parts.length > 1 ? row.number(parts[1]) : 1);
              return Double.isFinite(value) ? value : Double.NaN;
            });
  }

  @Override
  public double countFactor() {
    return points.kept().isEmpty() ? 1 : busySeconds(published) / busySeconds(experiment);
  }

  /** From the mean start of the first entry's flows to the end of the run. */
  private static double busySeconds(Experiment which) {
    Value scenario = which.scenarioAt(which.points().get(0));
    double start =
        scenario.get("traffic").items().stream()
            .limit(1)
            .flatMap(entry -> entry.get("start").or("0").ends().stream())
            .mapToDouble(end -> end.quantity(Quantity.TIME))
            .average()
            .orElse(0);
    return scenario.get("duration").quantity(Quantity.TIME) - start;
  }

  @Override
  public String scale() {
    if (points.kept().isEmpty()) {
      return "not run";
    }
    List<String> parts = new ArrayList<>(List.of(points.describe()));
    int seeds = experiment.seeds().size();
    int publishedSeeds = published.seeds().size();
    parts.add(
        Numbers.count(seeds, "seed") + (seeds == publishedSeeds ? "" : " for " + publishedSeeds));
    if (changes.isPresent()) {
      parts.add(
          changes.entries().entrySet().stream()
              .map(change -> change.getKey() + " " + change.getValue())
              .collect(joining(", ")));
    }
    int gaps = results == null ? 0 : results.gaps().size();
    if (gaps > 0) {
      parts.add(Numbers.count(gaps, "run") + " missing");
    }
    return String.join("; ", parts);
  }

  @Override
  public List<Figure> figures() {
    return curves.stream().flatMap(curve -> curve.draw(this).stream()).toList();
  }
}
