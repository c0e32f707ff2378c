package org.backhop.lab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Quantity;
import org.backhop.api.text.Spelling;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.run.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the protocols come from and run, for every command that simulates. */
public final class AgentOptions {
  private static final List<String> TRANSPORTS = List.of("inprocess", "grpc");

  @Option(names = "--plugin", paramLabel = "JAR", description = "A jar with your own protocols.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--transport",
      paramLabel = "inprocess|grpc",
      description =
          "Run the protocols inside the simulator, or in an agent of their own. Default: inside, but a"
              + " sweep's short runs share a JVM that stays warm.")
  private @Nullable String transport;

  @Option(
      names = "--agent-timeout",
      paramLabel = "TIME",
      description = "How long to wait for one answer of a gRPC agent, such as 5min.")
  private @Nullable String timeout;

  public List<Path> plugins() {
    return plugins;
  }

  /** Whether a sweep may choose, and so keep its JVMs from run to run. */
  boolean leavesTransportOpen() {
    return transport == null;
  }

  /** For runs that start whatever agent they need. */
  public RunOptions runOptions() {
    return runOptions(RunPlan.newBuilder());
  }

  RunOptions runOptions(RunPlan.Builder extras) {
    boolean running = !extras.getAgent().getAddress().isEmpty();
    String name = transport != null ? Spelling.canonical(transport).replace("-", "") : "";
    if (transport != null && !TRANSPORTS.contains(name)) {
      throw new BadInputException(
          "--transport: " + Spelling.unknown("transport", transport, TRANSPORTS));
    }
    if (running && name.equals("inprocess")) {
      throw new BadInputException("--agent needs gRPC, not --transport inprocess");
    }
    if (running && !plugins.isEmpty()) {
      throw new BadInputException(
          "a running agent loads no code for its clients; give --plugin to 'backhop agent'");
    }
    if (timeout != null) {
      long millis = time("--agent-timeout", timeout) / 1_000_000;
      if (millis == 0) {
        throw new BadInputException("--agent-timeout: must be at least 1ms, not " + timeout);
      }
      extras.getAgentBuilder().setTimeoutMs(millis);
    }
    return new RunOptions(plugins, name.equals("grpc") && !running, extras.build());
  }

  /** An option's time of zero or more, in nanoseconds. */
  static long time(String option, String text) {
    long nanos;
    try {
      nanos = Quantity.nanoseconds(text);
    } catch (BadInputException e) {
      throw new BadInputException(option + ": " + e.getMessage(), e);
    }
    if (nanos < 0) {
      throw new BadInputException(option + ": must be zero or more, not " + text);
    }
    return nanos;
  }
}
