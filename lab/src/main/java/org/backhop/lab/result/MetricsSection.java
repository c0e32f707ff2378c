package org.backhop.lab.result;

import com.google.gson.JsonObject;
import java.util.List;
import org.backhop.api.Metrics;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.v1.Metric;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What the protocols counted or observed: whole under {@code metrics}, and at the top level as each
 * counter's value and each observation's mean.
 */
final class MetricsSection implements ResultSection {
  /** Always in the record: zero if never counted, and null for a baseline, which cannot tell. */
  private static final List<String> STANDARD =
      List.of(
          Metrics.ROUTE_DISCOVERIES,
          Metrics.SEARCH_FAILURES,
          Metrics.ROUTE_BREAKS,
          Metrics.MALFORMED_PACKETS);

  @Override
  public void addTo(JsonObject record, Scenario scenario, RunOutcome outcome) {
    addTo(record, outcome);
  }

  static void addTo(JsonObject record, RunOutcome outcome) {
    JsonObject metrics = new JsonObject();
    record.add("metrics", metrics);
    JsonObject single = new JsonObject();
    STANDARD.forEach(name -> single.addProperty(name, outcome.hasAgent() ? (Long) 0L : null));
    for (Metric metric : outcome.getAgent().getMetricsList()) {
      if (metric.getObserved()) {
        metrics.add(metric.getName(), observations(metric));
        single.addProperty("mean_" + metric.getName(), mean(metric));
      } else {
        metrics.addProperty(metric.getName(), metric.getCount());
        single.addProperty(metric.getName(), metric.getCount());
      }
    }
    single
        .asMap()
        .forEach((name, value) -> record.add(record.has(name) ? "protocol_" + name : name, value));
  }

  private static JsonObject observations(Metric metric) {
    JsonObject observed = new JsonObject();
    observed.addProperty("count", metric.getCount());
    observed.addProperty("mean", mean(metric));
    observed.addProperty("min", metric.getMin());
    observed.addProperty("max", metric.getMax());
    return observed;
  }

  private static @Nullable Double mean(Metric metric) {
    return Json.ratio(metric.getSum(), metric.getCount());
  }

  @Override
  public void summarise(JsonObject record, TextTable summary) {
    Double discoveries = Json.number(record, Metrics.ROUTE_DISCOVERIES);
    if (discoveries != null && discoveries > 0) {
      Double feigned = Json.number(record, ChannelSection.FALSE_BREAKS);
      summary.row(
          "Routes",
          "%s sought, %s not found, %s broken%s"
              .formatted(
                  record.get(Metrics.ROUTE_DISCOVERIES),
                  record.get(Metrics.SEARCH_FAILURES),
                  record.get(Metrics.ROUTE_BREAKS),
                  feigned == null || feigned == 0
                      ? ""
                      : " (" + feigned.longValue() + " on links that still existed)"));
    }
  }
}
