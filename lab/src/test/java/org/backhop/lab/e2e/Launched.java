package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.backhop.lab.run.Tool;

/** The command as a process of its own, leading a process group as it would in a terminal. */
final class Launched implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Process process;
  private final Path output;
  private final Path errors;
  private final Path temporary;
  private final Set<ProcessHandle> family = new HashSet<>();

  Launched(Path folder, Map<String, String> environment, Object... args) throws IOException {
    temporary = Files.createTempDirectory(folder, "tmp");
    output = Files.createTempFile(folder, "output", ".txt");
    errors = Files.createTempFile(folder, "errors", ".txt");
    // A shell that starts the tests in the background has them ignore SIGINT.
    List<String> command =
        new ArrayList<>(List.of("env", "--default-signal=INT", "setsid", Backhop.LAUNCHER + ""));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    builder.environment().put("TMPDIR", temporary.toString());
    builder.environment().putAll(environment);
    process = builder.start();
  }

  static void await(String what, Duration limit, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + limit.toNanos();
    while (!condition.call()) {
      assertThat(System.nanoTime() - deadline).as("waiting until " + what).isNegative();
      Thread.sleep(40);
    }
  }

  /** Waits, while the command goes on, and notes the processes that it then has. */
  void goOnUntil(String what, Callable<Boolean> condition) throws Exception {
    await(what, PATIENCE, () -> condition.call() || !process.isAlive());
    assertThat(process.isAlive()).as(errors()).isTrue();
    process.descendants().forEach(family::add);
  }

  long pid() {
    return process.pid();
  }

  /** The one among its processes that has this in its command line. */
  long pidOf(String part) {
    return family.stream()
        .filter(each -> each.info().commandLine().orElse("").contains(part))
        .findFirst()
        .orElseThrow()
        .pid();
  }

  /** A negative number is a process group. */
  static void signal(String name, long pid) {
    assertThat(Tool.run(List.of("bash", "-c", "kill -s " + name + " -- " + pid)).err()).isEmpty();
  }

  int status(Duration limit) throws InterruptedException {
    assertThat(process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)).as("ended").isTrue();
    return process.exitValue();
  }

  String output() throws IOException {
    return Files.readString(output);
  }

  String errors() throws IOException {
    return Files.readString(errors);
  }

  void assertNothingIsLeftWithin(Duration limit) throws Exception {
    await(
        "no process or temporary file is left",
        limit,
        () -> family.stream().noneMatch(Launched::runs) && temporary.toFile().list().length == 0);
  }

  @Override
  public void close() {
    process.descendants().forEach(family::add);
    process.destroyForcibly();
    family.forEach(ProcessHandle::destroyForcibly);
  }

  /** In a container, an orphan that has ended may never be reaped. */
  private static boolean runs(ProcessHandle each) {
    try {
      return each.isAlive()
          && !Files.readString(Path.of("/proc/" + each.pid() + "/stat")).contains(") Z ");
    } catch (IOException e) {
      return false;
    }
  }
}
