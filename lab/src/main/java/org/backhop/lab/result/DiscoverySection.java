package org.backhop.lab.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The metrics of Clausen et al., §6.1, for a run of {@code discovery} traffic. */
final class DiscoverySection implements ResultSection {
  private static final String ROUNDS = "discovery_rounds";
  private static final String SUCCESSES = "discovery_successes";
  private static final String RATIO = "discovery_success_ratio";
  private static final String DELAY = "discovery_mean_delay_s";
  private static final String THERE = "discovery_mean_hops_there";
  private static final String BACK = "discovery_mean_hops_back";
  private static final String FALSE_ROUTES = "false_forward_routes";

  @Override
  public void addTo(JsonObject record, Scenario scenario, RunOutcome outcome) {
    if (!scenario.flowTypes().contains("discovery")) {
      return;
    }
    RunPlan plan = scenario.plan();
    List<DiscoveryRound> rounds = DiscoveryRound.of(plan, outcome);
    long found = rounds.stream().filter(DiscoveryRound::found).count();
    // Both path lengths come from the same rounds, so that they can be compared.
    List<DiscoveryRound> measured = rounds.stream().filter(DiscoveryRound::isMeasured).toList();
    boolean echoes = plan.getFlows(0).getUdp().getEcho();
    boolean searchesKnown = outcome.getAgent().getDiscoveriesCount() > 0;
    long falseRoutes = rounds.stream().filter(DiscoveryRound::isFalseForward).count();
    double nodeSeconds = plan.getNodesCount() * WarmUpSection.measuredSeconds(plan);

    record.addProperty(ROUNDS, rounds.size());
    record.addProperty(SUCCESSES, found);
    record.addProperty(RATIO, Json.ratio(found, rounds.size()));
    record.addProperty(
        "discovery_echo_ratio", echoes ? Json.ratio(measured.size(), rounds.size()) : null);
    record.addProperty(DELAY, mean(rounds, DiscoveryRound::delaySeconds));
    record.addProperty(THERE, mean(measured, DiscoveryRound::hopsThere));
    record.addProperty(BACK, mean(measured, DiscoveryRound::hopsBack));
    record.addProperty(FALSE_ROUTES, searchesKnown ? (Long) falseRoutes : null);
    record.addProperty(
        "control_bytes_per_discovery", Json.ratio(outcome.getControlBytes(), rounds.size()));
    record.addProperty("control_bytes_per_node_s", outcome.getControlBytes() / nodeSeconds);
    JsonArray each = new JsonArray();
    rounds.forEach(round -> each.add(round.toJson(scenario.numbers())));
    record.add("discoveries", each);
  }

  private static @Nullable Double mean(
      List<DiscoveryRound> rounds, Function<DiscoveryRound, @Nullable Double> measure) {
    DoubleSummaryStatistics known = new DoubleSummaryStatistics();
    for (DiscoveryRound round : rounds) {
      Double value = measure.apply(round);
      if (value != null) {
        known.accept(value);
      }
    }
    return Json.ratio(known.getSum(), known.getCount());
  }

  @Override
  public void summarise(JsonObject record, TextTable summary) {
    Double ratio = Json.number(record, RATIO);
    if (ratio == null) {
      return;
    }
    Double delay = Json.number(record, DELAY);
    summary.row(
        "Discoveries",
        "%s of %s succeeded (%s)%s"
            .formatted(
                record.get(SUCCESSES),
                record.get(ROUNDS),
                Numbers.percent(ratio),
                delay == null ? "" : ", in " + Numbers.brief(1000 * delay, 3) + " ms on average"));
    Double there = Json.number(record, THERE);
    Double back = Json.number(record, BACK);
    if (there != null) {
      String way = back == null ? "" : ", " + Numbers.brief(back, 3) + " back";
      summary.row("Paths", Numbers.brief(there, 3) + " hops there" + way);
    }
    if (Json.number(record, FALSE_ROUTES) != null) {
      summary.row("False routes", record.get(FALSE_ROUTES).toString());
    }
  }
}
