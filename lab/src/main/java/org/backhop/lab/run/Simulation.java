package org.backhop.lab.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.backhop.api.BadInputException;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.input.IoErrors;
import org.backhop.lab.output.Scratch;
import org.backhop.lab.scenario.Scenario;
import org.backhop.lab.scenario.Simulator;
import org.jspecify.annotations.Nullable;

/** Carries out a scenario in its simulator's runner, as run.proto describes. */
public final class Simulation {
  private static final String PROGRESS = "progress ";
  private static final int BAD_INPUT_STATUS = 2;

  private final Scenario scenario;
  private final RunListener listener;

  private Simulation(Scenario scenario, RunListener listener) {
    this.scenario = scenario;
    this.listener = listener;
  }

  /**
   * Runs to the end. Whatever happens, no process or temporary file stays behind.
   *
   * @throws BadInputException if the simulator or the agent refuses the scenario
   * @throws RunFailedException if the run does not finish
   */
  public static RunOutcome run(
      Installation installation, Scenario scenario, RunOptions options, RunListener listener) {
    return run(installation, scenario, options, listener, null);
  }

  /** The same, but with a JVM from {@code warm} for a short run that would start its own. */
  public static RunOutcome run(
      Installation installation,
      Scenario scenario,
      RunOptions options,
      RunListener listener,
      @Nullable WarmAgents warm) {
    Backend backend = installation.backend(scenario.simulator());
    backend.require();
    ProcessBuilder runner = new ProcessBuilder(backend.runner().toString());
    Simulation simulation = new Simulation(scenario, listener);
    RunPlan.Builder plan = options.complete(scenario.plan(), installation);
    if (plan.getStockEngine() && scenario.simulator() == Simulator.NS2) {
      runner.environment().put("BACKHOP_SYSTEM_ALLOCATOR", "1");
    }
    try {
      boolean inProcess = !plan.getAgent().getJar().isEmpty() && !scenario.isBaseline();
      if (inProcess && warm != null && WarmAgents.suit(plan)) {
        return warm.lend(
            agent -> {
              plan.getAgentBuilder().setAddress(agent.address()).clearPlugins();
              return simulation.execute(runner, plan.build(), agent);
            });
      }
      if (!options.ownAgent() || scenario.isBaseline()) {
        return simulation.execute(runner, plan.build(), null);
      }
      try (OwnAgent agent = OwnAgent.start(installation, options.plugins(), listener)) {
        plan.getAgentBuilder().setAddress(agent.address());
        return simulation.execute(OwnAgent.withoutCredentials(runner), plan.build(), null);
      }
    } catch (IOException e) {
      throw new RunFailedException("cannot run the simulator: " + IoErrors.describe(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("interrupted", e);
    }
  }

  /**
   * Whether this process is ending, as after Ctrl-C, so that runs fail through no fault of theirs.
   */
  public static boolean interrupted() {
    return Child.ending();
  }

  private RunOutcome execute(ProcessBuilder runner, RunPlan plan, @Nullable WarmAgent warm)
      throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.temporary()) {
      Path outcome = scratch.file("outcome");
      runner.command().add(Files.write(scratch.file("plan"), plan.toByteArray()).toString());
      runner.command().add(outcome.toString());
      Transcript errors = new Transcript();
      // Logs share standard error with the cause of a failure, and must not wait for the end.
      boolean logging = plan.getAgent().hasLog();
      if (warm != null) {
        warm.printTo(errors::add);
      }
      int status;
      try (Child child = Child.start(runner, this::hear, logging ? listener::said : errors::add)) {
        status = child.waitFor();
      }
      if (warm != null && !Child.ending()) {
        warm.catchUp();
      }
      if (status != 0) {
        throw failure(status, errors.text());
      }
      errors.lines().forEach(listener::said);
      if (!Files.exists(outcome)) {
        throw new RunFailedException("the simulator ended before the run did, with no result");
      }
      return RunOutcome.parseFrom(Files.readAllBytes(outcome));
    }
  }

  private void hear(String line) {
    if (line.matches(PROGRESS + "\\d+(\\.\\d*)?([eE][-+]?\\d+)?")) {
      listener.reached(Double.parseDouble(line.substring(PROGRESS.length())));
    } else {
      listener.said(line);
    }
  }

  private RuntimeException failure(int status, String cause) {
    if (Child.ending()) {
      return new RunFailedException("interrupted");
    }
    String message = cause;
    if (cause.isEmpty() || Child.isSignal(status)) {
      message =
          "the simulator stopped while running %s with seed %d: %s\n%s"
              .formatted(
                  scenario.plan().getProtocol(),
                  scenario.plan().getSeed(),
                  Child.describe(status),
                  cause)
              .strip();
    }
    return status == BAD_INPUT_STATUS
        ? new BadInputException(message)
        : new RunFailedException(message);
  }
}
