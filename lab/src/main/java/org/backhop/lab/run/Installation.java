package org.backhop.lab.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.backhop.lab.ns2.Ns2;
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

  /** The program that carries out plans. For ns-2 it is the simulator itself. */
  public Path runner(Simulator simulator) {
    if (simulator == Simulator.NS2) {
      return Ns2.find().map(Ns2::program).orElse(prefix.resolve("bin/ns"));
    }
    return prefix.resolve("libexec/backhop/" + simulator.id() + "-runner");
  }

  /** The runner, or a failure that says what is missing. */
  public Path requireRunner(Simulator simulator) {
    Path runner = runner(simulator);
    if (simulator == Simulator.NS2 && !Files.isExecutable(runner)) {
      throw new RunFailedException("there is no ns on the PATH; Debian's package ns2 has it");
    }
    if (!Files.isExecutable(runner)) {
      throw new RunFailedException(
          "this copy of Backhop was built without %s: there is no %s; 'backhop doctor' says more"
              .formatted(simulator.id(), runner));
    }
    return runner;
  }
}
