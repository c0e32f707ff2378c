package org.backhop.lab.output;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A private folder that disappears however this process ends. No code of ours runs after {@code
 * kill -9}, so a small shell process waits for our end of a pipe to close and then removes it.
 */
public final class Scratch implements AutoCloseable {
  private static final String SWEEPER = "trap '' HUP INT TERM; read -r _; exec rm -rf -- \"$1\"";
  private static final Path SETSID = Path.of("/usr/bin/setsid");

  private final Path folder;
  private final Process sweeper;

  private Scratch(Path folder, Process sweeper) {
    this.folder = folder;
    this.sweeper = sweeper;
  }

  /** Among the system's temporary files. */
  public static Scratch temporary() throws IOException {
    String chosen = System.getenv().getOrDefault("TMPDIR", "");
    boolean usable = !chosen.isEmpty() && Files.isDirectory(Path.of(chosen));
    return in(Path.of(usable ? chosen : System.getProperty("java.io.tmpdir")));
  }

  /** Inside a folder, so that finished files can be moved there in one step. */
  public static Scratch in(Path parent) throws IOException {
    Path folder = Files.createTempDirectory(parent.toAbsolutePath(), ".backhop-");
    List<String> command = new ArrayList<>();
    if (Files.isExecutable(SETSID)) {
      // Out of our process group, which may be killed as a whole.
      command.add(SETSID.toString());
    }
    command.addAll(List.of("/bin/sh", "-c", SWEEPER, "backhop-scratch", folder.toString()));
    Process sweeper =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
    return new Scratch(folder, sweeper);
  }

  public Path folder() {
    return folder;
  }

  public Path file(String name) {
    return folder.resolve(name);
  }

  @Override
  public void close() throws IOException {
    sweeper.getOutputStream().close();
    try {
      sweeper.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
