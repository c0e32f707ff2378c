package org.backhop.lab.run;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.backhop.lab.input.IoErrors;

/** The runner starts the system's {@code ns}, which loads the bridge as a plug-in. */
record Ns2Backend(Path prefix) implements Backend {
  private static final String NO_NS = "there is no ns on the PATH; Debian's package ns2 has it";

  /** Whether each build script succeeded. It is tried once, however many runs ask. */
  private static final Map<Path, Boolean> BUILT = new ConcurrentHashMap<>();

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

  @Override
  public void require() {
    if (!buildAtFirstUse()) {
      throw new RunFailedException("could not build the ns-2 bridge, for the reason above");
    }
    Optional<String> missing = missing();
    if (missing.isPresent()) {
      throw new RunFailedException(missing.get());
    }
  }

  @Override
  public List<Path> code() {
    // Stored results can be read without the bridge, so a failure waits until a run needs it.
    buildAtFirstUse();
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

  /** A checkout builds the bridge only now, so that nobody else waits. False if that failed. */
  private boolean buildAtFirstUse() {
    return Files.isExecutable(runner())
        || buildScript()
            .map(script -> BUILT.computeIfAbsent(script, Ns2Backend::build))
            .orElse(true);
  }

  private static boolean build(Path script) {
    ProcessBuilder build = new ProcessBuilder(script.toString(), "ns2");
    try {
      return build.redirectError(Redirect.INHERIT).start().waitFor() == 0;
    } catch (IOException e) {
      throw new RunFailedException("cannot build the ns-2 bridge: " + IoErrors.describe(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("interrupted", e);
    }
  }
}
