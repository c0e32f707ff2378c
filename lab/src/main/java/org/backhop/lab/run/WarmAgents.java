package org.backhop.lab.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.backhop.contract.run.RunOutcome;

/**
 * The JVMs that a sweep keeps from run to run, one for each run that is under way. A JVM whose run
 * failed is never used again, so a failure costs only that run.
 */
public final class WarmAgents implements AutoCloseable {
  /** The launcher's first argument for such a JVM. */
  public static final String COMMAND = "sweep-worker";

  /**
   * The optimising compiler takes about ten seconds of CPU in each JVM, and then halves Java's
   * time. A sweep that has already spent this long in Java, for each JVM, should gain by it.
   */
  private static final long WORTH_OPTIMISING = TimeUnit.SECONDS.toNanos(20);

  private final Installation installation;
  private final List<Path> plugins;
  private final int most;
  private final Queue<WarmAgent> idle = new ConcurrentLinkedQueue<>();
  private final AtomicLong busyNanos = new AtomicLong();

  /** None starts until a run needs it. {@code most} is the number of runs at a time. */
  public WarmAgents(Installation installation, List<Path> plugins, int most) {
    this.installation = installation;
    this.plugins = plugins;
    this.most = most;
  }

  /** What a run does with its agent. */
  interface Use {
    RunOutcome of(WarmAgent agent) throws IOException, InterruptedException;
  }

  RunOutcome lend(Use use) throws IOException, InterruptedException {
    WarmAgent agent = take();
    boolean sound = false;
    try {
      RunOutcome outcome = use.of(agent);
      busyNanos.addAndGet(outcome.getAgent().getBusyWallNs());
      sound = true;
      return outcome;
    } finally {
      if (sound) {
        idle.add(agent);
      } else {
        agent.close();
      }
    }
  }

  @Override
  public void close() throws IOException {
    for (WarmAgent agent; (agent = idle.poll()) != null; ) {
      agent.close();
    }
  }

  private WarmAgent take() throws IOException, InterruptedException {
    boolean optimising = busyNanos.get() > most * WORTH_OPTIMISING;
    WarmAgent agent = idle.poll();
    if (agent != null) {
      if (agent.isAlive() && agent.isOptimising() == optimising) {
        return agent;
      }
      agent.close();
    }
    return WarmAgent.start(installation, plugins, optimising);
  }
}
