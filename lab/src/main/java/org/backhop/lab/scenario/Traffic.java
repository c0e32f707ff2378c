package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.NodeNumbers;

/** Reads {@code traffic}, handing each entry to its type. */
final class Traffic {
  private Traffic() {}

  /** An entry with no {@code type} is of type {@code file} if it has that key, else {@code cbr}. */
  private static Map<String, TrafficType> types() {
    Map<String, TrafficType> types = new LinkedHashMap<>();
    types.put("cbr", new CbrTraffic());
    types.put("poisson", new PoissonTraffic());
    types.put("on-off", new OnOffTraffic());
    types.put(DiscoveryTraffic.NAME, new DiscoveryTraffic());
    types.put("tcp", new TcpTraffic());
    types.put("file", new FileTraffic());
    return types;
  }

  /** Adds the flows to the plan, and returns the type of each. */
  static List<String> addTo(
      RunPlan.Builder plan, NodeNumbers numbers, Value traffic, List<String> notes) {
    Map<String, TrafficType> types = types();
    PacketTimes packets = new PacketTimes(plan.getDurationNs());
    List<String> flowTypes = new ArrayList<>();
    List<Value> entries = traffic.oneOrMore();
    for (int i = 0; i < entries.size(); i++) {
      Value entry = entries.get(i);
      String implied = entry.get("file").isPresent() ? "file" : "cbr";
      String name = entry.get("type").or(implied).choice("traffic type", types.keySet());
      TrafficType type = Objects.requireNonNull(types.get(name));
      if (type.standsAlone() && entries.size() > 1) {
        throw entry.error("traffic of type " + name + " cannot be mixed with other entries");
      }
      List<String> keys = new ArrayList<>(List.of("type"));
      keys.addAll(type.keys());
      List<FlowPlan> flows =
          type.flows(entry.allowKeys(keys), new TrafficContext(plan, numbers, i, packets, notes));
      if (plan.getFlowsCount() + flows.size() > Limits.FLOWS) {
        throw entry.error("the traffic passes the limit of " + Limits.FLOWS + " flows");
      }
      type.prepare(entry, plan);
      plan.addAllFlows(flows);
      flowTypes.addAll(Collections.nCopies(flows.size(), name));
    }
    return List.copyOf(flowTypes);
  }
}
