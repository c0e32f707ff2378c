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
import java.util.regex.Pattern;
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
  public static final int DEFAULT_ARRAY_SIZE = 1000;

  /** What sbatch says of an array that passes MaxArraySize, or a MaxSubmitJobs of some kind. */
  private static final Pattern TOO_LARGE =
      Pattern.compile("Invalid job array specification|MaxSubmitJob|GrpSubmitJob");

  private static final long LONGEST_POLL_MILLIS = 15_000;
  private static final int MOST_FAILED_POLLS = 20;
  private static final int MOST_FAILED_FIRST_POLLS = 8;

  private final Sweep sweep;
  private final Progress progress;
  private final Path folder;
  private final SlurmQueue queue;

  /** The same for every sweep into one folder, so that a later one finds an earlier one's job. */
  private final String jobName;

  private boolean everAnswered;

  /** {@code sbatchOptions} are the user's, which override ours. */
  public Slurm(Sweep sweep, List<String> sbatchOptions, Progress progress) throws IOException {
    this.sweep = sweep;
    this.progress = progress;
    folder = sweep.folder().toRealPath().resolve("slurm");
    if (folder.toString().contains("\\")) {
      throw new BadInputException("--slurm: Slurm cannot write logs in a path with a backslash");
    }
    jobName =
        "backhop-" + Hashing.sha256().hashString(folder + "", UTF_8).toString().substring(0, 10);
    queue = new SlurmQueue(jobName, sbatchOptions, folder.resolve("cluster"));
  }

  /**
   * Only a signal, such as Ctrl-C, cancels the job. After any other end it goes on, and the next
   * call waits for it.
   *
   * @param task the command that, followed by {@code I/N}, does that shard
   * @param arraySize the most tasks
   * @param mostAtOnce tasks, or 0 for no limit
   */
  public void run(List<String> task, int arraySize, int mostAtOnce) throws IOException {
    Thread onSignal = new Thread(this::cancel, "cancel-slurm-job");
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      await(sweep.missing(Shard.ALL), true);
      List<Trial> missing = sweep.missing(Shard.ALL);
      if (missing.isEmpty()) {
        return;
      }
      for (Trial trial : missing) {
        sweep.store(trial).forgetFailure(trial.id());
      }
      submit(missing, task, Math.min(arraySize, sweep.size()), mostAtOnce);
      await(missing, false);
      if (!missing.stream().allMatch(this::wasTried)) {
        progress.message("some of the job's tasks ended early; their logs are in " + folder);
      }
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(onSignal);
      } catch (IllegalStateException signalled) {
        // The hook is already at work.
      }
    }
  }

  private void cancel() {
    Tool.Output output = queue.cancel();
    progress.message(
        output.succeeded()
            ? "cancelled the Slurm job " + jobName
            : "could not cancel the job: "
                + output.err().strip()
                + "\ntry: "
                + queue.cancelCommand());
  }

  /**
   * A site's limits can depend on the account and on what else is queued, so sbatch is the judge.
   */
  private void submit(List<Trial> missing, List<String> task, int shards, int mostAtOnce)
      throws IOException {
    Path script = Files.createDirectories(folder).resolve("job.sh");
    AtomicFiles.write(script, script(Path.of("").toAbsolutePath(), task, shards));
    String array = ranges(missing.stream().map(trial -> sweep.position(trial) % shards).toList());
    // Slurm reads the whole path as a pattern.
    String logs = folder.toString().replace("%", "%%") + "/%A_%a.log";
    Tool.Output job = queue.submit(logs, array + (mostAtOnce > 0 ? "%" + mostAtOnce : ""), script);
    if (job.succeeded()) {
      progress.message(
          "submitted "
              + Numbers.count(missing.size(), "run")
              + " as Slurm job "
              + job.out().strip());
    } else if (shards > 1 && TOO_LARGE.matcher(job.err()).find()) {
      progress.message(
          "Slurm refuses an array of %d tasks; trying %d, each with more runs (--array-size sets this)"
              .formatted(shards, shards / 2));
      submit(missing, task, shards / 2, mostAtOnce);
    } else {
      throw new RunFailedException("--slurm: " + job.err().strip());
    }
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

  /** Returns once the queue has no job of our name. */
  private void await(List<Trial> runs, boolean earlierJob) throws IOException {
    List<Trial> open = new ArrayList<>(runs);
    boolean announce = earlierJob;
    int failedPolls = 0;
    for (long waited = 0; ; ) {
      Tool.Output poll = queue.poll();
      List<String> states = SlurmQueue.states(poll);
      everAnswered |= poll.succeeded();
      failedPolls = poll.succeeded() ? 0 : failedPolls + 1;
      if (!poll.succeeded()) {
        tolerate(poll, failedPolls);
      } else if (states.isEmpty()) {
        queue.forget();
        return;
      } else if (announce) {
        progress.message("waiting for the job " + jobName + " that an earlier sweep submitted");
        announce = false;
      }
      open.removeIf(this::wasTried);
      int done = runs.size() - open.size();
      progress.show(
          (double) done / runs.size(), done + " of " + runs.size() + " runs" + held(states));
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

  /** A busy controller fails to answer now and then. */
  private void tolerate(Tool.Output poll, int failedPolls) {
    if (failedPolls > (everAnswered ? MOST_FAILED_POLLS : MOST_FAILED_FIRST_POLLS)) {
      throw new RunFailedException(
          "--slurm: squeue keeps failing: %s\nA job that is queued goes on. This command waits for it again, and '%s' ends it"
              .formatted(poll.err().strip(), queue.cancelCommand()));
    }
    if (failedPolls == 1) {
      progress.message("squeue failed, and is asked again: " + poll.err().strip());
    }
  }

  /** Slurm's reason, while no task runs: a job that can never start would otherwise look slow. */
  private static String held(List<String> states) {
    return !states.isEmpty() && states.stream().allMatch(state -> state.startsWith("PENDING "))
        ? " (waiting: " + states.get(0).substring("PENDING ".length()) + ")"
        : "";
  }

  private boolean wasTried(Trial trial) {
    return sweep.store(trial).wasTried(trial.id());
  }
}
