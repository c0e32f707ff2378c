package org.backhop.lab.result;

import com.google.gson.JsonObject;
import java.util.LongSummaryStatistics;
import org.backhop.api.Metrics;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.v1.Metric;
import org.backhop.lab.network.FalseBreaks;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The signs of congestion: how busy the channel was, and the breaks of links that were there. */
final class ChannelSection implements ResultSection {
  static final String BUSY = "channel_busy";
  static final String BUSIEST = "channel_busy_max";
  static final String FALSE_BREAKS = "false_breaks";
  static final String FADING = "fading_m";

  @Override
  public void addTo(JsonObject record, Scenario scenario, RunOutcome outcome) {
    RunPlan plan = scenario.plan();
    LongSummaryStatistics busy =
        outcome.getBusyNsList().stream().mapToLong(Long::longValue).summaryStatistics();
    double span = (double) plan.getDurationNs() - plan.getWarmUpNs();
    boolean measured = busy.getCount() > 0;
    record.addProperty(BUSY, measured ? busy.getAverage() / span : null);
    record.addProperty(BUSIEST, measured ? (double) busy.getMax() / span : null);
    record.addProperty(FALSE_BREAKS, falseBreaks(plan, outcome));
    if (plan.getRadio().getNakagamiM() > 0) {
      record.addProperty(FADING, plan.getRadio().getNakagamiM());
    }
  }

  /** Null unless the protocol named the next hop of every break that it counted. */
  private static @Nullable Long falseBreaks(RunPlan plan, RunOutcome outcome) {
    long counted =
        outcome.getAgent().getMetricsList().stream()
            .filter(metric -> metric.getName().equals(Metrics.ROUTE_BREAKS))
            .mapToLong(Metric::getCount)
            .sum();
    return outcome.hasAgent() && counted == outcome.getAgent().getBreaksCount()
        ? FalseBreaks.among(outcome.getAgent().getBreaksList(), plan)
        : null;
  }

  @Override
  public void summarise(JsonObject record, TextTable summary) {
    Double mean = Json.number(record, BUSY);
    Double most = Json.number(record, BUSIEST);
    if (mean != null && most != null) {
      summary.row(
          "Channel",
          "busy %s of the time, and %s at the busiest node"
              .formatted(Numbers.percent(mean), Numbers.percent(most)));
    }
  }
}
