package org.backhop.lab.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.backhop.contract.run.Fate;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.scenario.Simulator;

/** An installation whose runner is a shell script, to test what surrounds a simulation. */
public final class MockRunner {
  /** One flow of four packets. */
  public static final String SCENARIO =
      """
      duration: 2s
      nodes: {positions: [[0, 0], [100, 0]]}
      traffic: [{from: 0, to: 1, start: 1s}]
      """;

  private final Installation installation;

  public MockRunner(Path prefix) throws IOException {
    installation = new Installation(prefix);
    Path runner = installation.backend(Simulator.NS3).runner();
    Files.createDirectories(runner.getParent());
    Files.writeString(
        runner,
        """
        #!/bin/sh
        cd "$(dirname "$0")/../.."
        echo "$1" >>calls
        . ./behaviour
        cp outcome "$2"
        """);
    Files.setPosixFilePermissions(runner, PosixFilePermissions.fromString("rwx------"));
    first("");
    answer(outcome(4).build());
  }

  public static RunOutcome.Builder outcome(int delivered) {
    return RunOutcome.newBuilder()
        .setSimulator("mock-1")
        .setFingerprint("f" + delivered)
        .addFlows(FlowOutcome.newBuilder().setGenerated(4).setDelivered(delivered))
        .addFates(Fate.newBuilder().setName("delivered").setPackets(delivered))
        .addFates(Fate.newBuilder().setName("no_route").setPackets(4 - delivered));
  }

  public Installation installation() {
    return installation;
  }

  public void answer(RunOutcome outcome) throws IOException {
    Files.write(installation.prefix().resolve("outcome"), outcome.toByteArray());
  }

  /** Shell commands that run before it answers, in the prefix, with the plan's file as $1. */
  public void first(String commands) throws IOException {
    Files.writeString(installation.prefix().resolve("behaviour"), commands);
  }

  /** The plan file of each run since the last call. */
  public List<String> calls() throws IOException {
    Path log = installation.prefix().resolve("calls");
    List<String> calls = Files.exists(log) ? Files.readAllLines(log) : List.of();
    Files.deleteIfExists(log);
    return calls;
  }
}
