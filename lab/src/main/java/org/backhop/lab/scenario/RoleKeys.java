package org.backhop.lab.scenario;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.backhop.api.text.Quantity;
import org.backhop.contract.run.RolePlan;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.NodeNumbers;
import org.backhop.lab.network.Seeds;

/** Reads which nodes take each of the {@code roles}. {@link ProtocolKeys} reads what they run. */
final class RoleKeys {
  static final List<String> KEYS = List.of("nodes", "share", "protocol", "parameters");

  private RoleKeys() {}

  /**
   * Nodes that are named come first, and the shares are drawn from the rest.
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
    Deque<Integer> free = freeNodesInRandomOrder(plan);
    for (int i = 0; i < entries.size(); i++) {
      for (int left = countOf(entries.get(i).get("share"), numbers.count(), free.size(), notes);
          left > 0;
          left--) {
        plan.getNodesBuilder(free.remove()).setRole(roles.get(i));
      }
    }
  }

  private static void check(Value entry) {
    entry.atMostOneOf("nodes", "share");
    if (!entry.get("nodes").isPresent() && !entry.get("share").isPresent()) {
      throw entry.error("a role needs nodes, such as [4], or a share of them, such as 0.1");
    }
    if (!entry.get("protocol").isPresent() && !entry.get("parameters").isPresent()) {
      throw entry.error("a role needs a protocol or parameters");
    }
  }

  /** The order is the seed's alone, so a larger share has all the nodes of a smaller one. */
  private static Deque<Integer> freeNodesInRandomOrder(RunPlan.Builder plan) {
    List<Integer> nodes =
        new ArrayList<>(IntStream.range(0, plan.getNodesCount()).boxed().toList());
    Collections.shuffle(nodes, Seeds.stream(plan.getSeed(), "roles"));
    nodes.removeIf(node -> plan.getNodes(node).hasRole());
    return new ArrayDeque<>(nodes);
  }

  private static int countOf(Value share, int all, int free, List<String> notes) {
    double fraction = share.or("0").quantity(Quantity.FRACTION, 0, 1);
    int count = (int) Math.round(fraction * all);
    if (count > free) {
      throw share.error(
          "this is " + count + " of the " + all + " nodes, and only " + free + " have no role yet");
    }
    if (count == 0 && fraction > 0) {
      notes.add(share.key() + " comes to none of the " + all + " nodes");
    }
    return count;
  }
}
