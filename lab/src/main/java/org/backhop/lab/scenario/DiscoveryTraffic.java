package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.Time;
import org.backhop.api.text.Spelling;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.NodePlan;
import org.backhop.contract.run.Outage;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.run.UdpPlan;
import org.backhop.contract.v1.Setting;
import org.backhop.lab.input.Value;

/**
 * Separate route discoveries, as in Clausen et al., §6. The run is cut into equal rounds. In each,
 * one node sends a few probes to another, which echoes them, and then every node restarts, so that
 * no protocol with any parameters carries a route or a blacklist into the next round.
 */
final class DiscoveryTraffic implements TrafficType {
  static final String NAME = "discovery";

  /** AODV's wait after a reboot guards against others' old routes. Here there are none. */
  static final Setting NO_REBOOT_WAIT =
      Setting.newBuilder().setName("reboot-wait").setValue("false").build();

  /** Enough that collisions will hardly take them all, and so fake a false forward route. */
  private static final int PROBES = 5;

  private static final double PROBE_GAP_SECONDS = 0.25;
  private static final int PROBE_BYTES = 32;
  private static final long RESTART = Time.millis(100);
  private static final long SHORTEST_SEARCH = Time.seconds(3);

  /** {@code count} rounds of {@code length}, each with its first probe {@code settle} into it. */
  private record Rounds(int count, long length, long settle) {}

  static boolean isIn(Value scenario) {
    return scenario.get("traffic").oneOrMore().stream()
        .filter(Value::isMap)
        .anyMatch(entry -> NAME.equals(Spelling.canonical(entry.get("type").or("cbr").text())));
  }

  @Override
  public List<String> keys() {
    return List.of("count", "interval", "settle", "echo", "from", "to");
  }

  @Override
  public List<FlowPlan> flows(Value entry, TrafficContext context) {
    Rounds rounds = rounds(entry, context.durationNs());
    List<FlowPlan> flows = new ArrayList<>();
    for (Connection.Ends ends : Connection.ends(entry, rounds.count(), context)) {
      long start = flows.size() * rounds.length() + rounds.settle();
      UdpPlan probes =
          context.packets().periodic(entry, start, Time.NEVER, PROBE_GAP_SECONDS, PROBES, null);
      flows.add(
          FlowPlan.newBuilder()
              .setFrom(ends.from())
              .setTo(ends.to())
              .setSizeBytes(PROBE_BYTES)
              .setUdp(probes.toBuilder().setEcho(entry.get("echo").or("true").flag()))
              .build());
    }
    return flows;
  }

  @Override
  public boolean standsAlone() {
    return true;
  }

  @Override
  public void prepare(Value entry, RunPlan.Builder plan) {
    Rounds rounds = rounds(entry, plan.getDurationNs());
    if ((long) rounds.count() * plan.getNodesCount() > Limits.OUTAGES) {
      throw entry.error("the rounds pass the limit of " + Limits.OUTAGES + " restarts of a node");
    }
    plan.getAgentBuilder().setTraceDiscoveries(true);
    for (NodePlan.Builder node : plan.getNodesBuilderList()) {
      if (node.getOutagesCount() > 0) {
        throw entry.error("restarts every node between discoveries, so there can be no outages");
      }
      for (int round = 1; round < rounds.count(); round++) {
        long start = round * rounds.length();
        node.addOutages(Outage.newBuilder().setFromNs(start - RESTART).setUntilNs(start));
      }
    }
  }

  private static Rounds rounds(Value entry, long duration) {
    entry.atMostOneOf("count", "interval");
    Value count = entry.get("count");
    long settle = entry.get("settle").or("5s").nanos();
    long length =
        count.isPresent()
            ? duration / count.integer(1, Limits.FLOWS)
            : Math.min(duration, entry.get("interval").or("30s").nanos());
    if (length - settle < SHORTEST_SEARCH) {
      throw entry.error(
          "a round of %s is too short: it needs %s to settle and at least %s to search"
              .formatted(Time.format(length), Time.format(settle), Time.format(SHORTEST_SEARCH)));
    }
    if (duration / length > Limits.FLOWS) {
      throw entry.error("the duration holds more than the limit of " + Limits.FLOWS + " rounds");
    }
    return new Rounds((int) (duration / length), length, settle);
  }
}
