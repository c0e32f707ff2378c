package org.backhop.lab.run;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;

/**
 * A process with all that it starts, which end when this is closed, or however we end. A user's
 * program does not watch its parent as our runners do, so a small shell process waits for our end
 * of a pipe to close.
 */
final class ProcessGroup implements AutoCloseable {
  private static final String REAPER = "trap '' HUP INT TERM; read -r _; kill -s KILL -- \"-$1\"";

  private final Process leader;
  private final Process reaper;

  private ProcessGroup(Process leader, Process reaper) {
    this.leader = leader;
    this.reaper = reaper;
  }

  /** The process gets no input. */
  static ProcessGroup start(ProcessBuilder builder) throws IOException {
    builder.command().add(0, "setsid");
    Process leader = builder.redirectInput(new File("/dev/null")).start();
    try {
      List<String> reap =
          List.of("setsid", "sh", "-c", REAPER, "backhop-reaper", leader.pid() + "");
      return new ProcessGroup(
          leader,
          new ProcessBuilder(reap)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start());
    } catch (IOException e) {
      leader.destroyForcibly();
      throw e;
    }
  }

  Process leader() {
    return leader;
  }

  @Override
  public void close() throws IOException {
    // It may be too young to lead its group yet.
    leader.destroyForcibly();
    reaper.getOutputStream().close();
    reaper.onExit().join();
  }
}
