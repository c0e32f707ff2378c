package org.backhop.lab.result;

import com.google.gson.JsonObject;
import java.util.List;
import org.backhop.api.Time;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.scenario.Scenario;

/** Makes the result record. It holds nothing that differs between repeats, such as wall time. */
public final class ResultRecord {
  /** Raised only when a key changes its meaning. */
  public static final int FORMAT = 1;

  /** The protocol's metrics come last, so that their names can give way to all others. */
  private static final List<ResultSection> SECTIONS =
      List.of(
          new WarmUpSection(),
          new DeliverySection(),
          new DelaySection(),
          new OverheadSection(),
          new ChannelSection(),
          new EnergySection(),
          new DesignSection(),
          new RolesSection(),
          new FlowsSection(),
          new OverTimeSection(),
          new DiscoverySection(),
          new MetricsSection());

  private ResultRecord() {}

  public static JsonObject of(Scenario scenario, RunOutcome outcome) {
    RunPlan plan = scenario.plan();
    if (outcome.getFlowsCount() != plan.getFlowsCount()) {
      throw new RunFailedException(
          "the simulator reported %d flows of %d"
              .formatted(outcome.getFlowsCount(), plan.getFlowsCount()));
    }
    JsonObject record = new JsonObject();
    record.addProperty("format", FORMAT);
    record.addProperty("simulator", outcome.getSimulator());
    record.addProperty("protocol", plan.getProtocol());
    record.addProperty("seed", plan.getSeed());
    record.addProperty("nodes", plan.getNodesCount());
    record.addProperty("duration_s", Time.toSeconds(plan.getDurationNs()));
    record.addProperty("fingerprint", outcome.getFingerprint());
    Scenario asRun = scenario.asRun(outcome);
    SECTIONS.forEach(section -> section.addTo(record, asRun, outcome));
    return record;
  }

  /** A few lines for a person to read. */
  public static String summary(JsonObject record) {
    TextTable table = new TextTable("  ");
    SECTIONS.forEach(section -> section.summarise(record, table));
    table.row("Fingerprint", record.get("fingerprint").getAsString());
    return "%s in %s: %s, %s s, seed %s\n%s"
        .formatted(
            record.get("protocol").getAsString(),
            record.get("simulator").getAsString(),
            Numbers.count(record.get("nodes").getAsLong(), "node"),
            Numbers.brief(record.get("duration_s").getAsDouble(), 9),
            record.get("seed"),
            table);
  }
}
