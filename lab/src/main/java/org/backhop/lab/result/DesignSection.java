package org.backhop.lab.result;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.backhop.api.Parameters;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.scenario.Scenario;

/** Whether the protocol followed its paper, or our mended design. */
final class DesignSection implements ResultSection {
  private static final String DEPARTURES = "departures";

  @Override
  public void addTo(JsonObject record, Scenario scenario, RunOutcome outcome) {
    addTo(record, outcome);
  }

  static void addTo(JsonObject record, RunOutcome outcome) {
    record.addProperty(
        "as_published", outcome.hasAgent() ? outcome.getAgent().getAsPublished() : null);
    JsonArray departures = new JsonArray();
    outcome.getAgent().getDeparturesList().forEach(departures::add);
    record.add(DEPARTURES, departures);
  }

  @Override
  public void summarise(JsonObject record, TextTable summary) {
    if (record.get(DEPARTURES) instanceof JsonArray names && !names.isEmpty()) {
      summary.row(
          "Departures",
          names.asList().stream().map(JsonElement::getAsString).collect(joining(", "))
              + " (the parameter %s turns them off)".formatted(Parameters.AS_PUBLISHED.name()));
    }
  }
}
