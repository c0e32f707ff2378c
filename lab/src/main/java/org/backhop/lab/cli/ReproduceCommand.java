package org.backhop.lab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Spelling;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.reproduce.ClaimReport;
import org.backhop.lab.reproduce.Paper;
import org.backhop.lab.reproduce.Reproduction;
import org.backhop.lab.reproduce.RunBatch;
import org.backhop.lab.reproduce.ValidationPages;
import org.backhop.lab.run.Installation;
import org.backhop.lab.sweep.Experiment;
import org.backhop.lab.sweep.Results;
import org.backhop.lab.sweep.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
    description = "Run the papers' experiments, and judge each published claim by the results.",
    sortOptions = false)
final class ReproduceCommand implements Callable<Integer> {
  private static final int MOST_SEED_FACTOR = 1000;

  /** Each flag, followed by those that it rules out. Only the plan's own runs are recorded. */
  private static final List<List<String>> CLASHES =
      Stream.of(
              "--record --quick --seed-factor",
              "--recorded --afresh --record --shard --slurm --gather",
              "--repeat --recorded --afresh --record --quick --json --shard --slurm --gather",
              "--pages --repeat --afresh --record --quick --seed-factor --claim --json --shard --slurm --gather")
          .map(flags -> List.of(flags.split(" ", -1)))
          .toList();

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PAPER",
      description =
          "abp, bra, loadng, marina-das or srl, or a folder with a claims.yaml. Default: all five.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--claim",
      paramLabel = "ID",
      split = ",",
      description = "Only these claims, such as S1,S2, and only the runs that decide them.")
  private List<String> claims = new ArrayList<>();

  @Option(names = "--recorded", description = "Run nothing; judge by the recorded runs.")
  private boolean recorded;

  @Option(names = "--afresh", description = "Do the recorded runs too, with this build.")
  private boolean afresh;

  @Option(names = "--record", description = "Add the new runs to the paper's recorded-runs.csv.")
  private boolean record;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Repeat N recorded runs, drawn at random, and fail if one comes out otherwise.")
  private @Nullable Integer repeat;

  @Option(
      names = "--pages",
      paramLabel = "FILE.md",
      description = "Run nothing; write the verdicts by the recorded runs as Markdown.")
  private @Nullable Path pages;

  @Option(names = "--quick", description = "Cut seeds, points and duration, and say what was cut.")
  private boolean quick;

  @Option(
      names = "--seed-factor",
      paramLabel = "N",
      description = "Run N times the seeds, which narrows the intervals. Stored runs are used.")
  private int seedFactor = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the runs, the page and the figures. Default: reproduced.")
  private Path out = Path.of("reproduced");

  @Option(names = "--json", description = "Print a list of the claims as JSON.")
  private boolean json;

  @Mixin private SweepOptions options;

  @Override
  public Integer call() throws IOException {
    refuseClashes();
    Reproduction reproduction = new Reproduction(papers(), claims);
    if (afresh) {
      reproduction.ignoreRecorded();
    }
    if (repeat != null) {
      int count = FindingsOptions.within("--repeat", repeat, 1, Experiment.MOST_RUNS);
      return repeat(reproduction.recorded(count, new Random()));
    }
    reproduction.notes().forEach(note -> err().println("backhop: " + note));
    if (pages != null) {
      new ValidationPages(pages).write(reproduction.judge());
      err().println("wrote " + pages);
      return Main.DONE;
    }
    if (recorded) {
      AtomicFiles.writableFolder(out);
      report(reproduction);
      return Main.DONE;
    }
    return complete(reproduction);
  }

  private int complete(Reproduction reproduction) throws IOException {
    if (record) {
      reproduction.requireWritable();
    }
    RunBatch batch = reproduction.missing();
    if (!quick && !batch.experiments().isEmpty()) {
      err()
          .println(
              "backhop: this is the published scale; --recorded runs nothing, and --quick takes minutes for each paper");
    }
    Optional<RunBatch.Loaded> loaded = run(batch);
    if (loaded.isEmpty()) {
      return Main.DONE;
    }
    if (record) {
      reproduction.record().forEach(err()::println);
    }
    report(reproduction);
    return status(loaded.get().gaps(), "the verdicts lack");
  }

  private int repeat(RunBatch batch) throws IOException {
    RunBatch.Loaded loaded = run(batch).orElseThrow();
    int runs =
        batch.experiments().stream().mapToInt(e -> e.points().size() * e.seeds().size()).sum();
    PrintWriter printed = spec.commandLine().getOut();
    loaded.changes().forEach(printed::println);
    printed.printf(
        "%d of %s came out as recorded%n",
        runs - loaded.changes().size() - loaded.gaps().size(), Numbers.count(runs, "run"));
    printed.flush();
    if (loaded.changes().isEmpty()) {
      return status(loaded.gaps(), "there is no result for");
    }
    SweepOptions.explain(loaded.gaps(), err());
    err()
        .println(
            "backhop: the recorded runs are not this build's; --afresh --record replaces them");
    return Main.FAILED;
  }

  /** Empty if this process did one part, and others are to come. */
  private Optional<RunBatch.Loaded> run(RunBatch batch) throws IOException {
    Optional<Sweep> sweep =
        options.execute(options.plan(batch.experiments(), out), batch::expectedSeconds);
    return sweep.isEmpty()
        ? Optional.empty()
        : Optional.of(batch.load(sweep.get(), options.runOptions(), err()::println));
  }

  private void report(Reproduction reproduction) throws IOException {
    err().println("judging the claims and drawing the figures");
    ClaimReport report = new ClaimReport(reproduction.judge());
    spec.commandLine().getOut().print(json ? report.json() : report.text());
    spec.commandLine().getOut().flush();
    err().println("wrote " + report.write(out));
  }

  private int status(List<Results.Gap> gaps, String lack) {
    if (gaps.isEmpty()) {
      return Main.DONE;
    }
    SweepOptions.explain(gaps, err());
    err()
        .printf(
            "backhop: %s %s; run the command again to retry%n",
            lack, Numbers.count(gaps.size(), "run"));
    return Main.FAILED;
  }

  private void refuseClashes() {
    ParseResult given = spec.commandLine().getParseResult();
    for (List<String> clash : CLASHES) {
      for (String other : clash.subList(1, clash.size())) {
        if (given.hasMatchedOption(clash.get(0)) && given.hasMatchedOption(other)) {
          throw new BadInputException(clash.get(0) + " cannot be given together with " + other);
        }
      }
    }
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }

  private List<Paper> papers() throws IOException {
    int factor = FindingsOptions.within("--seed-factor", seedFactor, 1, MOST_SEED_FACTOR);
    Path shipped = Installation.current().papers();
    List<String> known = Paper.namesIn(shipped);
    List<Path> folders = new ArrayList<>();
    for (String name : names.isEmpty() ? known : names) {
      if (known.contains(Spelling.canonical(name))) {
        folders.add(shipped.resolve(Spelling.canonical(name)));
      } else if (Files.isDirectory(Path.of(name))) {
        folders.add(Path.of(name));
      } else {
        throw new BadInputException(Spelling.unknown("paper", name, known));
      }
    }
    return folders.stream().distinct().map(folder -> new Paper(folder, quick, factor)).toList();
  }
}
