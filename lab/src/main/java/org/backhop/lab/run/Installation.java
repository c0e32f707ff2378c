package org.backhop.lab.run;

import java.nio.file.Path;
import java.util.Objects;
import org.backhop.lab.scenario.Simulator;

/** Where Backhop's own files are: an installed prefix, or a checkout's build folder. */
public record Installation(Path prefix) {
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
      case NS3 -> new Ns3Backend(prefix);
      case OMNET -> new OmnetBackend(prefix);
      case NS2 -> new Ns2Backend(prefix);
    };
  }
}
