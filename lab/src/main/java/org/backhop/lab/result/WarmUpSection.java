package org.backhop.lab.result;

import com.google.gson.JsonObject;
import org.backhop.api.Time;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.scenario.Scenario;

/** How much of the run's start the figures leave out, and which of them could not. */
final class WarmUpSection implements ResultSection {
  private static final String WARM_UP = "warm_up_s";
  private static final String WHOLE_COUNTERS = "counters_include_warm_up";

  /** The time by which rates are divided. */
  static double measuredSeconds(RunPlan plan) {
    return Time.toSeconds(plan.getDurationNs() - plan.getWarmUpNs());
  }

  @Override
  public void addTo(JsonObject record, Scenario scenario, RunOutcome outcome) {
    long warmUp = scenario.plan().getWarmUpNs();
    record.addProperty(WARM_UP, Time.toSeconds(warmUp));
    if (outcome.hasAgent() && outcome.getAgent().getCountedFromNs() != warmUp) {
      record.addProperty(WHOLE_COUNTERS, true);
    }
  }

  @Override
  public void summarise(JsonObject record, TextTable summary) {
    Double seconds = Json.number(record, WARM_UP);
    if (seconds != null && seconds > 0) {
      summary.row(
          "Warm-up",
          "the figures leave out the first %s s%s"
              .formatted(
                  Numbers.brief(seconds, 9),
                  record.has(WHOLE_COUNTERS)
                      ? ", but for the protocol's own counters: its agent is too old for that"
                      : ""));
    }
  }
}
