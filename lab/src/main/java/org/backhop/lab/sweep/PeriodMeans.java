package org.backhop.lab.sweep;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.backhop.lab.output.Csv;
import org.backhop.lab.output.Json;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;

/** The records' series over time, as means over the seeds. */
final class PeriodMeans {
  /** In the record, and under an experiment's {@code plot}. */
  static final String KEY = "over_time";

  /** Written as an axis shows it. A period stands at its middle. */
  private static final String TIME = "simulated time (s)";

  private static final List<String> METRICS = List.of("delivery_ratio", "throughput_bps");

  private PeriodMeans() {}

  /** A grid with the varied keys and then the time. It has no cell if no run has the series. */
  static Grid of(Results results) throws IOException {
    List<Grid.Cell> cells = new ArrayList<>();
    for (Point point : results.experiment().points()) {
      ListMultimap<Double, JsonObject> byMiddle =
          MultimapBuilder.treeKeys().arrayListValues().build();
      for (int seed : results.experiment().seeds()) {
        for (JsonElement each : periods(results.row(point.settings(), seed))) {
          JsonObject period = each.getAsJsonObject();
          byMiddle.put((number(period, "from_s") + number(period, "until_s")) / 2, period);
        }
      }
      for (double middle : byMiddle.keySet()) {
        Map<String, Estimate> means = new HashMap<>();
        for (String metric : METRICS) {
          double[] samples =
              byMiddle.get(middle).stream().mapToDouble(period -> number(period, metric)).toArray();
          means.put(metric, Estimate.of(samples));
        }
        cells.add(new Grid.Cell(and(point.settings().values(), Csv.number(middle)), means));
      }
    }
    return new Grid(and(results.experiment().keys(), TIME), cells);
  }

  /** Read from the run's file, since a sweep keeps only the single values of its many records. */
  private static JsonArray periods(Optional<Results.Row> row) throws IOException {
    Optional<JsonObject> run =
        row.isPresent() ? RunStore.parse(row.get().file()) : Optional.empty();
    return run.map(stored -> stored.getAsJsonObject("result"))
        .map(record -> record.getAsJsonArray(KEY))
        .orElseGet(JsonArray::new);
  }

  private static double number(JsonObject period, String key) {
    return Objects.requireNonNullElse(Json.number(period, key), Double.NaN);
  }

  private static List<String> and(Collection<String> first, String last) {
    return Stream.concat(first.stream(), Stream.of(last)).toList();
  }
}
