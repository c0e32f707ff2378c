package org.backhop.lab.scenario;

import java.util.Comparator;
import java.util.List;
import org.backhop.contract.run.NodePlan;
import org.backhop.contract.run.Outage;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.input.Value;

/** Reads {@code outages}: the times during which nodes are off. */
final class OutageKeys {
  private OutageKeys() {}

  static void addTo(RunPlan.Builder plan, Value outages) {
    List<Value> entries = outages.items();
    entries.forEach(entry -> entry.allowKeys("node", "start", "stop"));
    for (Value entry : entries.stream().sorted(Comparator.comparing(OutageKeys::start)).toList()) {
      NodePlan.Builder node =
          plan.getNodesBuilder(Values.node(entry.get("node"), plan.getNodesCount()));
      long start = start(entry);
      Value stop = entry.get("stop");
      long until = plan.getDurationNs();
      if (stop.isPresent()) {
        stop.require(stop.nanos() > start, "later than start");
        until = Math.min(until, stop.nanos());
      }
      if (start >= plan.getDurationNs()) {
        continue;
      }
      int count = node.getOutagesCount();
      if (count > 0 && start <= node.getOutages(count - 1).getUntilNs()) {
        throw entry.error("overlaps or touches another outage of this node; make them one");
      }
      node.addOutages(Outage.newBuilder().setFromNs(start).setUntilNs(until));
    }
  }

  private static long start(Value entry) {
    return entry.get("start").or("0s").nanos();
  }
}
