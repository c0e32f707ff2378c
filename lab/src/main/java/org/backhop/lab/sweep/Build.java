package org.backhop.lab.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.Tool;
import org.backhop.lab.scenario.Simulator;

/** The code behind a result: our jars, the plug-ins, a runner and its simulator's libraries. */
final class Build {
  private static final int ID_DIGITS = 12;
  private static final Pattern SIMULATOR_LIBRARY =
      Pattern.compile(
          "^\\s*lib(?:ns3|opp|INET|omnet|backhop)\\S* => (/.+) \\(0x", Pattern.MULTILINE);

  private final List<Path> files;
  private final List<String> stamps;
  private final String id;

  Build(List<Path> files) throws IOException {
    this.files = files;
    this.stamps = stamps();
    this.id = hash();
  }

  static Build of(Installation installation, Simulator simulator, List<Path> plugins)
      throws IOException {
    List<Path> files = new ArrayList<>(List.of(installation.jar()));
    files.addAll(filesIn(installation.jar().resolveSibling("lib"), ".jar"));
    files.addAll(plugins);
    if (simulator == Simulator.OMNET) {
      for (Path folder : installation.nedFolders()) {
        files.addAll(filesIn(folder, ".ned"));
      }
    }
    Path runner = installation.runner(simulator);
    files.add(runner);
    SIMULATOR_LIBRARY
        .matcher(Tool.run(List.of("ldd", runner.toString())).out())
        .results()
        .forEach(match -> files.add(Path.of(match.group(1))));
    return new Build(files.stream().filter(Files::isRegularFile).toList());
  }

  private static List<Path> filesIn(Path folder, String ending) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  /** Of the files' contents alone, so that copies on other machines agree. */
  String id() {
    return id;
  }

  boolean hasChanged() {
    try {
      return !stamps().equals(stamps) && !hash().equals(id);
    } catch (IOException e) {
      return true;
    }
  }

  private List<String> stamps() throws IOException {
    List<String> result = new ArrayList<>();
    for (Path file : files) {
      result.add(Files.size(file) + " " + Files.getLastModifiedTime(file));
    }
    return result;
  }

  private String hash() throws IOException {
    Hasher hasher = Hashing.sha256().newHasher();
    for (Path file : files) {
      hasher.putString(Files.size(file) + ":", UTF_8);
      Files.copy(file, Funnels.asOutputStream(hasher));
    }
    return hasher.hash().toString().substring(0, ID_DIGITS);
  }
}
