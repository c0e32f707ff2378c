package org.backhop.lab.bench;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.output.Scratch;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.Program;
import org.backhop.lab.run.RunListener;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.run.Simulation;
import org.backhop.lab.scenario.Scenario;

/** Times workloads, one at a time. */
public record Stopwatch(Installation installation) implements Bench.Timer {
  /** Linux reports these to programs whatever its own tick. */
  private static final double TICKS_PER_SECOND = 100;

  @Override
  public Sample time(Workload workload) throws IOException, InterruptedException {
    Scenario scenario = workload.scenario();
    double cpuBefore = childrenCpuSeconds();
    long began = System.nanoTime();
    RunOutcome outcome =
        switch (workload.way()) {
          case IN_PROCESS -> simulate(scenario, RunOptions.inProcess(List.of()));
          case GRPC -> simulate(scenario, RunOptions.overGrpc(List.of()));
          case STOCK_ENGINE ->
              simulate(
                  scenario,
                  new RunOptions(
                      List.of(), false, RunPlan.newBuilder().setStockEngine(true).build()));
          case TUNED ->
              Simulation.run(
                  installation, scenario, RunOptions.inProcess(List.of()), RunListener.NONE);
          case COMMAND_LINE -> launch(workload);
          case SWEEP -> sweep(workload);
          case COLD_SWEEP -> sweep(workload, "--transport=inprocess");
        };
    double wall = (System.nanoTime() - began) / 1e9;
    return new Sample(childrenCpuSeconds() - cpuBefore, wall, outcome);
  }

  private RunOutcome simulate(Scenario scenario, RunOptions options) {
    return Simulation.run(installation.packaged(), scenario, options, RunListener.NONE);
  }

  private RunOutcome launch(Workload workload) throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.temporary()) {
      Path file = Files.writeString(scratch.file("scenario.yaml"), workload.yaml());
      Program.output(List.of(installation.launcher().toString(), "run", file.toString()));
      return RunOutcome.getDefaultInstance();
    }
  }

  /** Its fingerprint is a hash of the table of all its runs. */
  private RunOutcome sweep(Workload workload, String... options)
      throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.temporary()) {
      Files.writeString(scratch.file("scenario.yaml"), workload.yaml());
      String experiment = "scenario: scenario.yaml\nseeds: " + Workload.SWEPT_RUNS;
      Path file = Files.writeString(scratch.file("experiment.yaml"), experiment);
      Path out = scratch.file("results");
      List<String> command = new ArrayList<>(List.of(installation.launcher().toString(), "sweep"));
      command.addAll(List.of(file.toString(), "--jobs=1", "--out=" + out));
      command.addAll(List.of(options));
      Program.output(command);
      HashCode table = Hashing.sha256().hashBytes(Files.readAllBytes(out.resolve("runs.csv")));
      return RunOutcome.newBuilder().setFingerprint(table.toString()).build();
    }
  }

  /** cutime and cstime of proc(5), which count the children that have ended. */
  private static double childrenCpuSeconds() throws IOException {
    String stat = Files.readString(Path.of("/proc/self/stat"));
    String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
    return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / TICKS_PER_SECOND;
  }
}
