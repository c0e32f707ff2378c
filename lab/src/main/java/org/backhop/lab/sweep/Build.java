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
import java.util.stream.Stream;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.SharedLibraries;
import org.backhop.lab.scenario.Simulator;

/** The code behind a result: our jars, the plug-ins, a runner or program, and its libraries. */
final class Build {
  private static final int ID_DIGITS = 12;

  private final List<Path> files;
  private final List<String> stamps;
  private final String id;

  Build(List<Path> files) throws IOException {
    this.files = files.stream().filter(Files::isRegularFile).toList();
    this.stamps = stamps();
    this.id = hash();
  }

  static Build of(Installation installation, Simulator simulator, List<Path> plugins)
      throws IOException {
    List<Path> files = javaFiles(installation, plugins);
    files.addAll(installation.backend(simulator).code());
    return new Build(files);
  }

  static Build ofProgram(Installation installation, Path executable, List<Path> plugins)
      throws IOException {
    List<Path> files = javaFiles(installation, plugins);
    files.addAll(withLibraries(executable));
    return new Build(files);
  }

  /** A user's executable, ns-3's libraries, and any others that are not the system's. */
  static List<Path> withLibraries(Path executable) throws IOException {
    // Given a link, ldd would look for the libraries beside the link.
    return SharedLibraries.withUsersProgram(
        Files.exists(executable) ? executable.toRealPath() : executable);
  }

  /** Changes when the file is written. */
  static String stamp(Path file) throws IOException {
    return Files.size(file) + " " + Files.getLastModifiedTime(file);
  }

  private static List<Path> javaFiles(Installation installation, List<Path> plugins)
      throws IOException {
    List<Path> files = new ArrayList<>(List.of(installation.jar()));
    files.addAll(filesIn(installation.jar().resolveSibling("lib"), ".jar"));
    files.addAll(plugins);
    return files;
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
      result.add(stamp(file));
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
