package org.backhop.lab.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.backhop.lab.output.Scratch;
import org.backhop.server.WarmWorker;

/** One {@link WarmWorker}'s process, on a socket that only this user can reach. */
final class WarmAgent implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 120;

  private final Scratch scratch;
  private final Child child;
  private final Semaphore caughtUp = new Semaphore(0);
  private volatile Consumer<String> lines;

  private WarmAgent(Installation installation, List<Path> plugins, Consumer<String> lines)
      throws IOException {
    this.lines = lines;
    scratch = OwnAgent.socketFolder();
    List<String> command = new ArrayList<>();
    command.addAll(List.of(installation.launcher().toString(), WarmAgents.COMMAND, socket()));
    plugins.forEach(plugin -> command.add(plugin.toAbsolutePath().toString()));
    child = Child.start(AgentJvm.forWarmAgent(new ProcessBuilder(command)), this::hear, this::hear);
  }

  /** Starts one, and waits until it listens. */
  static WarmAgent start(Installation installation, List<Path> plugins)
      throws IOException, InterruptedException {
    Transcript errors = new Transcript();
    WarmAgent agent = new WarmAgent(installation, plugins, errors::add);
    try {
      if (!agent.await()) {
        throw new RunFailedException(("the sweep's Java did not start\n" + errors.text()).strip());
      }
      return agent;
    } catch (RuntimeException | InterruptedException e) {
      agent.close();
      throw e;
    }
  }

  String address() {
    return "worker:" + socket();
  }

  boolean isAlive() {
    return child.isAlive();
  }

  /** From now on, what it prints goes here. */
  void printTo(Consumer<String> lines) {
    this.lines = lines;
  }

  /** Returns once all that it has printed is handed over, with its last words if it has ended. */
  void catchUp() throws InterruptedException {
    child.nudge();
    if (!await()) {
      child.close();
      lines.accept("Java ended: " + Child.describe(child.waitFor()));
    }
  }

  @Override
  public void close() throws IOException {
    child.close();
    scratch.close();
  }

  private String socket() {
    return scratch.file("agent").toAbsolutePath().toString();
  }

  private void hear(String line) {
    // A plug-in may have left a line unfinished.
    if (!line.endsWith(WarmWorker.CAUGHT_UP)) {
      lines.accept(line);
      return;
    }
    if (line.length() > WarmWorker.CAUGHT_UP.length()) {
      lines.accept(line.substring(0, line.length() - WarmWorker.CAUGHT_UP.length()));
    }
    caughtUp.release();
  }

  /** Counts its waits and reads no clock, so that a suspended sweep loses nothing. */
  private boolean await() throws InterruptedException {
    for (int tenths = 0; tenths < 10 * PATIENCE_SECONDS; tenths++) {
      if (caughtUp.tryAcquire(100, TimeUnit.MILLISECONDS)) {
        return true;
      }
      if (!child.isAlive()) {
        child.waitFor();
        return false;
      }
    }
    return false;
  }
}
