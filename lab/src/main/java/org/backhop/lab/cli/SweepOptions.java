package org.backhop.lab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.Progress;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.sweep.Experiment;
import org.backhop.lab.sweep.Results;
import org.backhop.lab.sweep.Shard;
import org.backhop.lab.sweep.Slurm;
import org.backhop.lab.sweep.Sweep;
import org.backhop.lab.sweep.Trial;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's many runs are done: here, in shards, or on a Slurm cluster. */
public final class SweepOptions {
  private static final String SLURM_TASK = "--slurm-task";
  private static final int MOST_GAPS_SHOWN = 5;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private JobsOption jobs;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do one of N parts. Count them from 1 or from 0.")
  private @Nullable String shard;

  @Option(names = "--slurm", description = "Submit a Slurm job array, and wait for it.")
  private boolean slurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "An option for sbatch, as in --sbatch=--time=2:00:00. Repeatable.")
  private List<String> sbatchOptions = new ArrayList<>();

  @Option(
      names = "--array-size",
      paramLabel = "N",
      description = "The most tasks in the job array. Default: 1000, or fewer if Slurm refuses.")
  private @Nullable Integer arraySize;

  @Option(names = "--gather", description = "Run nothing; use the results that are stored.")
  private boolean gather;

  /** A task of a job array is the user's own command line with this added. */
  @Option(names = SLURM_TASK, hidden = true)
  private @Nullable String task;

  @Mixin private AgentOptions agent;

  /** Resolves the runs and opens the folder. Nothing is run yet. */
  public Sweep plan(List<Experiment> experiments, Path folder) throws IOException {
    if (Stream.of(shard != null, slurm, gather).filter(given -> given).count() > 1) {
      throw new BadInputException("give only one of --shard, --slurm and --gather");
    }
    if (!slurm && !sbatchOptions.isEmpty()) {
      throw new BadInputException("--sbatch needs --slurm");
    }
    if (arraySize != null && (!slurm || arraySize < 1)) {
      throw new BadInputException("--array-size needs --slurm, and must be at least 1");
    }
    if (gather && !Files.isDirectory(folder.resolve("runs"))) {
      throw new BadInputException(folder + ": there are no stored runs to gather here");
    }
    // Bad values are refused before the folder is made.
    Shard part = part();
    jobs.onThisMachine();
    return new Sweep(
        experiments,
        task != null ? part : Shard.ALL,
        Installation.current(),
        agent.runOptions(),
        folder);
  }

  /**
   * Does what is missing of this process's part.
   *
   * @return the sweep if it is time for tables; empty if this was a part and others are to come
   * @throws RunFailedException if this was a part and one of its runs failed
   */
  public Optional<Sweep> execute(Sweep sweep) throws IOException {
    return execute(sweep, trial -> 0);
  }

  /** The same, and first says how long it should take, given each run's CPU time in seconds. */
  public Optional<Sweep> execute(Sweep sweep, ToDoubleFunction<Trial> cost) throws IOException {
    try (Progress progress = Progress.on(spec.commandLine().getErr())) {
      if (gather) {
        for (String build : sweep.adoptFullestBuild()) {
          progress.message("backhop: these are the results of another build, " + build);
        }
        return Optional.of(sweep);
      }
      sweep.notes().forEach(note -> progress.message("backhop: " + note));
      Shard part = part();
      int runs = sweep.runs(part).size();
      List<Trial> toDo = sweep.missing(part);
      int missing = toDo.size();
      progress.message(
          "%s: %d stored, %d to do".formatted(Numbers.count(runs, "run"), runs - missing, missing));
      double seconds = toDo.stream().mapToDouble(cost).sum();
      if (seconds > 0 && task == null) {
        progress.message(forecast(seconds, missing));
      }
      if (slurm && task == null) {
        if (missing > 0) {
          int tasks = Objects.requireNonNullElse(arraySize, Slurm.DEFAULT_ARRAY_SIZE);
          new Slurm(sweep, sbatchOptions, progress).run(taskCommand(), tasks, jobs.or(0));
        }
        return Optional.of(sweep);
      }
      sweep.run(
          part, task != null ? 1 : jobs.onThisMachine(), agent.leavesTransportOpen(), progress);
      if (task == null && (shard == null || sweep.missing(Shard.ALL).isEmpty())) {
        return Optional.of(sweep);
      }
      endPart(sweep.missing(part), progress);
      return Optional.empty();
    }
  }

  /** Says which runs have no result, and why. */
  public static void explain(List<Results.Gap> gaps, PrintWriter err) {
    for (Results.Gap gap : gaps.subList(0, Math.min(gaps.size(), MOST_GAPS_SHOWN))) {
      String cause = Objects.requireNonNullElse(gap.cause(), "not run");
      err.println("backhop: no result for " + gap.trial().name() + ":");
      err.print((cause + "\nrepeat with: " + gap.command()).indent(2));
    }
    if (gaps.size() > MOST_GAPS_SHOWN) {
      err.println("backhop: and " + (gaps.size() - MOST_GAPS_SHOWN) + " more");
    }
  }

  RunOptions runOptions() {
    return agent.runOptions();
  }

  private String forecast(double cpuSeconds, int runs) {
    String total = "expect about " + Numbers.duration(cpuSeconds) + " of CPU time";
    int cores = Runtime.getRuntime().availableProcessors();
    int atOnce = Math.min(runs, Math.min(cores, jobs.onThisMachine()));
    return slurm
        ? total
        : "%s: %s on %s"
            .formatted(total, Numbers.duration(cpuSeconds / atOnce), Numbers.count(atOnce, "core"));
  }

  private void endPart(List<Trial> failed, Progress progress) {
    if (!failed.isEmpty()) {
      List<String> commands =
          failed.stream()
              .limit(MOST_GAPS_SHOWN)
              .map(run -> run.command(agent.runOptions()))
              .toList();
      throw new RunFailedException(
          Numbers.count(failed.size(), "run")
              + " of this part failed; repeat with:\n  "
              + String.join("\n  ", commands));
    }
    if (task == null) {
      progress.message(
          "this part is done; with all parts in one folder, --gather in place of --shard writes the"
              + " tables");
    }
  }

  private Shard part() {
    String text = task != null ? task : shard;
    return text != null ? Shard.parse(text) : Shard.ALL;
  }

  private List<String> taskCommand() {
    List<String> command = new ArrayList<>(List.of(Installation.current().launcher().toString()));
    command.addAll(spec.root().commandLine().getParseResult().originalArgs());
    command.add(SLURM_TASK);
    return command;
  }
}
