package org.backhop.lab.ns2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.output.Scratch;
import org.backhop.lab.run.Program;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.run.Tool;

/** An installed ns-2. */
public record Ns2(Path program) {
  private static final String NAME = "ns-2";
  private static final String SOURCE = "source ";
  private static final String FLOW = "flow \\d+ \\d+ \\d+";
  private static final String PROGRESS = "progress ";

  /** The {@code ns} on the PATH, as Debian's package ns2 installs it. */
  public static Optional<Ns2> find() {
    return Tool.find("ns").map(Ns2::new);
  }

  /**
   * Runs the plan as {@link Ns2Script} renders it. The outcome has each flow's generated and
   * delivered packets and nothing else; ns-2's sink counts a duplicate again.
   */
  public RunOutcome run(RunPlan plan) throws IOException, InterruptedException {
    RunOutcome.Builder outcome = RunOutcome.newBuilder().setSimulator(NAME);
    try (Scratch scratch = Scratch.temporary()) {
      Path script = Files.writeString(scratch.file("plan.tcl"), Ns2Script.of(plan));
      for (String line : Program.output(List.of(program.toString(), script.toString()))) {
        if (line.matches(FLOW)) {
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

  /**
   * Runs the plan with a trace, and measures all that a runner does.
   *
   * @throws BadInputException if the plan asks for what ns-2 or its trace cannot give
   */
  public RunOutcome measure(RunPlan plan, DoubleConsumer progress)
      throws IOException, InterruptedException {
    if (!plan.getPcapFile().isEmpty()) {
      throw new BadInputException("ns-2's frames have no real bytes, so there is no capture");
    }
    if (plan.getParametersCount() > 0) {
      throw new BadInputException(
          "ns-2's AODV has no parameters, so not " + plan.getParameters(0).getName());
    }
    try (Scratch scratch = Scratch.temporary()) {
      Path script = Files.writeString(scratch.file("plan.tcl"), Ns2Script.traced(plan));
      Path file = scratch.file("trace");
      List<String> sources = Collections.synchronizedList(new ArrayList<>());
      List<Long> generated = Collections.synchronizedList(new ArrayList<>());
      Program.run(
          List.of(program.toString(), script.toString(), file.toString()),
          line -> {
            if (line.startsWith(SOURCE)) {
              sources.add(line.substring(SOURCE.length()));
            } else if (line.matches(FLOW)) {
              generated.add(Long.parseLong(line.split(" ", -1)[2]));
            } else if (line.matches(PROGRESS + "[0-9]+([.][0-9]*)?")) {
              progress.accept(Double.parseDouble(line.substring(PROGRESS.length())));
            }
          });
      Ns2Trace trace = new Ns2Trace(plan, sources);
      try (Stream<String> lines = Files.lines(file)) {
        lines.forEach(trace::add);
      }
      return complete(trace.outcome().setSimulator(NAME).build(), generated);
    }
  }

  /** ns-2 exits with 0 after some errors, and does not notice a full disk. */
  private RunOutcome complete(RunOutcome outcome, List<Long> generated) {
    if (!outcome.getFlowsList().stream()
        .map(FlowOutcome::getGenerated)
        .toList()
        .equals(generated)) {
      throw new RunFailedException("the trace of " + program + " ends before the run does");
    }
    return outcome;
  }
}
