package org.backhop.lab.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.backhop.api.Time;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlanOrBuilder;

/**
 * The JVMs that a sweep keeps from run to run, one for each run that is under way. A JVM whose run
 * failed is never used again, so a failure costs only that run.
 */
public final class WarmAgents implements AutoCloseable {
  /** The launcher's first argument for such a JVM. */
  public static final String COMMAND = "sweep-worker";

  /**
   * Each turn between two processes costs up to 70 µs on a virtual machine, and a new JVM inside
   * the simulator about a second. Past this many turns, the new one is cheaper.
   */
  private static final double MOST_TURNS = 15_000;

  private static final int TURNS_PER_PACKET = 5;
  private static final int TURNS_PER_NODE_SECOND = 3;
  private static final int TURNS_PER_TCP_SECOND = 500;

  private final Installation installation;
  private final List<Path> plugins;
  private final Queue<WarmAgent> idle = new ConcurrentLinkedQueue<>();

  /** None starts until a run needs it. */
  public WarmAgents(Installation installation, List<Path> plugins) {
    this.installation = installation;
    this.plugins = plugins;
  }

  /** Whether a run is short enough to gain. It is a rough guess, and changes no result. */
  static boolean suit(RunPlanOrBuilder plan) {
    double seconds = Time.toSeconds(plan.getDurationNs());
    double turns = TURNS_PER_NODE_SECOND * plan.getNodesCount() * seconds;
    for (FlowPlan flow : plan.getFlowsList()) {
      turns +=
          flow.hasTcp()
              ? TURNS_PER_TCP_SECOND * seconds
              : TURNS_PER_PACKET * flow.getUdp().getTimesNsCount();
    }
    return turns <= MOST_TURNS;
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
    WarmAgent agent = idle.poll();
    if (agent != null) {
      if (agent.isAlive()) {
        return agent;
      }
      agent.close();
    }
    return WarmAgent.start(installation, plugins);
  }
}
