package org.backhop.lab.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows how far some work is, and the time left: as a bar on a terminal, and otherwise as a line
 * now and then. Any thread may call it.
 */
public final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 24;
  private static final double LONG_SECONDS = 30 * 60;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier clock;
  private final long began;
  private long shown;
  private boolean barVisible;
  private @Nullable String ifLong;

  Progress(PrintWriter err, boolean terminal, LongSupplier clock) {
    this.err = err;
    this.terminal = terminal;
    this.clock = clock;
    began = clock.getAsLong();
    shown = began;
  }

  /** For a writer to standard error. */
  public static Progress on(PrintWriter err) {
    return new Progress(err, standardErrorIsATerminal(), System::nanoTime);
  }

  /**
   * Tells how far the work is.
   *
   * @param share from 0 to 1, of the work that was left when this object was made
   */
  public synchronized void show(double share, String status) {
    long now = clock.getAsLong();
    if (now - shown < TimeUnit.MILLISECONDS.toNanos(terminal ? 100 : 30_000)) {
      return;
    }
    shown = now;
    double elapsed = (now - began) / 1e9;
    String text = String.format(Locale.ROOT, "%3d%%  %s", (int) (100 * share), status);
    if (share > 0 && elapsed >= 2) {
      double left = elapsed * (1 - share) / share;
      text += ", about " + Numbers.duration(left) + " left";
      // The first seconds are mostly start-up, and say little.
      if (ifLong != null && elapsed >= 20 && left > LONG_SECONDS) {
        message(ifLong);
        ifLong = null;
      }
    }
    if (terminal) {
      int filled = (int) (BAR_WIDTH * Math.min(1, share));
      VisibleText.beneath(err).print(ERASE_LINE);
      err.print("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + text);
      barVisible = true;
    } else {
      err.println(text);
    }
    err.flush();
  }

  /** Prints this line once, if more than half an hour ever seems to be left. */
  public synchronized void sayIfLong(String line) {
    ifLong = line;
  }

  /** Prints a line that stays. */
  public synchronized void message(String line) {
    close();
    err.println(line);
    err.flush();
  }

  /** Removes the bar. */
  @Override
  public synchronized void close() {
    if (barVisible) {
      VisibleText.beneath(err).print(ERASE_LINE);
      err.flush();
      barVisible = false;
    }
  }

  /** System.console() would ask about standard input and output instead. */
  private static boolean standardErrorIsATerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.matches("/dev/(pts/|tty).*") && !"dumb".equals(System.getenv("TERM"));
    } catch (IOException e) {
      return false;
    }
  }
}
