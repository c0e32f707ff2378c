package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.backhop.lab.cli.Main;
import org.backhop.lab.scenario.Simulator;

/**
 * Runs the command line for tests. The command itself runs in this JVM; simulators and their
 * protocols come from the checkout's build folder, so tag such tests "simulator".
 *
 * <pre>{@code
 * Result result = Backhop.run(Backhop.example("chain.yaml"), "--protocol", "abp");
 * assertThat(result.number("delivery_ratio")).isGreaterThan(0.95);
 * }</pre>
 */
public final class Backhop {
  public static final Path CHECKOUT = Path.of(System.getProperty("backhop.checkout"));
  public static final Path PREFIX = CHECKOUT.resolve("build");

  /** For tests that need the command as a process of its own. */
  public static final Path LAUNCHER = PREFIX.resolve("bin/backhop");

  public record Output(int status, String out, String err) {}

  private Backhop() {}

  public static Path example(String name) {
    return CHECKOUT.resolve("examples").resolve(name);
  }

  /** Runs any command line. Arguments may be paths or numbers. */
  public static Output command(Object... args) {
    System.setProperty("backhop.prefix", PREFIX.toString());
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Output(status, out.toString(), err.toString());
  }

  /** The record of {@code backhop run}, which must succeed. */
  public static Result run(Path scenario, Object... options) {
    return runIn(InSimulator.simulator(), scenario, options);
  }

  static Result runIn(Simulator simulator, Path scenario, Object... options) {
    Stream<Object> run = Stream.of("run", scenario, "--json");
    if (simulator != Simulator.NS3) {
      run = Stream.concat(run, Stream.of("--simulator", simulator.id()));
    }
    Output output = command(Stream.concat(run, Stream.of(options)).toArray());
    assertThat(output.status()).as(output.err()).isZero();
    return new Result(JsonParser.parseString(output.out()).getAsJsonObject());
  }

  /** The same for a scenario's text. */
  public static Result runYaml(String scenario, Object... options) {
    try {
      Path file = Files.writeString(Files.createTempFile("scenario", ".yaml"), scenario);
      try {
        return run(file, options);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
