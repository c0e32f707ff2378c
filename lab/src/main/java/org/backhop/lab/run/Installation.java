package org.backhop.lab.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.backhop.lab.ns2.Ns2;
import org.backhop.lab.scenario.Simulator;

/** Where Backhop's own files are: an installed prefix, or a checkout's build folder. */
public record Installation(Path prefix) {
  private static final String OMNET_HELP =
      """
      Install OMNeT++ 6.1 (https://doc.omnetpp.org/omnetpp/InstallGuide.pdf) and INET 4.5, source \
      the setenv script of each, and run './backhop build' in a checkout. See docs/omnet.md.\
      """;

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
    if (Files.isExecutable(runner)) {
      return runner;
    }
    throw new RunFailedException(
        switch (simulator) {
          case NS2 -> "there is no ns on the PATH; Debian's package ns2 has it";
          case OMNET ->
              "this copy of Backhop was built without OMNeT++: " + whyNoOmnet() + "\n" + OMNET_HELP;
          case NS3 ->
              "this copy of Backhop was built without ns3: there is no %s; 'backhop doctor' says more"
                  .formatted(runner);
        });
  }

  /** What the build found missing, where there is no OMNeT++ runner. */
  public String whyNoOmnet() {
    try {
      return Files.readString(prefix.resolve("share/backhop/omnet-missing.txt")).strip();
    } catch (IOException e) {
      return "its bridge is only built in a checkout, by './backhop build'";
    }
  }

  /** The folders of NED files, which define the OMNeT++ runner's network as much as its code. */
  public List<Path> nedFolders() {
    return List.of(
        prefix.resolve("share/backhop/ned/backhop"), prefix.resolve("share/backhop/omnet-runner"));
  }
}
