package org.backhop.lab.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.backhop.api.BadInputException;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.output.Progress;
import org.backhop.lab.study.Findings;
import org.backhop.lab.study.GraphMetric;
import org.backhop.lab.study.PaperStudies;
import org.backhop.lab.study.ScenarioStudy;
import org.backhop.lab.study.Study;
import org.backhop.lab.study.Survey;
import org.backhop.lab.study.SurveyFindings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "Study link graphs, with no simulator, and suggest a BRA radius.",
    sortOptions = false)
final class TopologyCommand implements Callable<Integer> {
  private static final int DEFAULT_TOPOLOGIES = 500;
  private static final int MOST_GRAPHS = 1_000_000;

  /** The networks of the BRA paper's Fig. 3: 50 nodes a square kilometre. */
  private static final String DEFAULT_SCENARIO =
      """
      duration: 100s
      nodes: {count: 100, area: [1414.2136m, 1414.2136m]}
      radio: {range: 220m, asymmetry: {model: diversity, diversity: 200m}}
      """;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description =
          "A scenario file. Default: 100 nodes at 50 a square kilometre, with a range of 220m and"
              + " a diversity of 200m.")
  private @Nullable Path file;

  @Option(
      names = "--paper",
      paramLabel = "bra|marina-das|loadng",
      description = "Repeat this paper's graph studies instead.")
  private @Nullable String paper;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Replaces a scenario key, such as radio.range=200m. Repeatable.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--vary",
      paramLabel = "KEY=[A, B]",
      description = "Studies each of these values of a scenario key. Repeatable.")
  private List<String> varied = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "The first topology's seed.")
  private @Nullable String seed;

  @Option(
      names = "--topologies",
      paramLabel = "N",
      description = "How many seeds. Default: 1 for a scenario file, and otherwise 500.")
  private @Nullable Integer topologies;

  @Option(
      names = "--snapshots",
      paramLabel = "N",
      description = "How many moments of the run, if nodes move or go off. Default: 50.")
  private int snapshots = 50;

  @Mixin private FindingsOptions output;

  @Override
  public Integer call() throws IOException {
    int count = requireNonNullElse(topologies, file != null ? 1 : DEFAULT_TOPOLOGIES);
    FindingsOptions.within("--topologies", count, 1, MOST_GRAPHS);
    FindingsOptions.within("--snapshots", snapshots, 1, MOST_GRAPHS);
    List<Study<Survey>> studies = paper != null ? ofPaper(paper, count) : ofScenario(count);
    output.prepare();
    Findings findings = new Findings("Link graphs");
    int cases = studies.stream().mapToInt(study -> study.combinations().size()).sum();
    AtomicInteger done = new AtomicInteger();
    try (Progress progress = Progress.on(spec.commandLine().getErr())) {
      for (Study<Survey> study : studies) {
        Study.Outcome<Survey> outcome =
            study.run(
                survey -> {
                  progress.show((double) done.incrementAndGet() / cases, done + " of " + cases);
                  return GraphMetric.all(survey);
                });
        SurveyFindings.add(findings, outcome, paper == null);
      }
    }
    output.deliver(findings, spec.commandLine());
    return Main.DONE;
  }

  private List<Study<Survey>> ofPaper(String name, int count) {
    if (file != null || seed != null || !assignments.isEmpty() || !varied.isEmpty()) {
      throw new BadInputException("--paper takes no scenario, --set, --vary or --seed");
    }
    try {
      return new PaperStudies(count).named(name);
    } catch (BadInputException e) {
      throw new BadInputException("--paper: " + e.getMessage(), e);
    }
  }

  private List<Study<Survey>> ofScenario(int count) {
    Value document =
        file != null
            ? Yaml.read(file)
            : Yaml.parse(DEFAULT_SCENARIO, Path.of("the default scenario"));
    document = Overrides.apply(document, assignments);
    if (seed != null) {
      document = Overrides.set(document, "seed", seed, "--seed");
    }
    String title =
        file != null
            ? file.toString()
            : "nodes: " + document.get("nodes") + ", radio: " + document.get("radio");
    return List.of(new ScenarioStudy(document, count, snapshots).varying(title, varied));
  }
}
