package org.backhop.lab.network;

import java.util.List;
import org.backhop.contract.run.BatteryOutcome;
import org.backhop.contract.run.NodePlan;
import org.backhop.contract.run.Outage;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;

/** The one part of a run's topology that its plan cannot know: whose battery ran out, and when. */
public final class Deaths {
  private Deaths() {}

  /** The plan, with each node off from its death to the end. */
  public static RunPlan asOutages(RunPlan plan, RunOutcome outcome) {
    if (outcome.getBatteriesList().stream().noneMatch(BatteryOutcome::hasEmptyNs)) {
      return plan;
    }
    RunPlan.Builder result = plan.toBuilder();
    for (int node = 0; node < outcome.getBatteriesCount(); node++) {
      BatteryOutcome battery = outcome.getBatteries(node);
      if (battery.hasEmptyNs()) {
        switchOff(result.getNodesBuilder(node), battery.getEmptyNs(), plan.getDurationNs());
      }
    }
    return result.build();
  }

  private static void switchOff(NodePlan.Builder node, long death, long end) {
    List<Outage> earlier =
        node.getOutagesList().stream().filter(outage -> outage.getFromNs() < death).toList();
    node.clearOutages()
        .addAllOutages(earlier)
        .addOutages(Outage.newBuilder().setFromNs(death).setUntilNs(end));
  }
}
