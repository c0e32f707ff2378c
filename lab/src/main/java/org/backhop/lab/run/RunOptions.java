package org.backhop.lab.run;

import java.nio.file.Path;
import java.util.List;
import org.backhop.contract.run.AgentPlan;
import org.backhop.contract.run.RunPlan;

/**
 * How to carry out a scenario. Nothing here changes its result.
 *
 * @param ownAgent starts a gRPC agent for this run alone
 * @param extras merged into the plan: a running agent's address, a log filter, files to write
 */
public record RunOptions(List<Path> plugins, boolean ownAgent, RunPlan extras) {
  public static RunOptions inProcess(List<Path> plugins) {
    return new RunOptions(plugins, false, RunPlan.getDefaultInstance());
  }

  public static RunOptions overGrpc(List<Path> plugins) {
    return new RunOptions(plugins, true, RunPlan.getDefaultInstance());
  }

  RunPlan.Builder complete(RunPlan plan, Installation installation) {
    RunPlan.Builder complete = plan.toBuilder().mergeFrom(extras);
    AgentPlan.Builder agent = complete.getAgentBuilder();
    if (!ownAgent && agent.getAddress().isEmpty()) {
      agent.setJar(installation.jar().toString()).setJavaHome(Installation.javaHome().toString());
      plugins.forEach(plugin -> agent.addPlugins(plugin.toAbsolutePath().toString()));
    }
    return complete;
  }
}
