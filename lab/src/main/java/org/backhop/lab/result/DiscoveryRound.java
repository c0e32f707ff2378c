package org.backhop.lab.result;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.Time;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.v1.Discovery;
import org.backhop.lab.network.NodeNumbers;
import org.backhop.lab.output.Json;
import org.jspecify.annotations.Nullable;

/**
 * One round of {@code discovery} traffic.
 *
 * @param searches the source's discoveries of the destination that ended in this round, in order
 * @param soughtBack whether the destination had to discover the source for its echoes
 */
record DiscoveryRound(
    FlowPlan plan, FlowOutcome probes, List<Discovery> searches, boolean soughtBack) {
  /** Such traffic stands alone, so every flow is a round, and they are in order of time. */
  static List<DiscoveryRound> of(RunPlan plan, RunOutcome outcome) {
    List<Discovery> ended = outcome.getAgent().getDiscoveriesList();
    List<DiscoveryRound> rounds = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < plan.getFlowsCount(); i++) {
      FlowPlan flow = plan.getFlows(i);
      boolean last = i == plan.getFlowsCount() - 1;
      long until = last ? Time.NEVER : plan.getFlows(i + 1).getUdp().getTimesNs(0);
      List<Discovery> searches = new ArrayList<>();
      boolean soughtBack = false;
      for (; next < ended.size() && ended.get(next).getEndNs() < until; next++) {
        Discovery each = ended.get(next);
        if (each.getNode() == flow.getFrom()
            && each.getDestination() == Address.ofNode(flow.getTo()).bits()) {
          searches.add(each);
        }
        soughtBack |= each.getNode() == flow.getTo();
      }
      rounds.add(new DiscoveryRound(flow, outcome.getFlows(i), searches, soughtBack));
    }
    return rounds;
  }

  /** A protocol with Hellos may know a neighbour already: the probes then arrive with no search. */
  boolean found() {
    return searches.isEmpty() ? probes.getDelivered() > 0 : searches.get(0).getFound();
  }

  @Nullable Double delaySeconds() {
    if (searches.isEmpty() || !found()) {
      return null;
    }
    return Time.toSeconds(searches.get(0).getEndNs() - searches.get(0).getStartNs());
  }

  /**
   * The source was given a route (§4.1.2), but it carried nothing or had to be sought again. A
   * second search shows nothing if the destination's own may have disturbed the route.
   */
  boolean isFalseForward() {
    return found() && (probes.getDelivered() == 0 || (searches.size() > 1 && !soughtBack));
  }

  /** Whether a probe, and an echo if those were asked for, arrived to give a path's length. */
  boolean isMeasured() {
    return found() && (plan.getUdp().getEcho() ? probes.getEcho() : probes).getDelivered() > 0;
  }

  @Nullable Double hopsThere() {
    return Json.ratio(probes.getHopSum(), probes.getDelivered());
  }

  @Nullable Double hopsBack() {
    return Json.ratio(probes.getEcho().getHopSum(), probes.getEcho().getDelivered());
  }

  JsonObject toJson(NodeNumbers numbers) {
    JsonObject round = new JsonObject();
    round.addProperty("from", numbers.number(plan.getFrom()));
    round.addProperty("to", numbers.number(plan.getTo()));
    round.addProperty("found", found());
    round.addProperty("delay_s", delaySeconds());
    round.addProperty("false_forward", isFalseForward());
    round.addProperty("hops_there", hopsThere());
    round.addProperty("hops_back", hopsBack());
    return round;
  }
}
