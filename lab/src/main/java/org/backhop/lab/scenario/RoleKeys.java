package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.backhop.api.text.Quantity;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.RolePlan;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.NodeNumbers;
import org.backhop.lab.network.Seeds;

/** Reads which nodes take each of the {@code roles}. {@link ProtocolKeys} reads what they run. */
final class RoleKeys {
  static final List<String> KEYS = List.of("nodes", "share", "among", "protocol", "parameters");

  private RoleKeys() {}

  /**
   * Nodes that are named come first, and the shares are drawn from the rest. The plan must have its
   * flows.
   *
   * @param roles what each entry's nodes run
   */
  static void addTo(
      RunPlan.Builder plan,
      NodeNumbers numbers,
      Value key,
      List<RolePlan> roles,
      List<String> notes) {
    List<Value> entries = key.items();
    for (int i = 0; i < entries.size(); i++) {
      check(entries.get(i));
      for (Value number : entries.get(i).get("nodes").oneOrMore()) {
        int node = numbers.index(number);
        if (plan.getNodes(node).hasRole()) {
          throw number.error("node " + number.text() + " has a role already");
        }
        plan.getNodesBuilder(node).setRole(roles.get(i));
      }
    }
    for (int i = 0; i < entries.size(); i++) {
      Value entry = entries.get(i);
      List<Integer> free = freeNodesInRandomOrder(plan, entry.get("among"));
      for (int node :
          free.subList(0, countOf(entry.get("share"), numbers.count(), free.size(), notes))) {
        plan.getNodesBuilder(node).setRole(roles.get(i));
      }
    }
  }

  private static void check(Value entry) {
    entry.atMostOneOf("nodes", "share");
    entry.atMostOneOf("nodes", "among");
    if (!entry.get("nodes").isPresent() && !entry.get("share").isPresent()) {
      throw entry.error("a role needs nodes, such as [4], or a share of them, such as 0.1");
    }
    if (!entry.get("protocol").isPresent() && !entry.get("parameters").isPresent()) {
      throw entry.error("a role needs a protocol or parameters");
    }
  }

  /** The order is the seed's alone, so a larger share has all the nodes of a smaller one. */
  private static List<Integer> freeNodesInRandomOrder(RunPlan.Builder plan, Value among) {
    List<Integer> nodes =
        new ArrayList<>(IntStream.range(0, plan.getNodesCount()).boxed().toList());
    Collections.shuffle(nodes, Seeds.stream(plan.getSeed(), "roles"));
    nodes.removeIf(node -> plan.getNodes(node).hasRole());
    if (among.or("all").choice("value", List.of("all", "relays")).equals("relays")) {
      for (FlowPlan flow : plan.getFlowsList()) {
        nodes.removeAll(List.of(flow.getFrom(), flow.getTo()));
      }
    }
    return nodes;
  }

  private static int countOf(Value share, int all, int free, List<String> notes) {
    double fraction = share.or("0").quantity(Quantity.FRACTION, 0, 1);
    int count = (int) Math.round(fraction * all);
    if (count > free) {
      throw share.error(
          "this is "
              + count
              + " of the "
              + all
              + " nodes, and only "
              + free
              + " are left to draw from");
    }
    if (count == 0 && fraction > 0) {
      notes.add(share.key() + " comes to none of the " + all + " nodes");
    }
    return count;
  }
}
