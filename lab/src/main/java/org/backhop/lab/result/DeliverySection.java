package org.backhop.lab.result;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.backhop.api.Time;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.network.Ceiling;
import org.backhop.lab.network.LinkGraph;
import org.backhop.lab.network.Network;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** What became of the applications' packets, and what the topology would have allowed. */
final class DeliverySection implements ResultSection {
  static final String SILENT_TCP = "tcp_flows_unconnected";
  static final String ONE_WAY = "one_way_link_share";

  private static final String DELIVERED = PacketFate.DELIVERED.key();

  @Override
  public void addTo(JsonObject record, Scenario scenario, RunOutcome outcome) {
    List<FlowOutcome> flows = outcome.getFlowsList();
    addCounts(record, flows);
    long generated = sum(flows, FlowOutcome::getGenerated);
    long delivered = sum(flows, FlowOutcome::getDelivered);
    record.addProperty("goodput", Json.ratio(delivered, sum(flows, FlowOutcome::getLeftSource)));
    record.addProperty(
        "throughput_bps",
        8
            * sum(flows, FlowOutcome::getDeliveredBytes)
            / WarmUpSection.measuredSeconds(scenario.plan()));
    Ceiling ceiling = Ceiling.of(scenario.plan(), outcome);
    record.addProperty("ceiling_two_way", ceiling.twoWayRatio());
    record.addProperty("ceiling_any_links", ceiling.anyLinksRatio());
    RebootCost.addTo(record, scenario.plan(), outcome, ceiling);
    record.addProperty(ONE_WAY, oneWayShare(scenario.plan()));
    if (scenario.plan().getFlowsList().stream().anyMatch(flow -> flow.hasTcp())) {
      record.addProperty("tcp_segments_sent", sum(flows, FlowOutcome::getSegmentsSent));
      record.addProperty("tcp_segments_received", sum(flows, FlowOutcome::getSegmentsReceived));
      record.addProperty(SILENT_TCP, unconnected(scenario.plan(), flows));
    }
    record.add("fates", fates(outcome, generated, delivered));
  }

  private static long unconnected(RunPlan plan, List<FlowOutcome> flows) {
    return IntStream.range(0, flows.size())
        .filter(i -> plan.getFlows(i).hasTcp() && flows.get(i).getGenerated() == 0)
        .filter(i -> flows.get(i).getGeneratedInWarmUp() == 0)
        .filter(i -> plan.getFlows(i).getTcp().getStartNs() < plan.getDurationNs())
        .count();
  }

  /** Of the pairs of nodes with a link at the middle of the measured time. */
  private static @Nullable Double oneWayShare(RunPlan plan) {
    LinkGraph links = Network.of(plan).linksAt((plan.getWarmUpNs() + plan.getDurationNs()) / 2);
    int twoWay = links.twoWay().linkCount();
    int oneWay = links.linkCount() - twoWay;
    return Json.ratio(oneWay, oneWay + twoWay / 2.0);
  }

  /** The keys that the whole run and each flow have alike. */
  static void addCounts(JsonObject record, List<FlowOutcome> flows) {
    long generated = sum(flows, FlowOutcome::getGenerated);
    long delivered = sum(flows, FlowOutcome::getDelivered);
    double delays = flows.stream().mapToDouble(flow -> Time.toSeconds(flow.getDelaySumNs())).sum();
    record.addProperty("generated", generated);
    record.addProperty("left_source", sum(flows, FlowOutcome::getLeftSource));
    record.addProperty(DELIVERED, delivered);
    record.addProperty("delivered_bytes", sum(flows, FlowOutcome::getDeliveredBytes));
    record.addProperty("delivery_ratio", Json.ratio(delivered, generated));
    record.addProperty("mean_delay_s", Json.ratio(delays, delivered));
    record.addProperty("mean_hops", Json.ratio(sum(flows, FlowOutcome::getHopSum), delivered));
  }

  static long sum(List<FlowOutcome> flows, ToLongFunction<FlowOutcome> count) {
    return flows.stream().mapToLong(count).sum();
  }

  /** No record is better than one that contradicts itself. */
  private static JsonObject fates(RunOutcome outcome, long generated, long delivered) {
    Map<String, Long> counts = new TreeMap<>();
    outcome
        .getFatesList()
        .forEach(fate -> counts.merge(fate.getName(), fate.getPackets(), Long::sum));
    long total = counts.values().stream().mapToLong(Long::longValue).sum();
    if (total != generated || counts.getOrDefault(DELIVERED, 0L) != delivered) {
      throw new RunFailedException(
          "the simulator's counts disagree: %d packets generated and %d delivered, but the fates are %s"
              .formatted(generated, delivered, counts));
    }
    JsonObject fates = new JsonObject();
    fates.addProperty(DELIVERED, delivered);
    counts.forEach(
        (name, packets) -> {
          if (packets > 0) {
            fates.addProperty(name, packets);
          }
        });
    return fates;
  }

  @Override
  public void summarise(JsonObject record, TextTable summary) {
    Double ratio = Json.number(record, "delivery_ratio");
    if (ratio == null) {
      summary.row("Delivered", "nothing: no packet was generated before the run ended");
      Shortfall.explain(record).ifPresent(sentence -> summary.row("Why", sentence));
      return;
    }
    summary.row(
        "Delivered",
        "%s of %s packets (%s)"
            .formatted(record.get(DELIVERED), record.get("generated"), Numbers.percent(ratio)));
    Double twoWay = Json.number(record, "ceiling_two_way");
    Double anyLinks = Json.number(record, "ceiling_any_links");
    if (twoWay != null && anyLinks != null) {
      summary.row(
          "Ceiling",
          "%s over two-way links, %s with one-way links too%s"
              .formatted(
                  Numbers.percent(twoWay),
                  Numbers.percent(anyLinks),
                  record.has(ChannelSection.FADING) ? " (by mean power)" : ""));
    }
    String others =
        record.getAsJsonObject("fates").entrySet().stream()
            .filter(fate -> !fate.getKey().equals(DELIVERED))
            .sorted(Comparator.comparingLong(fate -> -fate.getValue().getAsLong()))
            .map(fate -> fate.getValue() + " " + PacketFate.inWords(fate.getKey()))
            .collect(joining(", "));
    if (!others.isEmpty()) {
      summary.row("The rest", others);
    }
    Shortfall.explain(record).ifPresent(sentence -> summary.row("Why", sentence));
    Double delay = Json.number(record, "mean_delay_s");
    Double hops = Json.number(record, "mean_hops");
    if (delay != null && hops != null) {
      summary.row("Mean delay", Numbers.millis(delay));
      summary.row("Mean hops", Numbers.brief(hops, 3));
    }
  }
}
