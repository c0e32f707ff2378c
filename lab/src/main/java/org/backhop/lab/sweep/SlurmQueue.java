package org.backhop.lab.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Shell;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.run.Tool;

/** Slurm's commands, for the job of one name, on whichever cluster it went to. */
final class SlurmQueue {
  private static final Pattern SUBMITTED = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?\\s*$");
  private static final Pattern CLUSTERS = Pattern.compile("(?:^| )(?:--clusters?[= ]|-M ?)(\\S+)");

  private final String name;
  private final List<String> sbatchOptions;

  /** Names the job's cluster while it has one, for a later sweep that is given other options. */
  private final Path clusterFile;

  private String clusters;
  private boolean cancelled;

  SlurmQueue(String name, List<String> sbatchOptions, Path clusterFile) throws IOException {
    this.name = name;
    this.sbatchOptions = sbatchOptions;
    this.clusterFile = clusterFile;
    clusters =
        Files.exists(clusterFile) ? Files.readString(clusterFile).strip() : requestedClusters();
    for (String command : List.of("squeue", "sbatch")) {
      if (Tool.find(command).isEmpty()) {
        throw new RunFailedException("--slurm: cannot run " + command + "; is it installed?");
      }
    }
  }

  /** Submits a script. If that succeeds, the output is the job's number. */
  synchronized Tool.Output submit(String logs, String array, Path script) throws IOException {
    if (cancelled) {
      throw new RunFailedException("interrupted");
    }
    List<String> command = new ArrayList<>(List.of("sbatch", "--output=" + logs));
    command.addAll(sbatchOptions);
    command.addAll(
        List.of("--parsable", "--job-name=" + name, "--array=" + array, script.toString()));
    clusters = requestedClusters();
    Tool.Output output = Tool.run(command);
    // A site's wrapper may print lines of its own.
    Matcher job = SUBMITTED.matcher(output.out());
    if (!output.succeeded() || !job.find()) {
      return output;
    }
    if (job.group(2) != null) {
      clusters = job.group(2);
    }
    if (!clusters.isEmpty()) {
      AtomicFiles.write(clusterFile, clusters + "\n");
    }
    return new Tool.Output(true, job.group(1), output.err());
  }

  Tool.Output poll() {
    return Tool.run(command("squeue", "--all", "--noheader", "--format=%T %r"));
  }

  /** A state and a reason for each of the job's entries in a poll. */
  static List<String> states(Tool.Output poll) {
    return poll.out()
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("CLUSTER:"))
        .toList();
  }

  /** The job has left the queue. */
  void forget() throws IOException {
    Files.deleteIfExists(clusterFile);
  }

  /** It waits for a submission that is under way, and allows no other. */
  synchronized Tool.Output cancel() {
    cancelled = true;
    return Tool.run(command("scancel"));
  }

  /** For a user to type. */
  String cancelCommand() {
    return Shell.command(selecting(List.of("scancel")));
  }

  /** People set SQUEUE_STATES and the like for their own listings, which ours must not follow. */
  private List<String> command(String... words) {
    List<String> command = new ArrayList<>(List.of("env"));
    System.getenv().keySet().stream()
        .filter(variable -> variable.startsWith("SQUEUE_") || variable.startsWith("SCANCEL_"))
        .forEach(variable -> command.addAll(List.of("-u", variable)));
    command.addAll(selecting(List.of(words)));
    return command;
  }

  private synchronized List<String> selecting(List<String> words) {
    List<String> command = new ArrayList<>(words);
    command.addAll(List.of("--me", "--name=" + name));
    if (!clusters.isEmpty()) {
      command.add("--clusters=" + clusters);
    }
    return command;
  }

  private String requestedClusters() {
    return CLUSTERS
        .matcher(String.join(" ", sbatchOptions))
        .results()
        .reduce((earlier, later) -> later)
        .map(option -> option.group(1))
        .orElse(System.getenv().getOrDefault("SBATCH_CLUSTERS", ""));
  }
}
