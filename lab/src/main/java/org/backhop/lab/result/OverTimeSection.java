package org.backhop.lab.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.backhop.api.Time;
import org.backhop.contract.run.Period;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.output.Csv;
import org.backhop.lab.output.Json;
import org.backhop.lab.scenario.Scenario;

/** Delivery and throughput in each period of the run. */
public final class OverTimeSection implements ResultSection {
  static final String OVER_TIME = "over_time";

  private static final List<String> COLUMNS =
      List.of("from_s", "until_s", "generated", "delivered", "delivery_ratio", "throughput_bps");

  @Override
  public void addTo(JsonObject record, Scenario scenario, RunOutcome outcome) {
    addTo(record, outcome.getOverTimeList());
  }

  static void addTo(JsonObject record, List<Period> periods) {
    JsonArray rows = new JsonArray();
    for (Period period : periods) {
      double seconds = Time.toSeconds(period.getUntilNs() - period.getFromNs());
      JsonObject row = new JsonObject();
      row.addProperty("from_s", Time.toSeconds(period.getFromNs()));
      row.addProperty("until_s", Time.toSeconds(period.getUntilNs()));
      row.addProperty("generated", period.getGenerated());
      row.addProperty("delivered", period.getDelivered());
      row.addProperty("delivery_ratio", Json.ratio(period.getDelivered(), period.getGenerated()));
      row.addProperty(
          "throughput_bps", Json.ratio(8.0 * (double) period.getArrivedBytes(), seconds));
      rows.add(row);
    }
    record.add(OVER_TIME, rows);
  }

  /** A record's periods as a table. */
  public static Csv table(JsonObject record) {
    Csv table = new Csv(COLUMNS);
    for (JsonElement row : record.getAsJsonArray(OVER_TIME)) {
      table.row(COLUMNS.stream().map(column -> cell(row.getAsJsonObject(), column)).toList());
    }
    return table;
  }

  private static String cell(JsonObject row, String column) {
    Double value = Json.number(row, column);
    return value == null ? "" : Csv.number(value);
  }
}
