package org.backhop.lab.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * A process that ends when it is closed, and at the latest when we do. After {@code kill -9} it has
 * to notice by itself: runners watch their parent, and agents their standard input.
 */
final class Child implements AutoCloseable {
  private static final long GRACE_MILLIS = 2000;
  private static final int SIGNAL_STATUS_BASE = 128;
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          2, "it was interrupted (SIGINT)",
          6, "it aborted (SIGABRT)",
          9, "it was killed (SIGKILL), perhaps for lack of memory",
          11, "it crashed (SIGSEGV)",
          15, "it was terminated (SIGTERM)",
          25, "a file grew past its limit (SIGXFSZ)");

  private static final Set<Process> running = new HashSet<>();
  private static boolean ending;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Child::endAll, "end-children"));
  }

  private final Process process;
  private final List<Thread> readers = new ArrayList<>();

  private Child(Process process) {
    this.process = process;
  }

  /** Starts a process and hands over each line of its two outputs. */
  static Child start(ProcessBuilder builder, Consumer<String> out, Consumer<String> err)
      throws IOException {
    Child child;
    synchronized (running) {
      if (ending) {
        throw new RunFailedException("interrupted");
      }
      child = new Child(builder.start());
      running.add(child.process);
    }
    child.read(child.process.getInputStream(), out);
    child.read(child.process.getErrorStream(), err);
    return child;
  }

  /** Whether this process has been told to end, as by Ctrl-C. */
  static boolean ending() {
    synchronized (running) {
      return ending;
    }
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Writes a line end to its standard input, unless it has ended. */
  void nudge() {
    try {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
    } catch (IOException expected) {
      // Whoever waits for its answer finds that it has ended.
    }
  }

  /** The exit status, once all the output has been handed over. */
  int waitFor() throws InterruptedException {
    int status = process.waitFor();
    for (Thread reader : readers) {
      // A process that it started may hold the pipe open.
      reader.join(5 * GRACE_MILLIS);
    }
    return status;
  }

  static boolean isSignal(int status) {
    return status > SIGNAL_STATUS_BASE;
  }

  static String describe(int status) {
    int signal = status - SIGNAL_STATUS_BASE;
    return isSignal(status)
        ? SIGNALS.getOrDefault(signal, "it was ended by signal " + signal)
        : "it exited with status " + status;
  }

  @Override
  public void close() {
    end(List.of(process));
    synchronized (running) {
      running.remove(process);
    }
  }

  private void read(InputStream stream, Consumer<String> lines) {
    Thread reader =
        new Thread(
            () -> {
              try (BufferedReader in = new BufferedReader(new InputStreamReader(stream, UTF_8))) {
                for (String line; (line = in.readLine()) != null; ) {
                  lines.accept(line);
                }
              } catch (IOException expected) {
                // Ending a process closes its streams under us.
              }
            },
            "child-output");
    reader.setDaemon(true);
    reader.start();
    readers.add(reader);
  }

  private static void endAll() {
    List<Process> all;
    synchronized (running) {
      ending = true;
      all = List.copyOf(running);
    }
    end(all);
  }

  /** No child has anything to save, and one that is frozen would ignore a gentler signal. */
  private static void end(List<Process> processes) {
    processes.forEach(Process::destroyForcibly);
    try {
      for (Process process : processes) {
        process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
