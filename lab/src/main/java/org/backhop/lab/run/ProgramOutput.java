package org.backhop.lab.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The folder that keeps what one run of a user's program printed. */
public record ProgramOutput(Path folder) {
  private static final String OURS = "backhop: ";
  private static final int MOST_NOTES = 20;
  private static final int LAST_LINES = 20;
  private static final int LAST_BYTES = 4000;

  Path stdout() {
    return folder.resolve("stdout.txt");
  }

  Path stderr() {
    return folder.resolve("stderr.txt");
  }

  /** What Backhop's library told the user while the program ran, without full stops. */
  public List<String> notes() throws IOException {
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(Files.newInputStream(stderr()), UTF_8))) {
      return lines
          .lines()
          .filter(line -> line.startsWith(OURS))
          .map(line -> printable(line.substring(OURS.length())).replaceFirst("\\.$", ""))
          .distinct()
          .limit(MOST_NOTES)
          .toList();
    }
  }

  /** The last lines of each output, where a failure's cause usually is. */
  String endings() throws IOException {
    return ending("standard output", stdout()) + ending("standard error", stderr());
  }

  private static String ending(String name, Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - LAST_BYTES));
      List<String> lines = new String(in.readNBytes(LAST_BYTES), UTF_8).strip().lines().toList();
      List<String> last = lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size());
      return last.isEmpty()
          ? ""
          : "\nits " + name + " ends:\n  " + printable(String.join("\n  ", last));
    }
  }

  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\n\t]]", "?");
  }
}
