package org.backhop.lab.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.scenario.Scenario;

/** Each flow's own counts, in the scenario's order. */
final class FlowsSection implements ResultSection {
  @Override
  public void addTo(JsonObject record, Scenario scenario, RunOutcome outcome) {
    JsonArray flows = new JsonArray();
    for (int i = 0; i < outcome.getFlowsCount(); i++) {
      FlowPlan plan = scenario.plan().getFlows(i);
      JsonObject flow = new JsonObject();
      flow.addProperty("from", scenario.numbers().number(plan.getFrom()));
      flow.addProperty("to", scenario.numbers().number(plan.getTo()));
      flow.addProperty("transport", plan.hasTcp() ? "tcp" : "udp");
      DeliverySection.addCounts(flow, List.of(outcome.getFlows(i)));
      DelaySection.addTo(
          flow, outcome.getFlows(i).hasDelaySpread() ? outcome.getFlows(i).getDelaySpread() : null);
      flows.add(flow);
    }
    record.add("flows", flows);
  }
}
