package org.backhop.lab.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.backhop.lab.output.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * One run of a user's ns-3 program, which the monitor in ns3-bridge measures. The seed and our
 * settings reach it through ns-3's environment variables, so it need not parse its command line.
 *
 * @param folder where it runs
 * @param timeout of wall time, or null to have {@link HangWatch} guess
 */
public record UserProgram(List<String> command, Path folder, int seed, @Nullable Duration timeout) {
  private static final String GLOBALS = "NS_GLOBAL_VALUE";
  private static final String ATTRIBUTES = "NS_ATTRIBUTE_DEFAULT";
  private static final String AGENT = "ns3::BackhopAgent::";
  private static final Duration LOOK_EVERY = Duration.ofMillis(250);

  /** The variables that decide a run's result: the user's own for ns-3, the seed and plug-ins. */
  public static Map<String, String> variables(int seed, List<Path> plugins) {
    Map<String, String> variables = new LinkedHashMap<>();
    for (String name : List.of(GLOBALS, ATTRIBUTES)) {
      Optional.ofNullable(System.getenv(name)).ifPresent(value -> variables.put(name, value));
    }
    set(variables, GLOBALS, "RngRun", Integer.toString(seed));
    if (!plugins.isEmpty()) {
      String jars = plugins.stream().map(UserProgram::asListItem).collect(joining(":"));
      set(variables, ATTRIBUTES, AGENT + "Plugins", jars);
    }
    return variables;
  }

  /**
   * Runs to the end, and leaves no process behind.
   *
   * @return what the monitor wrote: a line for each simulation
   * @throws RunFailedException if it crashes, hangs, fails or measures nothing
   */
  public String run(
      Installation installation, RunOptions options, ProgramOutput output, RunListener listener)
      throws IOException {
    Files.createDirectories(output.folder());
    ProcessBuilder builder =
        new ProcessBuilder(new ArrayList<>(command))
            .directory(folder.toAbsolutePath().toFile())
            .redirectOutput(output.stdout().toFile())
            .redirectError(output.stderr().toFile());
    Map<String, String> environment = builder.environment();
    environment.putAll(variables(seed, options.ownAgent() ? List.of() : options.plugins()));
    // The library would take the jar beside it, which need not be the one in the build's hash.
    environment.put("BACKHOP_JAR", installation.jar().toAbsolutePath().toString());
    environment.put("JAVA_HOME", Installation.javaHome().toString());
    long patience = options.extras().getAgent().getTimeoutMs();
    if (patience > 0) {
      set(environment, ATTRIBUTES, AGENT + "Timeout", patience + "ms");
    }
    try {
      if (!options.ownAgent()) {
        return measure(builder, output);
      }
      try (OwnAgent agent = OwnAgent.start(installation, options.plugins(), listener)) {
        set(environment, ATTRIBUTES, AGENT + "Address", agent.address());
        return measure(OwnAgent.withoutCredentials(builder), output);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("interrupted", e);
    }
  }

  private String measure(ProcessBuilder builder, ProgramOutput output)
      throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.temporary()) {
      Path measurement = scratch.file("measurement");
      Path clock = Files.createFile(scratch.file("clock"));
      builder.environment().put("BACKHOP_MEASUREMENT", measurement.toString());
      builder.environment().put("BACKHOP_CLOCK", clock.toString());
      Optional<String> fault;
      try (ProcessGroup group = ProcessGroup.start(builder)) {
        fault = await(group.leader(), clock);
        // Java announces a crash anywhere in the process, with a report in the working folder.
        Path report = folder.resolve("hs_err_pid" + group.leader().pid() + ".log");
        if (fault.isPresent() && Files.exists(report)) {
          Files.move(report, output.folder().resolve("crash.txt"), REPLACE_EXISTING);
        }
      }
      if (fault.isEmpty() && Files.exists(measurement)) {
        return new String(Files.readAllBytes(measurement), UTF_8);
      }
      throw new RunFailedException(
          fault.orElse(
                  "the program measured nothing: with ns-3's own routing it must call"
                      + " BackhopMonitor::Install() before Simulator::Run(), and with BackhopHelper"
                      + " it must use this release's library")
              + output.endings());
    }
  }

  private Optional<String> await(Process process, Path clock)
      throws IOException, InterruptedException {
    HangWatch watch = new HangWatch(timeout);
    while (!process.waitFor(LOOK_EVERY.toMillis(), TimeUnit.MILLISECONDS)) {
      Long nanos = Longs.tryParse(Files.readString(clock).strip());
      Optional<String> hang =
          watch.after(LOOK_EVERY, nanos != null ? Duration.ofNanos(nanos) : null);
      if (hang.isPresent()) {
        return Optional.of("the program was ended: " + hang.get());
      }
    }
    return process.exitValue() == 0
        ? Optional.empty()
        : Optional.of("the program failed: " + Child.describe(process.exitValue()));
  }

  /** Each of ns-3's variables is a list of NAME=VALUE, with semicolons between. */
  private static void set(
      Map<String, String> variables, String variable, String name, String value) {
    Stream<String> others =
        Stream.of(variables.getOrDefault(variable, "").split(";", -1))
            .filter(item -> !item.isEmpty() && !item.startsWith(name + "="));
    variables.put(
        variable, Stream.concat(others, Stream.of(name + "=" + value)).collect(joining(";")));
  }

  private static String asListItem(Path jar) {
    String path = jar.toAbsolutePath().toString();
    if (path.contains(":") || path.contains(";")) {
      throw new BadInputException(
          "--plugin: ns-3 cannot be given a path with : or ; in it: " + path);
    }
    return path;
  }
}
