package org.backhop.lab.scenario;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.backhop.contract.run.NodePlan;
import org.backhop.contract.run.Outage;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.imports.Downtime;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.NodeNumbers;

/** Reads {@code outages}: the times during which nodes are off. */
final class OutageKeys {
  private OutageKeys() {}

  static void addTo(RunPlan.Builder plan, NodeNumbers numbers, Value outages) {
    List<Value> entries = outages.items();
    entries.forEach(entry -> entry.allowKeys("node", "start", "stop"));
    for (Value entry : entries.stream().sorted(Comparator.comparing(OutageKeys::start)).toList()) {
      NodePlan.Builder node = plan.getNodesBuilder(numbers.index(entry.get("node")));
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

  /** Adds the times at which a file has nodes off. They may overlap each other, and others. */
  static void merge(RunPlan.Builder plan, NodeNumbers numbers, List<Downtime> downtimes) {
    Map<Integer, RangeSet<Long>> byNode = new TreeMap<>();
    for (Downtime down : downtimes) {
      int node = down.place().blame(() -> numbers.index(down.node()));
      long until = Math.max(down.fromNs(), Math.min(down.untilNs(), plan.getDurationNs()));
      byNode
          .computeIfAbsent(node, unused -> TreeRangeSet.create())
          .add(Range.closedOpen(down.fromNs(), until));
    }
    byNode.forEach(
        (index, off) -> {
          NodePlan.Builder node = plan.getNodesBuilder(index);
          for (Outage outage : node.getOutagesList()) {
            off.add(Range.closedOpen(outage.getFromNs(), outage.getUntilNs()));
          }
          node.clearOutages();
          for (Range<Long> time : off.asRanges()) {
            node.addOutages(
                Outage.newBuilder()
                    .setFromNs(time.lowerEndpoint())
                    .setUntilNs(time.upperEndpoint()));
          }
        });
  }

  private static long start(Value entry) {
    return entry.get("start").or("0s").nanos();
  }
}
