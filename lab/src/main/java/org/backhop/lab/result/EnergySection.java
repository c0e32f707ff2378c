package org.backhop.lab.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.backhop.api.Time;
import org.backhop.contract.run.BatteryOutcome;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.scenario.Scenario;

/** What the radios drew from their batteries, if they had any, and who died of it. */
final class EnergySection implements ResultSection {
  private static final String USED = "energy_j";
  private static final String FIRST_DEATH = "first_death_s";
  private static final String DEAD = "dead_nodes";

  @Override
  public void addTo(JsonObject record, Scenario scenario, RunOutcome outcome) {
    List<BatteryOutcome> batteries = outcome.getBatteriesList();
    if (batteries.isEmpty()) {
      return;
    }
    LongSummaryStatistics deaths =
        batteries.stream()
            .filter(BatteryOutcome::hasEmptyNs)
            .mapToLong(BatteryOutcome::getEmptyNs)
            .summaryStatistics();
    record.addProperty(USED, batteries.stream().mapToDouble(BatteryOutcome::getUsedJ).sum());
    record.addProperty(FIRST_DEATH, deaths.getCount() > 0 ? Time.toSeconds(deaths.getMin()) : null);
    record.addProperty(DEAD, deaths.getCount());
    JsonArray each = new JsonArray();
    for (BatteryOutcome battery : batteries) {
      JsonObject node = new JsonObject();
      node.addProperty("node", scenario.numbers().number(each.size()));
      node.addProperty(USED, battery.getUsedJ());
      node.addProperty(
          "death_s", battery.hasEmptyNs() ? Time.toSeconds(battery.getEmptyNs()) : null);
      each.add(node);
    }
    record.add("batteries", each);
  }

  @Override
  public void summarise(JsonObject record, TextTable summary) {
    Double used = Json.number(record, USED);
    if (used == null) {
      return;
    }
    Double first = Json.number(record, FIRST_DEATH);
    String deaths =
        first == null
            ? "no battery ran out"
            : "%s died, the first at %s s"
                .formatted(
                    Numbers.count(record.get(DEAD).getAsLong(), "node"), Numbers.brief(first, 4));
    summary.row("Energy", Numbers.brief(used, 4) + " J used; " + deaths);
  }
}
