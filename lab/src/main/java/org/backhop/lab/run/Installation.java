package org.backhop.lab.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.backhop.lab.scenario.Simulator;

/**
 * Where Backhop's own files are: an installed prefix, or a checkout's build folder.
 *
 * @param tuned whether ns-3's runs take the tuned runner, if it has been built
 */
public record Installation(Path prefix, boolean tuned) {
  public Installation(Path prefix) {
    this(prefix, true);
  }

  /** The one whose launcher started us. */
  public static Installation current() {
    String prefix = System.getProperty("backhop.prefix");
    if (prefix == null) {
      throw new RunFailedException("start Backhop with its launcher, which sets backhop.prefix");
    }
    return new Installation(Path.of(prefix).toAbsolutePath());
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Installation.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  public static Path javaHome() {
    return Path.of(System.getProperty("java.home"));
  }

  /** The same, on the system's ns-3 libraries alone. */
  public Installation packaged() {
    return new Installation(prefix, false);
  }

  public boolean hasTunedRunner() {
    return Files.isExecutable(prefix.resolve(Ns3Backend.TUNED_RUNNER));
  }

  /** What keeps a benchmark from setting the tuned runner beside the packaged one. */
  public Optional<String> whyRunnersCannotBeCompared() {
    if (Ns3Backend.namedRunner().isPresent()) {
      return Optional.of(
          Ns3Backend.RUNNER_VARIABLE + " replaces both of the runners that are to be compared");
    }
    return hasTunedRunner()
        ? Optional.empty()
        : Optional.of("there is no tuned runner; './backhop build tuned' makes it");
  }

  public Path launcher() {
    return prefix.resolve("bin/backhop");
  }

  public Path jar() {
    return prefix.resolve("share/backhop/backhop.jar");
  }

  /** The papers' experiments and claims. */
  public Path papers() {
    return prefix.resolve("share/backhop/examples/papers");
  }

  public Path ns3Library() {
    return prefix.resolve("lib/libns3-backhop.so");
  }

  public Backend backend(Simulator simulator) {
    return switch (simulator) {
      case NS3 -> new Ns3Backend(prefix, tuned && hasTunedRunner());
      case OMNET -> new OmnetBackend(prefix);
      case NS2 -> new Ns2Backend(prefix);
    };
  }
}
