package org.backhop.lab.result;

import com.google.gson.JsonObject;
import org.backhop.api.Metrics;
import org.backhop.api.Time;
import org.backhop.contract.run.NodePlan;
import org.backhop.contract.run.Outage;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.v1.Metric;
import org.backhop.lab.network.Ceiling;

/** What it cost that restarted nodes kept out of routing for a while, as RFC 3561 §6.13 asks. */
final class RebootCost {
  /** Packets whose ends were joined only by way of a node that was waiting. */
  static final String CUT_OFF = "cut_off_by_reboot_wait";

  private RebootCost() {}

  /** {@code ceiling} is the run's own, which takes no account of the waits. */
  static void addTo(JsonObject record, RunPlan plan, RunOutcome outcome, Ceiling ceiling) {
    for (Metric metric : outcome.getAgent().getMetricsList()) {
      if (metric.getName().equals(Metrics.REBOOT_WAIT) && metric.getObserved()) {
        RunPlan withWaits = lengthenRestarts(plan, Time.seconds(metric.getMin()));
        record.addProperty(CUT_OFF, ceiling.twoWay() - Ceiling.of(withWaits, outcome).twoWay());
      }
    }
  }

  private static RunPlan lengthenRestarts(RunPlan plan, long wait) {
    RunPlan.Builder longer = plan.toBuilder();
    for (NodePlan.Builder node : longer.getNodesBuilderList()) {
      for (Outage.Builder outage : node.getOutagesBuilderList()) {
        if (outage.getFromNs() > 0 && outage.getUntilNs() < plan.getDurationNs()) {
          outage.setUntilNs(outage.getUntilNs() + wait);
        }
      }
    }
    return longer.build();
  }
}
