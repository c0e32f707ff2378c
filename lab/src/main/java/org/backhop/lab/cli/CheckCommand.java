package org.backhop.lab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Spelling;
import org.backhop.lab.check.Baseline;
import org.backhop.lab.check.ByFingerprint;
import org.backhop.lab.check.ByMetrics;
import org.backhop.lab.check.Comparison;
import org.backhop.lab.check.Finding;
import org.backhop.lab.check.JunitReport;
import org.backhop.lab.input.Value;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.Progress;
import org.backhop.lab.output.Scratch;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.sweep.Caveats;
import org.backhop.lab.sweep.Experiment;
import org.backhop.lab.sweep.Results;
import org.backhop.lab.sweep.Shard;
import org.backhop.lab.sweep.Subject;
import org.backhop.lab.sweep.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Compare an experiment's results with a baseline.", sortOptions = false)
final class CheckCommand implements Callable<Integer> {
  private static final List<String> WAYS = List.of("fingerprint", "metrics");

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "EXPERIMENT", description = "An experiment file.")
  private Path file;

  @Option(
      names = "--baseline",
      required = true,
      paramLabel = "FILE",
      description = "The accepted results.")
  private Path baselineFile;

  @Option(names = "--update", description = "Accept the results: write the baseline.")
  private boolean update;

  @Option(
      names = "--by",
      paramLabel = "fingerprint|metrics",
      description = "Default: by metrics if the experiment has tolerances, else by fingerprint.")
  private @Nullable String way;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write a JUnit XML report.")
  private @Nullable Path junit;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Keep the runs in this result folder, and use those that it has.")
  private @Nullable Path out;

  @Mixin private JobsOption jobs;
  @Mixin private AgentOptions agent;

  @Override
  public Integer call() throws IOException {
    Experiment experiment = Experiment.read(file);
    Comparison comparison = comparison(experiment.document().get("tolerances"));
    Baseline stored = update ? null : Baseline.read(baselineFile);
    if (update) {
      requireReplaceable(AtomicFiles.writableFile(baselineFile));
    }
    if (junit != null) {
      AtomicFiles.writableFile(junit);
    }
    Results results = run(experiment);
    if (comparison instanceof ByMetrics metrics && results.gaps().isEmpty()) {
      metrics.requireAmong(results.metrics());
    }
    Baseline baseline = stored != null ? stored : Baseline.of(results);
    List<Finding> findings = Finding.all(results, baseline, comparison);
    if (junit != null) {
      AtomicFiles.write(junit, JunitReport.of(experiment.name(), findings));
    }
    return update ? accept(results, baseline) : report(findings, comparison);
  }

  private Comparison comparison(Value tolerances) {
    String chosen =
        way != null ? Spelling.canonical(way) : WAYS.get(tolerances.isPresent() ? 1 : 0);
    if (!WAYS.contains(chosen)) {
      throw new BadInputException("--by: " + Spelling.unknown("comparison", chosen, WAYS));
    }
    return chosen.equals("metrics") ? new ByMetrics(tolerances) : new ByFingerprint();
  }

  /** A slip of the hand must not replace the experiment, or a newer Backhop's baseline. */
  private static void requireReplaceable(Path baseline) throws IOException {
    if (Files.isRegularFile(baseline) && Files.size(baseline) > 0) {
      try {
        Baseline.read(baseline);
      } catch (BadInputException e) {
        throw new BadInputException(e.getMessage() + "; to replace it, remove it first", e);
      }
    }
  }

  private Results run(Experiment experiment) throws IOException {
    int atOnce = jobs.onThisMachine();
    try (Scratch scratch = Scratch.temporary();
        Progress progress = Progress.on(spec.commandLine().getErr())) {
      Sweep sweep = sweep(experiment, out != null ? out : scratch.folder());
      sweep.notes().forEach(note -> progress.message("backhop: " + note));
      sweep.run(Shard.ALL, atOnce, agent.leavesTransportOpen(), progress);
      Results results = sweep.results(experiment);
      Caveats.of(results).forEach(caveat -> progress.message("backhop: " + caveat));
      if (out != null
          || results.gaps().isEmpty()
          || experiment.subject() instanceof Subject.ScenarioFile) {
        return results;
      }
      // A failed program's output must outlast the scratch folder.
      Path kept = Files.createTempDirectory(scratch.folder().getParent(), "backhop-check-");
      Files.move(scratch.file("runs"), kept.resolve("runs"));
      return sweep(experiment, kept).results(experiment);
    }
  }

  private Sweep sweep(Experiment experiment, Path folder) throws IOException {
    return new Sweep(
        List.of(experiment), Shard.ALL, Installation.current(), agent.runOptions(), folder);
  }

  private int accept(Results results, Baseline baseline) throws IOException {
    if (!results.gaps().isEmpty()) {
      SweepOptions.explain(results.gaps(), spec.commandLine().getErr());
      throw new RunFailedException(
          Numbers.count(results.gaps().size(), "run") + " failed, so the baseline is not written");
    }
    AtomicFiles.write(baselineFile, baseline.toJson());
    spec.commandLine()
        .getOut()
        .println("wrote " + baselineFile + ": " + Numbers.count(baseline.runs().size(), "run"));
    return Main.DONE;
  }

  private int report(List<Finding> findings, Comparison comparison) {
    PrintWriter writer = spec.commandLine().getOut();
    List<Finding> bad =
        findings.stream().filter(each -> each.verdict() != Finding.Verdict.SAME).toList();
    for (Finding finding : bad) {
      writer.println(finding.verdict() + " " + finding.point());
      finding.lines().forEach(line -> writer.println("  " + line));
    }
    writer.printf(
        "%s: %d of %s match %s %s%n",
        bad.isEmpty() ? "passed" : "failed",
        findings.size() - bad.size(),
        Numbers.count(findings.size(), "point"),
        baselineFile,
        comparison.describe());
    if (bad.stream().anyMatch(each -> each.verdict() == Finding.Verdict.MOVED)) {
      writer.println("If the change is intended, the same command with --update accepts it.");
    }
    return bad.isEmpty() ? Main.DONE : Main.FAILED;
  }
}
