package org.backhop.lab.sweep;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The files that a program's result depends on, beyond its build: those that its arguments name,
 * and the executable that a script starts. Only a run can tell which they are, so each result keeps
 * their hashes, by names relative to the experiment's folder.
 */
final class InputFiles {
  private final Path folder;
  private final Map<String, String> hashesByNameAndStamp = new HashMap<>();

  InputFiles(Path folder) {
    this.folder = folder;
  }

  /** The size and time of each file that is an argument, or follows an argument's first =. */
  Map<String, String> stampsOfFilesIn(List<String> arguments) throws IOException {
    Map<String, String> stamps = new TreeMap<>();
    for (String argument : arguments) {
      for (String name : List.of(argument, argument.substring(argument.indexOf('=') + 1))) {
        if (exists(name)) {
          stamps.put(name, Build.stamp(folder.resolve(name)));
        }
      }
    }
    return stamps;
  }

  Map<String, String> hashesOfProgram(Path executable) throws IOException {
    Path here = folder.toRealPath();
    Map<String, String> hashes = new TreeMap<>();
    for (Path file : Build.withLibraries(executable)) {
      String name = (file.startsWith(here) ? here.relativize(file) : file).toString();
      if (exists(name)) {
        hashes.put(name, hash(name));
      }
    }
    return hashes;
  }

  /** A file that is absent has not changed: results may be gathered on another machine. */
  boolean haveChanged(Map<String, String> hashes) throws IOException {
    for (Map.Entry<String, String> file : hashes.entrySet()) {
      if (exists(file.getKey()) && !hash(file.getKey()).equals(file.getValue())) {
        return true;
      }
    }
    return false;
  }

  synchronized String hash(String name) throws IOException {
    Path file = folder.resolve(name);
    String key = name + " " + Build.stamp(file);
    String hash = hashesByNameAndStamp.get(key);
    if (hash == null) {
      hash = MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
      hashesByNameAndStamp.put(key, hash);
    }
    return hash;
  }

  private boolean exists(String name) {
    try {
      return Files.isRegularFile(folder.resolve(name)) && Files.isReadable(folder.resolve(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
