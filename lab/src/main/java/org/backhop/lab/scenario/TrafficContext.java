package org.backhop.lab.scenario;

import java.util.List;
import java.util.Random;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.network.NodeNumbers;
import org.backhop.lab.network.Seeds;

/**
 * What one entry under {@code traffic} may depend on.
 *
 * @param plan with its nodes and radio, and the flows of the entries before
 * @param entry its place in the list
 * @param notes takes what the user should know, though it is no error
 */
public record TrafficContext(
    RunPlan.Builder plan, NodeNumbers numbers, int entry, PacketTimes packets, List<String> notes) {
  public int nodes() {
    return plan.getNodesCount();
  }

  public long durationNs() {
    return plan.getDurationNs();
  }

  /** A stream for one purpose of one flow, so that no other key, flow or entry disturbs it. */
  public Random random(String purpose, int flow) {
    return Seeds.stream(plan.getSeed(), "traffic." + entry + "." + purpose, flow);
  }
}
