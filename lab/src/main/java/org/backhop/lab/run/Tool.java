package org.backhop.lab.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Runs a short command of the system's, such as {@code squeue}. It works during shutdown too. */
public final class Tool {
  public record Output(boolean succeeded, String out, String err) {}

  private Tool() {}

  /** The program of this name on the PATH. */
  public static Optional<Path> find(String name) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder, name))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** A command that cannot be started has not succeeded, and its {@code err} says so. */
  public static Output run(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).start();
      process.getOutputStream().close();
      FutureTask<String> err = new FutureTask<>(() -> text(process.getErrorStream()));
      new Thread(err, "tool-errors").start();
      String out = text(process.getInputStream());
      return new Output(process.waitFor() == 0, out, err.get());
    } catch (IOException | ExecutionException e) {
      return new Output(false, "", "cannot run " + command.get(0) + "; is it installed?");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailedException("interrupted", e);
    }
  }

  private static String text(InputStream stream) throws IOException {
    try (stream) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }
}
