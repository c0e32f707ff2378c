package org.backhop.lab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Spelling;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.reproduce.ClaimReport;
import org.backhop.lab.reproduce.Paper;
import org.backhop.lab.reproduce.Reproduction;
import org.backhop.lab.run.Installation;
import org.backhop.lab.sweep.Results;
import org.backhop.lab.sweep.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "Run the papers' experiments, and judge each published claim by the results.",
    sortOptions = false)
final class ReproduceCommand implements Callable<Integer> {
  private static final int MOST_SEED_FACTOR = 1000;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PAPER",
      description =
          "abp, bra, loadng, marina-das or srl, or a folder with a claims.yaml. Default: all five.")
  private List<String> names = new ArrayList<>();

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
    Reproduction reproduction = new Reproduction(papers());
    PrintWriter err = spec.commandLine().getErr();
    if (!quick) {
      err.println("backhop: this is the published scale; --quick takes minutes for each paper");
    }
    Optional<Sweep> sweep =
        options.execute(
            options.plan(reproduction.experiments(), out), reproduction::expectedSeconds);
    if (sweep.isEmpty()) {
      return Main.DONE;
    }
    err.println("judging the claims and drawing the figures");
    List<Results.Gap> gaps = reproduction.load(sweep.get(), options.runOptions());
    ClaimReport report = reproduction.judge();
    spec.commandLine().getOut().print(json ? report.json() : report.text());
    spec.commandLine().getOut().flush();
    err.println("wrote " + report.write(out));
    if (gaps.isEmpty()) {
      return Main.DONE;
    }
    SweepOptions.explain(gaps, err);
    err.printf(
        "backhop: the verdicts lack %s; run the command again to retry%n",
        Numbers.count(gaps.size(), "run"));
    return Main.FAILED;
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
