package org.backhop.lab.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

record OmnetBackend(Path prefix) implements Backend {
  private static final String HELP =
      """
      Install OMNeT++ 6 (https://doc.omnetpp.org/omnetpp/InstallGuide.pdf) and INET 4.5 or 4.6, \
      source the setenv script of each, and run './backhop build' in a checkout. See docs/omnet.md.\
      """;

  @Override
  public String title() {
    return "OMNeT++";
  }

  @Override
  public Path runner() {
    return prefix.resolve("libexec/backhop/omnet-runner");
  }

  @Override
  public Optional<String> missing() {
    return Files.isExecutable(runner())
        ? Optional.empty()
        : Optional.of("optional; not built: " + whyNotBuilt());
  }

  @Override
  public void require() {
    if (missing().isPresent()) {
      throw new RunFailedException(
          "this copy of Backhop was built without OMNeT++: " + whyNotBuilt() + "\n" + HELP);
    }
  }

  /** NED files define the runner's network as much as its code does. */
  @Override
  public List<Path> code() throws IOException {
    List<Path> code = new ArrayList<>();
    for (String name : List.of("ned/backhop", "omnet-runner")) {
      Path folder = prefix.resolve("share/backhop").resolve(name);
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.list(folder)) {
          files.filter(file -> file.toString().endsWith(".ned")).sorted().forEachOrdered(code::add);
        }
      }
    }
    code.addAll(SharedLibraries.withRunner(runner()));
    return code;
  }

  @Override
  public boolean captures() {
    return true;
  }

  private String whyNotBuilt() {
    try {
      return Files.readString(prefix.resolve("share/backhop/omnet-missing.txt")).strip();
    } catch (IOException e) {
      return "its bridge is only built in a checkout, by './backhop build'";
    }
  }
}
