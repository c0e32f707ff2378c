package org.backhop.lab.ns2;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.output.Scratch;
import org.backhop.lab.run.Program;
import org.backhop.lab.run.RunFailedException;

/** An installed ns-2. */
public record Ns2(Path program) {
  /** The {@code ns} on the PATH, as Debian's package ns2 installs it. */
  public static Optional<Ns2> find() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder, "ns"))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .map(Ns2::new);
  }

  /**
   * Runs the plan as {@link Ns2Script} renders it. The outcome has each flow's generated and
   * delivered packets and nothing else; ns-2's sink counts a duplicate again.
   */
  public RunOutcome run(RunPlan plan) throws IOException, InterruptedException {
    RunOutcome.Builder outcome = RunOutcome.newBuilder().setSimulator("ns-2");
    try (Scratch scratch = Scratch.temporary()) {
      Path script = Files.writeString(scratch.file("plan.tcl"), Ns2Script.of(plan));
      for (String line : Program.output(List.of(program.toString(), script.toString()))) {
        if (line.matches("flow " + outcome.getFlowsCount() + " \\d+ \\d+")) {
          String[] words = line.split(" ", -1);
          outcome
              .addFlowsBuilder()
              .setGenerated(Long.parseLong(words[2]))
              .setDelivered(Long.parseLong(words[3]));
        }
      }
    }
    if (outcome.getFlowsCount() != plan.getFlowsCount()) {
      throw new RunFailedException(program + " ended before the run did");
    }
    return outcome.build();
  }
}
