package org.backhop.lab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.backhop.api.BadInputException;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.sweep.Experiment;
import org.backhop.lab.sweep.Report;
import org.backhop.lab.sweep.Results;
import org.backhop.lab.sweep.Sweep;
import org.backhop.lab.sweep.TableOwner;
import org.backhop.lab.sweep.Tables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "Run an experiment, or what is missing of it, and write tables and a report.",
    sortOptions = false)
final class SweepCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "EXPERIMENT", description = "An experiment file.")
  private Path file;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The result folder.")
  private Path out;

  @Option(names = "--seeds", paramLabel = "N", description = "Use the seeds from 1 to N.")
  private @Nullable Integer seeds;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Replaces a key of the scenario or program in every run. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--replace", description = "Replace the tables of another experiment in DIR.")
  private boolean replace;

  @Mixin private SweepOptions options;

  @Override
  public Integer call() throws IOException {
    Experiment experiment = experiment();
    Sweep sweep = options.plan(List.of(experiment), out);
    TableOwner owner = new TableOwner(file, experiment, sweep);
    if (!replace) {
      owner.requireOwnTables();
    }
    if (options.execute(sweep).isEmpty()) {
      return Main.DONE;
    }
    Results results = sweep.results(experiment);
    if (!replace) {
      // Another sweep may have ended meanwhile.
      owner.requireOwnTables();
    }
    owner.record();
    Tables.write(results, out);
    Report.Written report = Report.write(results, out);
    spec.commandLine().getOut().print(report.overview());
    spec.commandLine().getOut().flush();
    PrintWriter err = spec.commandLine().getErr();
    report.notes().forEach(note -> err.println("backhop: " + note));
    err.println("wrote report.html, figures/, table.tex, runs.csv and summary.csv in " + out);
    if (results.gaps().isEmpty()) {
      return Main.DONE;
    }
    SweepOptions.explain(results.gaps(), err);
    err.printf(
        "backhop: the tables lack %s, listed in %s; sweep again to retry%n",
        Numbers.count(results.gaps().size(), "run"), out.resolve("failures.csv"));
    return Main.FAILED;
  }

  private Experiment experiment() {
    Experiment experiment = Experiment.read(file).with(assignments);
    if (seeds != null && seeds < 1) {
      throw new BadInputException("--seeds: must be at least 1, not " + seeds);
    }
    return seeds != null ? experiment.withSeeds(seeds) : experiment;
  }
}
