package org.backhop.lab.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.backhop.lab.input.Value;
import org.backhop.lab.output.Progress;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.run.Simulation;
import org.backhop.lab.run.WarmAgents;
import org.backhop.lab.scenario.ProtocolKeys;
import org.backhop.runtime.Catalog;
import org.jspecify.annotations.Nullable;

/**
 * The runs of some experiments, and the folder that keeps their results. Runs with the same plan
 * are done once, even across experiments.
 */
public final class Sweep {
  private final Installation installation;
  private final RunOptions options;
  private final Path folder;

  /** By the place among all the experiments' runs, which decides the shard. */
  private final Map<Trial, Integer> trials;

  private final Map<Trial.Engine, Build> builds = new LinkedHashMap<>();
  private final Map<Trial.Engine, RunStore> stores = new LinkedHashMap<>();

  /**
   * Resolves every run of a shard, so that bad input is refused before the first one starts.
   *
   * @param planned {@link Shard#ALL}, unless this process has no use for the other runs' results
   */
  public Sweep(
      List<Experiment> experiments,
      Shard planned,
      Installation installation,
      RunOptions options,
      Path folder)
      throws IOException {
    this.installation = installation;
    this.options = options;
    this.folder = folder;
    this.trials = resolve(experiments, planned, Catalog.load(options.plugins()));
    for (Trial.Engine engine : trials.keySet().stream().map(Trial::engine).distinct().toList()) {
      Build build = engine.build(installation, options.plugins());
      builds.put(engine, build);
      stores.put(engine, new RunStore(folder, build.id()));
    }
    RunStore.prepare(folder);
  }

  /** The different runs of a shard. */
  public List<Trial> runs(Shard shard) {
    Set<String> seen = new HashSet<>();
    return trials.keySet().stream()
        .filter(trial -> seen.add(trial.id()) && shard.holds(position(trial)))
        .toList();
  }

  /** Those of them with no result from this build, failed ones included. */
  public List<Trial> missing(Shard shard) throws IOException {
    List<Trial> missing = new ArrayList<>();
    for (Trial trial : runs(shard)) {
      if (trial.storedIn(store(trial)).isEmpty()) {
        missing.add(trial);
      }
    }
    return missing;
  }

  /** What the user should know before it starts. A program that is not there is refused. */
  public List<String> notes() throws IOException {
    builds.keySet().stream()
        .filter(ProgramTrial.Executable.class::isInstance)
        .forEach(program -> program.require(installation));
    List<String> notes = new ArrayList<>();
    trials.keySet().stream()
        .flatMap(trial -> trial.notes().stream())
        .distinct()
        .forEach(notes::add);
    idlePoints().ifPresent(notes::add);
    List<RunStore> all = RunStore.all(folder);
    long outdated =
        missing(Shard.ALL).stream()
            .filter(trial -> all.stream().anyMatch(other -> holdsInstead(other, trial)))
            .count();
    if (outdated > 0) {
      notes.add(
          "another build of Backhop, the simulator, the program or a plug-in made %d of the stored results; they are kept but not used"
              .formatted(outdated));
    }
    return notes;
  }

  /**
   * Does a shard's missing runs on this machine, seed by seed, so that a sweep cut short still has
   * whole comparisons. A run that fails is noted, and the rest go on.
   *
   * @param keepsJavaWarm whether a JVM may serve several runs in turn
   */
  public void run(Shard shard, int jobs, boolean keepsJavaWarm, Progress progress)
      throws IOException {
    List<Trial> missing = new ArrayList<>(missing(shard));
    missing.forEach(trial -> trial.engine().require(installation));
    missing.sort(Comparator.comparingInt(Trial::seed));
    SweepProgress shown = new SweepProgress(progress, missing.size());
    missing.stream()
        .map(Trial::engine)
        .distinct()
        .flatMap(engine -> engine.speedAdvice(installation).stream())
        .findAny()
        .ifPresent(advice -> progress.sayIfLong("backhop: " + advice));
    try (WarmAgents agents = new WarmAgents(installation, options.plugins())) {
      WarmAgents warm = keepsJavaWarm && missing.size() > jobs ? agents : null;
      Workers.forEach(missing, jobs, trial -> attempt(trial, warm, shown));
    }
  }

  /**
   * Turns to whichever build has the most of these runs, for tables without running anything.
   *
   * @return the builds taken in place of this one
   */
  public List<String> adoptFullestBuild() throws IOException {
    List<String> adopted = new ArrayList<>();
    for (Trial.Engine engine : builds.keySet()) {
      RunStore own = Objects.requireNonNull(stores.get(engine));
      RunStore fullest =
          Stream.concat(Stream.of(own), RunStore.all(folder).stream())
              .max(Comparator.comparingLong(store -> stored(store, engine)))
              .orElseThrow();
      if (!fullest.build().equals(own.build())) {
        stores.put(engine, fullest);
        adopted.add(fullest.build());
      }
    }
    return adopted;
  }

  /** What the folder now holds of one of the experiments. */
  @SuppressWarnings("ReferenceEquality") // Comparing experiments' documents would be slow.
  public Results results(Experiment experiment) throws IOException {
    List<Results.Row> rows = new ArrayList<>();
    List<Results.Gap> gaps = new ArrayList<>();
    for (Trial trial : trials.keySet()) {
      if (trial.experiment() == experiment) {
        RunStore store = store(trial);
        Optional<RunStore.Stored> stored = trial.storedIn(store);
        if (stored.isPresent()) {
          RunStore.Stored run = stored.get();
          rows.add(Results.Row.of(trial, run, store.file(trial.id()), trial.command(options)));
        } else {
          String cause = store.failure(trial.id()).orElse(null);
          gaps.add(new Results.Gap(trial, cause, trial.command(options)));
        }
      }
    }
    return new Results(experiment, rows, gaps);
  }

  Path folder() {
    return folder;
  }

  int size() {
    return trials.size();
  }

  int position(Trial trial) {
    return Objects.requireNonNull(trials.get(trial));
  }

  RunStore store(Trial trial) {
    return Objects.requireNonNull(stores.get(trial.engine()));
  }

  /** Two points with one plan may mean that a varied key is overridden, or does nothing here. */
  private Optional<String> idlePoints() {
    Map<String, Point> firsts = new HashMap<>();
    for (Trial trial : trials.keySet()) {
      Point first = firsts.putIfAbsent(trial.experiment().name() + trial.id(), trial.point());
      // Two cuts of one experiment may share a point.
      if (first != null
          && !first.name().equals(trial.point().name())
          && !ProtocolKeys.leftAParameterOut(trial.notes())) {
        return Optional.of(
            "some points are the same simulation, such as (%s) and (%s)"
                .formatted(first.name(), trial.point().name()));
      }
    }
    return Optional.empty();
  }

  private boolean holdsInstead(RunStore other, Trial trial) {
    return !other.build().equals(store(trial).build()) && Files.exists(other.file(trial.id()));
  }

  private long stored(RunStore store, Trial.Engine engine) {
    return trials.keySet().stream()
        .filter(trial -> trial.engine().equals(engine) && Files.exists(store.file(trial.id())))
        .count();
  }

  private void attempt(Trial trial, @Nullable WarmAgents warm, SweepProgress shown)
      throws IOException {
    RunStore store = store(trial);
    long began = System.nanoTime();
    RunStore.Finished run;
    try {
      run =
          trial.perform(
              new Trial.Means(installation, options, warm, shown, store.outputFolder(trial.id())));
    } catch (Trial.InputChangedException e) {
      throw new RunFailedException("an input file changed during the sweep; start it again", e);
    } catch (RunFailedException | BadInputException e) {
      if (Simulation.interrupted() || Thread.currentThread().isInterrupted()) {
        throw new RunFailedException("interrupted; the same command does what is missing", e);
      }
      String cause = String.valueOf(e.getMessage());
      store.writeFailure(trial.id(), cause);
      shown.failed(trial, cause);
      return;
    }
    if (Objects.requireNonNull(builds.get(trial.engine())).hasChanged()) {
      throw new RunFailedException(
          "Backhop, the simulator, the program or a plug-in was rebuilt during the sweep; start it again");
    }
    store.write(trial.id(), trial.command(options), run, secondsSince(began));
    shown.ended(trial);
  }

  private static double secondsSince(long nanoTime) {
    return Math.round((System.nanoTime() - nanoTime) / 1e6) / 1e3;
  }

  private static Map<Trial, Integer> resolve(
      List<Experiment> experiments, Shard shard, Catalog catalog) {
    List<Supplier<Trial>> all = new ArrayList<>();
    for (Experiment experiment : experiments) {
      BiFunction<Point, Integer, Trial> maker = trialMaker(experiment, catalog);
      for (Point point : experiment.points()) {
        for (int seed : experiment.seeds()) {
          all.add(() -> maker.apply(point, seed));
        }
      }
    }
    Map<Trial, Integer> trials = new LinkedHashMap<>();
    IntStream.range(0, all.size())
        .filter(shard::holds)
        .forEach(i -> trials.put(all.get(i).get(), i));
    return trials;
  }

  private static BiFunction<Point, Integer, Trial> trialMaker(
      Experiment experiment, Catalog catalog) {
    if (experiment.subject() instanceof ProgramCommand program) {
      InputFiles inputs = new InputFiles(program.folder());
      return (point, seed) -> new ProgramTrial(experiment, point, seed, program, inputs);
    }
    List<Value> variants = new ArrayList<>(List.of(experiment.scenarioFile().document()));
    experiment.points().forEach(point -> variants.add(experiment.scenarioAt(point)));
    ProtocolKeys protocols = ProtocolKeys.of(catalog, variants);
    return (point, seed) -> new ScenarioTrial(experiment, point, seed, protocols);
  }
}
