package org.backhop.lab.reproduce;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.sweep.Experiment;
import org.backhop.lab.sweep.Point;
import org.backhop.lab.sweep.Results;
import org.backhop.lab.sweep.Sweep;
import org.backhop.lab.sweep.Trial;

/** Some planned runs, as the experiments of one sweep. */
public final class RunBatch {
  private final List<Experiment> experiments = new ArrayList<>();
  private final IdentityHashMap<Experiment, RunSource> owners = new IdentityHashMap<>();

  /**
   * What came of them.
   *
   * @param gaps the runs with no result
   * @param changes a line on each run whose result is not the one that was recorded
   */
  public record Loaded(List<Results.Gap> gaps, List<String> changes) {}

  RunBatch(List<PlannedRun> runs) {
    Map<RunSource, Map<Point, Set<Integer>>> seeds = new LinkedHashMap<>();
    for (PlannedRun run : runs) {
      seeds
          .computeIfAbsent(run.source(), unused -> new LinkedHashMap<>())
          .computeIfAbsent(run.point(), unused -> new TreeSet<>())
          .add(run.seed());
    }
    seeds.forEach(this::add);
  }

  /** An experiment gives all its points the same seeds, so a source may need several. */
  private void add(RunSource source, Map<Point, Set<Integer>> seeds) {
    Experiment whole = source.experiment();
    for (Set<Integer> some : seeds.values().stream().distinct().toList()) {
      Experiment part =
          new Experiment(
              whole.name(),
              whole.document(),
              whole.subject(),
              whole.keys(),
              whole.points().stream().filter(point -> some.equals(seeds.get(point))).toList(),
              List.copyOf(some));
      experiments.add(part);
      owners.put(part, source);
    }
  }

  public List<Experiment> experiments() {
    return experiments;
  }

  /** The CPU time that a run of {@link #experiments} is expected to take. */
  public double expectedSeconds(Trial trial) {
    return owner(trial.experiment()).runSeconds();
  }

  /** Hands the sweep's results to their papers. {@code progress} hears of what takes long. */
  public Loaded load(Sweep sweep, RunOptions options, Consumer<String> progress)
      throws IOException {
    Map<String, Results.Gap> gaps = new LinkedHashMap<>();
    List<String> changes = new ArrayList<>();
    for (Experiment experiment : experiments) {
      RunSource source = owner(experiment);
      Results results = sweep.results(experiment);
      results.gaps().forEach(gap -> gaps.putIfAbsent(gap.trial().id(), gap));
      for (Results.Row run : results.rows()) {
        Trial trial = run.trial();
        Optional<RunTable.Row> before = source.row(trial.point().settings(), trial.seed());
        RunTable.Row after = source.add(run, options, progress);
        before
            .flatMap(row -> row.change(after))
            .map(change -> "%s, seed %d: %s".formatted(after.point(), trial.seed(), change))
            .ifPresent(changes::add);
      }
    }
    return new Loaded(List.copyOf(gaps.values()), changes);
  }

  private RunSource owner(Experiment experiment) {
    return Objects.requireNonNull(owners.get(experiment));
  }
}
