package org.backhop.lab.run;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.backhop.lab.input.IoErrors;

/** The runner starts the system's {@code ns}, which loads the bridge as a plug-in. */
record Ns2Backend(Path prefix) implements Backend {
  private static final String NO_NS = "there is no ns on the PATH; Debian's package ns2 has it";

  @Override
  public String title() {
    return "ns-2";
  }

  @Override
  public Path runner() {
    return prefix.resolve("libexec/backhop/ns2-runner");
  }

  @Override
  public Optional<String> missing() {
    if (Files.isExecutable(runner())) {
      return Tool.find("ns").isPresent() ? Optional.empty() : Optional.of(NO_NS);
    }
    return Optional.of(
        buildScript().isPresent()
            ? "not built; its first run builds it, as does './backhop build ns2'"
            : "this copy of Backhop was built without ns-2; see docs/ns2.md");
  }

  /** A checkout builds the bridge at its first use, so that nobody else waits for it. */
  @Override
  public void require() {
    synchronized (Ns2Backend.class) {
      if (!Files.isExecutable(runner())) {
        buildScript().ifPresent(Ns2Backend::build);
      }
    }
    missing()
        .ifPresent(
            cause -> {
              throw new RunFailedException(cause);
            });
  }

  @Override
  public List<Path> code() {
    List<Path> code = new ArrayList<>(List.of(runner()));
    code.addAll(SharedLibraries.withRunner(prefix.resolve("lib/libbackhop-ns2-runner.so")));
    Tool.find("ns").ifPresent(code::add);
    return code;
  }

  @Override
  public boolean captures() {
    return false;
  }

  private Optional<Path> buildScript() {
    return Optional.of(prefix.resolveSibling("scripts/build"))
        .filter(script -> Files.exists(prefix.resolve("java.stamp")) && Files.isExecutable(script));
  }

  private static void build(Path script) {
    ProcessBuilder build = new ProcessBuilder(script.toString(), "ns2");
    try {
      if (build.redirectError(Redirect.INHERIT).start().waitFor() != 0) {
        throw new RunFailedException("could not build the ns-2 bridge, as shown above");
      }
    } catch (IOException e) {
      throw new RunFailedException("cannot build the ns-2 bridge: " + IoErrors.describe(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("interrupted", e);
    }
  }
}
