package org.backhop.lab.result;

import com.google.gson.JsonObject;
import org.backhop.api.Time;
import org.backhop.contract.run.DelaySpread;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** What a mean delay hides: the few packets that waited for a route make up most of it. */
final class DelaySection implements ResultSection {
  private static final String MEDIAN = "median_delay_s";
  private static final String P95 = "p95_delay_s";
  private static final String JITTER = "jitter_s";

  @Override
  public void addTo(JsonObject record, Scenario scenario, RunOutcome outcome) {
    addTo(record, outcome.hasDelaySpread() ? outcome.getDelaySpread() : null);
  }

  static void addTo(JsonObject record, @Nullable DelaySpread spread) {
    record.addProperty(MEDIAN, spread == null ? null : Time.toSeconds(spread.getMedianNs()));
    record.addProperty(P95, spread == null ? null : Time.toSeconds(spread.getP95Ns()));
    record.addProperty(
        JITTER,
        spread == null || !spread.hasJitterNs() ? null : Time.toSeconds(spread.getJitterNs()));
  }

  @Override
  public void summarise(JsonObject record, TextTable summary) {
    Double median = Json.number(record, MEDIAN);
    Double p95 = Json.number(record, P95);
    Double jitter = Json.number(record, JITTER);
    if (median != null && p95 != null) {
      summary.row(
          "Delays",
          "median %s, 95th percentile %s%s"
              .formatted(
                  Numbers.millis(median),
                  Numbers.millis(p95),
                  jitter == null ? "" : ", jitter " + Numbers.millis(jitter)));
    }
  }
}
