package org.backhop.lab.e2e;

import java.nio.file.Path;
import java.util.List;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.RunListener;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.run.Simulation;
import org.backhop.lab.scenario.Scenario;
import org.backhop.lab.scenario.Simulator;

/** For tests that need more of a run's plan or outcome than the command line shows. */
final class Runner {
  private Runner() {}

  static Scenario scenario(String yaml) {
    Simulator present = InSimulator.simulator();
    String simulator = present == Simulator.NS3 ? "" : "simulator: " + present.id() + "\n";
    return Scenario.of(Yaml.parse(simulator + yaml, Path.of("test.yaml")));
  }

  /** Runs in-process, with `extras` merged into the plan. */
  static RunOutcome run(Scenario scenario, RunPlan.Builder extras) {
    return Simulation.run(
        new Installation(Backhop.PREFIX),
        scenario,
        new RunOptions(List.of(), false, extras.build()),
        RunListener.NONE);
  }
}
