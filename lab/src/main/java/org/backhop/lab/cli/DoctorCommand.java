package org.backhop.lab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.backhop.api.BadInputException;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.run.RunListener;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.run.Simulation;
import org.backhop.lab.run.Tool;
import org.backhop.lab.scenario.Scenario;
import org.backhop.lab.scenario.Simulator;
import org.backhop.runtime.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A simulator counts as working only once it has delivered a packet. */
@Command(description = "Say what is installed and what is missing, and try each simulator.")
final class DoctorCommand implements Callable<Integer> {
  private static final String TRIAL =
      """
      simulator: %s
      duration: 3s
      nodes: {positions: [[0, 0], [100, 0]]}
      traffic: [{from: 0, to: 1, start: 1s, packets: 1}]
      """;

  @Spec private CommandSpec spec;

  private final TextTable findings = new TextTable("");
  private boolean broken;

  @Override
  public Integer call() {
    Installation installation = Installation.current();
    findings.row("ok", "Backhop", Installation.version() + " in " + installation.prefix());
    findings.row("ok", "Java", Runtime.version() + " in " + Installation.javaHome());
    findings.row("ok", "Protocols", Numbers.count(Catalog.load().protocols().size(), "protocol"));
    for (Simulator simulator : Simulator.values()) {
      simulator(installation, simulator);
    }
    findings.row(
        installation.hasTunedRunner() ? "ok" : "missing",
        "ns-3, tuned",
        installation.hasTunedRunner()
            ? "scenarios run on it"
            : "optional, for faster runs; './backhop build tuned' makes it");
    tool("opp_run", "to build the OMNeT++ bridge; not on the PATH");
    inet();
    tool("tshark", "to read captures");
    tool("sbatch", "for sweep --slurm");
    spec.commandLine().getOut().print(findings);
    return broken ? Main.FAILED : Main.DONE;
  }

  private void simulator(Installation installation, Simulator simulator) {
    String title = installation.backend(simulator).title();
    Optional<String> missing = installation.backend(simulator).missing();
    if (missing.isPresent()) {
      findings.row("missing", title, missing.get());
      return;
    }
    Scenario trial = Scenario.of(Yaml.parse(TRIAL.formatted(simulator.id()), Path.of("trial")));
    attempt(installation, trial, RunOptions.inProcess(List.of()), title + ", in-process");
    attempt(installation, trial, RunOptions.overGrpc(List.of()), title + ", gRPC");
  }

  private void attempt(Installation installation, Scenario trial, RunOptions how, String title) {
    try {
      RunOutcome outcome = Simulation.run(installation, trial, how, RunListener.NONE);
      if (outcome.getFlows(0).getDelivered() != 1) {
        throw new RunFailedException("a packet between two neighbours did not arrive");
      }
      findings.row("ok", title, outcome.getSimulator() + " delivered a packet");
    } catch (RunFailedException | BadInputException e) {
      findings.row("BROKEN", title, String.valueOf(e.getMessage()));
      broken = true;
    }
  }

  private void inet() {
    String root = System.getenv().getOrDefault("INET_ROOT", "");
    if (root.isEmpty()) {
      findings.row(
          "missing", "INET", "optional, to build the OMNeT++ bridge; INET_ROOT is not set");
    } else if (Files.exists(Path.of(root, "src/libINET.so"))) {
      findings.row("ok", "INET", root);
    } else {
      findings.row("missing", "INET", "INET_ROOT is " + root + ", which has no src/libINET.so");
    }
  }

  private void tool(String name, String purpose) {
    Optional<Path> found = Tool.find(name);
    findings.row(
        found.isPresent() ? "ok" : "missing",
        name,
        found.map(Path::toString).orElse("optional, " + purpose));
  }
}
