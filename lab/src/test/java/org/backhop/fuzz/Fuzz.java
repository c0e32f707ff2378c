package org.backhop.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Jazzer's entry; see scripts/test-fuzz. */
public final class Fuzz {
  private static Target target;

  private Fuzz() {}

  /** Writes each target's samples into a folder of its name, under the given one. */
  public static void main(String[] args) throws IOException {
    for (var named : Target.all().entrySet()) {
      Path folder = Files.createDirectories(Path.of(args[0], named.getKey()));
      List<byte[]> samples = named.getValue().samples();
      for (int i = 0; i < samples.size(); i++) {
        Files.write(folder.resolve("sample-" + i), samples.get(i));
      }
    }
  }

  public static void fuzzerInitialize(String[] args) {
    target = Target.all().get(args[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    target.accepts(input);
  }
}
