package org.backhop.lab.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.DiscreteDomain;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.backhop.api.BadInputException;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.Progress;
import org.backhop.lab.output.Shell;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.run.Tool;

/**
 * Does a sweep's missing runs as a Slurm job array, and waits for it. Each task is one shard, and
 * stores its runs in the same folder, which the cluster must share.
 */
public final class Slurm {
  /** Slurm's default MaxArraySize allows no more. */
  private static final int MOST_TASKS = 1000;

  private static final long LONGEST_POLL_MILLIS = 15_000;
  private static final int MOST_FAILED_POLLS = 20;

  private final Sweep sweep;
  private final Progress progress;
  private final Path folder;

  /** The same for every sweep into one folder, so that a later one finds an earlier one's job. */
  private final String jobName;

  public Slurm(Sweep sweep, Progress progress) throws IOException {
    this.sweep = sweep;
    this.progress = progress;
    folder = sweep.folder().toRealPath().resolve("slurm");
    if (folder.toString().contains("\\")) {
      throw new BadInputException("--slurm: Slurm cannot write logs in a path with a backslash");
    }
    jobName =
        "backhop-" + Hashing.sha256().hashString(folder + "", UTF_8).toString().substring(0, 10);
  }

  /**
   * Ctrl-C cancels the job. After a harsher end it goes on, and the next call waits for it.
   *
   * @param task the command that, followed by {@code I/N}, does that shard
   * @param sbatchOptions the user's, which override ours
   * @param mostAtOnce tasks, or 0 for no limit
   */
  public void run(List<String> task, List<String> sbatchOptions, int mostAtOnce)
      throws IOException {
    if (sweep.missing(Shard.ALL).isEmpty()) {
      return;
    }
    Thread cancel = new Thread(() -> Tool.run(List.of("scancel", "--me", "--name=" + jobName)));
    Runtime.getRuntime().addShutdownHook(cancel);
    if (!require(queue()).isBlank()) {
      progress.message("waiting for the job " + jobName + " that an earlier sweep submitted");
      await(sweep.missing(Shard.ALL));
    }
    List<Trial> missing = sweep.missing(Shard.ALL);
    if (!missing.isEmpty()) {
      for (Trial trial : missing) {
        sweep.store(trial).forgetFailure(trial.id());
      }
      submit(missing, task, sbatchOptions, mostAtOnce);
      await(missing);
      if (!missing.stream().allMatch(this::wasTried)) {
        progress.message("some of the job's tasks ended early; their logs are in " + folder);
      }
    }
    Runtime.getRuntime().removeShutdownHook(cancel);
  }

  private void submit(List<Trial> missing, List<String> task, List<String> options, int mostAtOnce)
      throws IOException {
    int shards = Math.min(MOST_TASKS, sweep.size());
    Path script = Files.createDirectories(folder).resolve("job.sh");
    AtomicFiles.write(script, script(Path.of("").toAbsolutePath(), task, shards));
    String array = ranges(missing.stream().map(trial -> sweep.position(trial) % shards).toList());
    // Slurm reads the whole path as a pattern.
    String logs = folder.toString().replace("%", "%%") + "/%A_%a.log";
    List<String> command = new ArrayList<>(List.of("sbatch", "--output=" + logs));
    command.addAll(options);
    command.add("--parsable");
    command.add("--job-name=" + jobName);
    command.add("--array=" + array + (mostAtOnce > 0 ? "%" + mostAtOnce : ""));
    command.add(script.toString());
    String job = require(Tool.run(command)).strip().replaceFirst(";.*", "");
    progress.message("submitted " + Numbers.count(missing.size(), "run") + " as Slurm job " + job);
  }

  /** Slurm reads no #SBATCH line after the first command, so users' text cannot become one. */
  static String script(Path workingFolder, List<String> task, int shards) {
    return """
        #!/bin/sh
        cd %s || exit 1
        exec %s "$SLURM_ARRAY_TASK_ID/%d"
        """
        .formatted(Shell.quote(workingFolder.toString()), Shell.command(task), shards);
  }

  /** Such as {@code 0-3,7}. */
  static String ranges(List<Integer> indices) {
    RangeSet<Integer> set = TreeRangeSet.create();
    indices.forEach(i -> set.add(Range.singleton(i).canonical(DiscreteDomain.integers())));
    return set.asRanges().stream()
        .map(
            range -> {
              int last = range.upperEndpoint() - 1;
              return range.lowerEndpoint() + (last > range.lowerEndpoint() ? "-" + last : "");
            })
        .collect(joining(","));
  }

  private void await(List<Trial> runs) {
    List<Trial> open = new ArrayList<>(runs);
    int failedPolls = 0;
    for (long waited = 0; ; ) {
      Tool.Output queue = queue();
      // A busy controller fails to answer now and then.
      failedPolls = queue.succeeded() ? 0 : failedPolls + 1;
      if ((queue.succeeded() || failedPolls > MOST_FAILED_POLLS) && require(queue).isBlank()) {
        return;
      }
      open.removeIf(this::wasTried);
      int done = runs.size() - open.size();
      progress.show(
          (double) done / runs.size(), done + " of " + runs.size() + " runs" + held(queue));
      long pause = Math.min(LONGEST_POLL_MILLIS, 500 + waited / 10);
      waited += pause;
      try {
        Thread.sleep(pause);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new RunFailedException("interrupted", e);
      }
    }
  }

  /** Slurm's reason, while no task runs: a job that can never start would otherwise look slow. */
  private static String held(Tool.Output queue) {
    List<String> states = queue.out().lines().toList();
    return !states.isEmpty() && states.stream().allMatch(state -> state.startsWith("PENDING "))
        ? " (waiting: " + states.get(0).substring("PENDING ".length()) + ")"
        : "";
  }

  private boolean wasTried(Trial trial) {
    return sweep.store(trial).wasTried(trial.id());
  }

  private Tool.Output queue() {
    return Tool.run(
        List.of("squeue", "--me", "--all", "--noheader", "--format=%T %r", "--name=" + jobName));
  }

  private static String require(Tool.Output output) {
    if (!output.succeeded()) {
      throw new RunFailedException("--slurm: " + output.err().strip());
    }
    return output.out();
  }
}
