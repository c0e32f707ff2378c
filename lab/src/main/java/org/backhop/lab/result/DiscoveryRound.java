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
 * @param search the source's first discovery of the destination, if one ended in this round
 */
record DiscoveryRound(FlowPlan plan, FlowOutcome probes, @Nullable Discovery search) {
  /**
   * Such traffic stands alone, so every flow is a round, and they are in order of time. Those that
   * began in the warm-up are left out.
   */
  static List<DiscoveryRound> of(RunPlan plan, RunOutcome outcome) {
    List<Discovery> ended = outcome.getAgent().getDiscoveriesList();
    List<DiscoveryRound> rounds = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < plan.getFlowsCount(); i++) {
      FlowPlan flow = plan.getFlows(i);
      boolean last = i == plan.getFlowsCount() - 1;
      long until = last ? Time.NEVER : plan.getFlows(i + 1).getUdp().getTimesNs(0);
      Discovery first = null;
      for (; next < ended.size() && ended.get(next).getEndNs() < until; next++) {
        Discovery each = ended.get(next);
        if (first == null
            && each.getNode() == flow.getFrom()
            && each.getDestination() == Address.ofNode(flow.getTo()).bits()) {
          first = each;
        }
      }
      if (outcome.getFlows(i).getGeneratedInWarmUp() == 0) {
        rounds.add(new DiscoveryRound(flow, outcome.getFlows(i), first));
      }
    }
    return rounds;
  }

  /** A protocol with Hellos may know a neighbour already: the probes then arrive with no search. */
  boolean found() {
    return search == null ? probes.getDelivered() > 0 : search.getFound();
  }

  @Nullable Double delaySeconds() {
    if (search == null || !search.getFound()) {
      return null;
    }
    return Time.toSeconds(search.getEndNs() - search.getStartNs());
  }

  /** §4.1.2. A second search is no sign of one, since a collision can cause that too. */
  boolean isFalseForward() {
    return found() && probes.getDelivered() == 0;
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
