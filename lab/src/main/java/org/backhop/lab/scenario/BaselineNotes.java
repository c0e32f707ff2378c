package org.backhop.lab.scenario;

import java.util.List;
import org.backhop.contract.run.RunPlanOrBuilder;

/** Where a simulator's own protocol runs with other than its stock settings, unasked. */
final class BaselineNotes {
  private BaselineNotes() {}

  static List<String> on(RunPlanOrBuilder plan) {
    boolean chosen =
        plan.getParametersList().stream()
            .anyMatch(each -> each.getName().equalsIgnoreCase("EnableHello"));
    return plan.getProtocol().equals("ns3-aodv") && !chosen
        ? List.of(
            "ns3-aodv runs with its Hellos off, though ns-3's default is on; the parameter"
                + " EnableHello chooses")
        : List.of();
  }
}
