package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Reads a capture as Wireshark does. */
final class Tshark {
  private Tshark() {}

  /** One field of each frame that passes a display filter. */
  static List<String> fields(Path capture, String filter, String field)
      throws IOException, InterruptedException {
    Process tshark =
        new ProcessBuilder(
                "tshark", "-n", "-r", capture.toString(), "-Y", filter, "-T", "fields", "-e", field)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    List<String> lines = tshark.inputReader().lines().toList();
    assertThat(tshark.waitFor()).as("tshark's status for %s", filter).isZero();
    return lines;
  }
}
