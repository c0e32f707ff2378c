package org.backhop.lab.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.contract.run.NodePlan;
import org.backhop.contract.run.RolePlan;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.scenario.Scenario;

/** Which nodes took each role, since a share's are drawn from the seed. */
final class RolesSection implements ResultSection {
  private static final String ROLES = "roles";

  @Override
  public void addTo(JsonObject record, Scenario scenario, RunOutcome outcome) {
    Map<RolePlan, JsonArray> takers = new LinkedHashMap<>();
    List<NodePlan> nodes = scenario.plan().getNodesList();
    for (int node = 0; node < nodes.size(); node++) {
      if (nodes.get(node).hasRole()) {
        takers
            .computeIfAbsent(nodes.get(node).getRole(), unused -> new JsonArray())
            .add(scenario.numbers().number(node));
      }
    }
    if (!takers.isEmpty()) {
      JsonArray roles = new JsonArray();
      takers.forEach((role, numbers) -> roles.add(describe(role, numbers)));
      record.add(ROLES, roles);
    }
  }

  private static JsonObject describe(RolePlan role, JsonArray nodes) {
    JsonObject parameters = new JsonObject();
    role.getParametersList()
        .forEach(each -> parameters.addProperty(each.getName(), each.getValue()));
    JsonObject described = new JsonObject();
    described.addProperty("protocol", role.getProtocol());
    described.add("parameters", parameters);
    described.add("nodes", nodes);
    return described;
  }

  @Override
  public void summarise(JsonObject record, TextTable summary) {
    if (record.get(ROLES) instanceof JsonArray roles) {
      for (JsonElement each : roles) {
        JsonObject role = each.getAsJsonObject();
        List<String> nodes =
            role.getAsJsonArray("nodes").asList().stream().map(JsonElement::getAsString).toList();
        String where = nodes.size() == 1 ? " on node " : " on nodes ";
        summary.row("Role", role.get("protocol").getAsString() + where + String.join(", ", nodes));
      }
    }
  }
}
