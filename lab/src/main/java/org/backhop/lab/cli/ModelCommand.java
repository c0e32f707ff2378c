package org.backhop.lab.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Quantity;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.study.DiscoveryModel;
import org.backhop.lab.study.Findings;
import org.backhop.lab.study.ModelStudies;
import org.backhop.lab.study.ModelStudies.Checked;
import org.backhop.lab.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    description = "The LOADng paper's Markov model of route discovery, checked by Monte Carlo.",
    sortOptions = false)
final class ModelCommand implements Callable<Integer> {
  private static final int MOST_ROUTERS = 10_000;
  private static final int MOST_TRIALS = 100_000_000;
  private static final String TENTHS = "0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1";

  @Spec private CommandSpec spec;

  @Option(
      names = "--routers",
      arity = "1..*",
      paramLabel = "N",
      description = "Routers in the line from source to destination. Default: 5.")
  private @Nullable List<String> routers;

  @Option(
      names = "--density",
      arity = "1..*",
      paramLabel = "M",
      description = "How many routers each can reach on one side. Default: 2.")
  private @Nullable List<String> density;

  @Option(
      names = "--alpha",
      arity = "1..*",
      paramLabel = "A",
      description = "The share of links that are asymmetric. Default: 0 to 1 in tenths.")
  private @Nullable List<String> alpha;

  @Option(
      names = "--pb",
      paramLabel = "P",
      description = "The chance of crossing a link in a strong direction. Default: 0.9.")
  private String strong = Double.toString(DiscoveryModel.DEFAULT_STRONG);

  @Option(
      names = "--pu",
      paramLabel = "P",
      description = "The same in a weak direction. Default: 0.05.")
  private String weak = Double.toString(DiscoveryModel.DEFAULT_WEAK);

  @Option(names = "--paper", description = "Repeat the paper's Figs. 5 to 9 instead.")
  private boolean paper;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Monte Carlo trials for each point. Default: 100000.")
  private int trials = 100_000;

  @Option(names = "--seed", paramLabel = "N", description = "For the trials. Default: 1.")
  private long seed = 1;

  @Mixin private FindingsOptions output;

  @Override
  public Integer call() throws IOException {
    List<Study<Checked>> studies = studies();
    output.prepare();
    Findings findings = new Findings("The Markov model of route discovery");
    long disagreements = 0;
    for (Study<Checked> study : studies) {
      Study.Outcome<Checked> outcome = study.run(Checked::metrics);
      findings.begin(outcome, Checked::describe);
      findings.show(outcome);
      disagreements += outcome.results().stream().filter(point -> !point.agrees()).count();
    }
    String verdict =
        "With p_b = %s and p_u = %s, a Monte Carlo run of %s %s."
            .formatted(
                strong,
                weak,
                Numbers.count(trials, "trial"),
                disagreements == 0
                    ? "agrees with the model at every point"
                    : "disagrees with the model at " + Numbers.count(disagreements, "point"));
    findings.say(verdict);
    output.deliver(findings, spec.commandLine());
    if (disagreements > 0) {
      throw new RunFailedException(verdict);
    }
    return Main.DONE;
  }

  private List<Study<Checked>> studies() {
    ModelStudies studies =
        new ModelStudies(
            Double.parseDouble(read("--pb", strong, ModelCommand::share)),
            Double.parseDouble(read("--pu", weak, ModelCommand::share)),
            FindingsOptions.within("--trials", trials, 1, MOST_TRIALS),
            seed);
    if (paper) {
      if (routers != null || density != null || alpha != null) {
        throw new BadInputException("--paper takes no --routers, --density or --alpha");
      }
      return studies.paper();
    }
    return List.of(
        studies.crossing(
            values("--routers", routers, "5", text -> count(text, 2)),
            values("--density", density, "2", text -> count(text, 1)),
            values("--alpha", alpha, TENTHS, ModelCommand::share)));
  }

  private static List<String> values(
      String option, @Nullable List<String> given, String defaults, UnaryOperator<String> plain) {
    List<String> texts = given != null ? given : List.of(defaults.split(" ", -1));
    return texts.stream().map(text -> read(option, text, plain)).distinct().toList();
  }

  private static String read(String option, String text, UnaryOperator<String> plain) {
    try {
      return plain.apply(text);
    } catch (BadInputException e) {
      String hint = text.contains(",") ? ", and blanks between values" : "";
      throw new BadInputException(option + ": " + e.getMessage() + hint, e);
    }
  }

  private static String count(String text, int least) {
    int count = Quantity.integer(text);
    if (count < least || count > MOST_ROUTERS) {
      throw new BadInputException(
          "must be from " + least + " to " + MOST_ROUTERS + ", not " + text);
    }
    return Integer.toString(count);
  }

  private static String share(String text) {
    double share = Quantity.FRACTION.parse(text);
    if (share < 0 || share > 1) {
      throw new BadInputException("must be from 0 to 1, not " + text);
    }
    return Numbers.brief(share, 12);
  }
}
