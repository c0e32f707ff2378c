package org.backhop.lab.reproduce;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.backhop.api.text.Quantity;
import org.backhop.lab.chart.KeyNames;
import org.backhop.lab.input.Value;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.sweep.Experiment;
import org.backhop.lab.sweep.Point;
import org.backhop.lab.sweep.Results;

/** The runs that a plan takes from an experiment file, whole or as {@code --quick} cuts them. */
final class RunSource implements Source {
  /** CPU time to start a simulator and its JVM. */
  private static final double START_SECONDS = 0.7;

  private final String name;
  private final Experiment planned;
  private final Experiment experiment;
  private final Points points;
  private final Value changes;
  private final double runSeconds;
  private final boolean watchesLoops;
  private final RunTable table;
  private final Set<String> needed = new HashSet<>();
  private final Map<Map<String, String>, String> hashes = new HashMap<>();

  /** {@code quick} is absent at the published scale. */
  RunSource(String name, Value source, Value quick, int seedFactor, RunTable table) {
    source.allowKeys("experiment", "plan", "cpu-per-run", "watch-loops", "figures", "quick");
    quick.allowKeys("skip", "keep", "seeds", "set");
    this.name = name;
    this.table = table;
    Experiment whole = Experiment.read(source.get("experiment").file());
    Value plan = source.get("plan").allowKeys("keep", "seeds");
    List<Map<String, String>> all = whole.points().stream().map(Point::settings).toList();
    Points kept = Points.of(whole.keys(), all, plan.get("keep"), quick.get("keep"));
    points =
        quick.get("skip").or("false").flag()
            ? new Points(kept.keys(), kept.all(), List.of())
            : kept;
    planned = cut(whole, points.all(), plan);
    changes = quick.get("set");
    Experiment cut = cut(planned, points.kept(), quick);
    experiment = cut.withMoreSeeds(seedFactor);
    for (Point point : experiment.points()) {
      hashes.put(point.settings(), ScenarioHash.of(experiment.scenarioAt(point)));
    }
    runSeconds = START_SECONDS + source.get("cpu-per-run").positive(Quantity.TIME) / countFactor();
    watchesLoops = source.get("watch-loops").or("false").flag();
  }

  private static Experiment cut(Experiment whole, List<Map<String, String>> kept, Value cuts) {
    Experiment result = whole.keeping(kept::contains);
    if (cuts.get("seeds").isPresent()) {
      result = result.withSeeds(cuts.get("seeds"));
    }
    for (Map.Entry<String, Value> change : cuts.get("set").entries().entrySet()) {
      if (change.getKey().matches("(nodes|radio)\\b.*")) {
        throw change.getValue().error("--quick may not change the nodes or their radios");
      }
      result = result.with(change.getKey(), change.getValue());
    }
    return result;
  }

  @Override
  public KeyNames keyNames() {
    return experiment.keyNames();
  }

  Experiment experiment() {
    return experiment;
  }

  /** The CPU time that one of its runs is expected to take. */
  double runSeconds() {
    return runSeconds;
  }

  /** The hashes of the plan's scenarios, with no cuts. */
  Stream<String> plannedScenarios() {
    return planned.points().stream().map(point -> ScenarioHash.of(planned.scenarioAt(point)));
  }

  RunTable.Key key(Map<String, String> point, int seed) {
    return new RunTable.Key(Objects.requireNonNull(hashes.get(point)), seed);
  }

  /** A row that lacks a metric which this source needs is a run still to do. */
  Optional<RunTable.Row> row(Map<String, String> point, int seed) {
    return table.find(key(point, seed)).filter(row -> row.cells().keySet().containsAll(needed));
  }

  /** Takes a run that a sweep has stored. */
  RunTable.Row add(Results.Row run, RunOptions options, Consumer<String> progress)
      throws IOException {
    if (watchesLoops) {
      LoopAudit.addTo(run, options, progress);
    }
    Map<String, String> point = run.trial().point().settings();
    String label = (experiment.name() + " " + String.join(" ", point.values())).strip();
    return table.add(key(point, run.trial().seed()), label, run.values());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String subject() {
    return experiment.name();
  }

  @Override
  public Points points() {
    return points;
  }

  @Override
  public String need(String metric) {
    List<String> keys = Ratio.parse(metric).keys();
    keys.stream()
        .filter(key -> watchesLoops || !LoopAudit.METRICS.contains(key))
        .forEach(needed::add);
    table.keep(keys);
    return metric;
  }

  @Override
  public List<PlannedRun> runs(Map<String, String> settings) {
    return experiment.points().stream()
        .filter(point -> point.settings().equals(settings))
        .flatMap(
            point -> experiment.seeds().stream().map(seed -> new PlannedRun(this, point, seed)))
        .toList();
  }

  @Override
  public double[] samples(Map<String, String> point, String metric) {
    Ratio ratio = Ratio.parse(metric);
    List<Optional<RunTable.Row>> rows =
        experiment.seeds().stream().map(seed -> row(point, seed)).toList();
    List<RunTable.Row> present = rows.stream().flatMap(Optional::stream).toList();
    return rows.stream()
        .map(run -> run.map(row -> ratio.of(key -> number(row, key, present))))
        .mapToDouble(value -> value.orElse(Double.NaN))
        .toArray();
  }

  /** A record leaves out a counter that stayed at zero. Left out of a mean, it would raise it. */
  private static double number(RunTable.Row row, String key, List<RunTable.Row> ofThePoint) {
    boolean zero =
        RunTable.ABSENT.equals(row.cells().get(key))
            && !key.startsWith("mean_")
            && ofThePoint.stream().anyMatch(other -> !Double.isNaN(other.number(key)));
    return zero ? 0 : row.number(key);
  }

  @Override
  public double countFactor() {
    return points.kept().isEmpty() ? 1 : busySeconds(planned) / busySeconds(experiment);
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
    int plannedSeeds = planned.seeds().size();
    parts.add(Numbers.count(seeds, "seed") + (seeds == plannedSeeds ? "" : " for " + plannedSeeds));
    if (changes.isPresent()) {
      parts.add(
          changes.entries().entrySet().stream()
              .map(change -> change.getKey() + " " + change.getValue())
              .collect(joining(", ")));
    }
    RunCount count = RunCount.of(runs());
    if (!count.isWhole()) {
      parts.add(Numbers.count(count.planned() - count.done(), "run") + " missing");
    }
    return String.join("; ", parts);
  }
}
