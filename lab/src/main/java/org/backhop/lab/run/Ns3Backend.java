package org.backhop.lab.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

record Ns3Backend(Path prefix, boolean tuned) implements Backend {
  static final String TUNED_RUNNER = "libexec/backhop/ns3-runner-tuned";
  static final String RUNNER_VARIABLE = "BACKHOP_NS3_RUNNER";

  /** The user's own, which replaces both of ours. */
  static Optional<Path> namedRunner() {
    return Optional.ofNullable(System.getenv(RUNNER_VARIABLE))
        .filter(named -> !named.isEmpty())
        .map(named -> Path.of(named).toAbsolutePath());
  }

  @Override
  public String title() {
    return "ns-3";
  }

  @Override
  public Path runner() {
    return namedRunner()
        .orElse(prefix.resolve(tuned ? TUNED_RUNNER : "libexec/backhop/ns3-runner"));
  }

  @Override
  public Optional<String> missing() {
    return Files.isExecutable(runner())
        ? Optional.empty()
        : Optional.of("not built; in a checkout, './backhop build' installs ns-3 and builds it");
  }

  @Override
  public void require() {
    if (missing().isPresent()) {
      throw new RunFailedException(
          "this copy of Backhop was built without ns3: there is no %s; 'backhop doctor' says more"
              .formatted(runner()));
    }
  }

  @Override
  public List<Path> code() {
    return SharedLibraries.withRunner(runner());
  }

  @Override
  public boolean captures() {
    return true;
  }
}
