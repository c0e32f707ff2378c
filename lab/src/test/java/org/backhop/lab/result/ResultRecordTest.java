package org.backhop.lab.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.backhop.api.Time;
import org.backhop.contract.run.Fate;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.v1.Metric;
import org.backhop.contract.v1.Report;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.scenario.Scenario;
import org.junit.jupiter.api.Test;

class ResultRecordTest {
  /** Node 2 is out of everyone's range. */
  private static final Scenario SCENARIO =
      Scenario.of(
          Yaml.parse(
              """
              duration: 10s
              nodes: {positions: [[0, 0], [100, 0], [900, 0]]}
              traffic:
                - {from: 0, to: 1, packets: 6, size: 100B}
                - {from: 0, to: 2, packets: 2}
              """,
              Path.of("s.yaml")));

  private final RunOutcome.Builder outcome =
      RunOutcome.newBuilder()
          .setSimulator("ns-3.37")
          .setFingerprint("abc")
          .addFlows(
              FlowOutcome.newBuilder()
                  .setGenerated(6)
                  .setLeftSource(5)
                  .setDelivered(4)
                  .setDeliveredBytes(400)
                  .setHopSum(6)
                  .setDelaySumNs(Time.seconds(1)))
          .addFlows(FlowOutcome.newBuilder().setGenerated(2))
          .addFates(Fate.newBuilder().setName("lost_on_air").setPackets(1))
          .addFates(Fate.newBuilder().setName("no_route").setPackets(3))
          .addFates(Fate.newBuilder().setName("delivered").setPackets(4))
          .setControlPackets(10)
          .setControlBytes(520)
          .setFrames(30)
          .setFrameBytes(2000);

  private JsonObject record() {
    return ResultRecord.of(SCENARIO, outcome.build());
  }

  @Test
  void derivesEachFigureFromTheCounts() {
    JsonObject record = record();
    Map.of(
            "delivery_ratio", 0.5,
            "goodput", 0.8,
            "throughput_bps", 320.0,
            "mean_delay_s", 0.25,
            "mean_hops", 1.5,
            "ceiling_two_way", 0.75,
            "normalised_routing_load", 2.5,
            "mac_overhead_bytes", 1400.0)
        .forEach(
            (key, value) -> assertThat(record.get(key).getAsDouble()).as(key).isEqualTo(value));
  }

  @Test
  void whatIsUndefinedIsNullAndNotZero() {
    JsonObject silent = record().getAsJsonArray("flows").get(1).getAsJsonObject();
    assertThat(silent.get("to").getAsInt()).isEqualTo(2);
    assertThat(silent.get("mean_hops").isJsonNull()).isTrue();
    assertThat(record().get("route_discoveries").isJsonNull()).as("of a baseline").isTrue();
    outcome.setAgent(Report.getDefaultInstance());
    assertThat(record().get("route_discoveries").getAsInt()).isZero();
  }

  @Test
  void aProtocolsMetricsNeverHideOurs() {
    outcome
        .getAgentBuilder()
        .addMetrics(Metric.newBuilder().setName("delivered").setCount(99))
        .addMetrics(Metric.newBuilder().setName("hops").setObserved(true).setCount(2).setSum(6));
    JsonObject record = record();
    assertThat(record.get("delivered").getAsInt()).isEqualTo(4);
    assertThat(record.get("protocol_delivered").getAsInt()).isEqualTo(99);
    assertThat(record.get("protocol_mean_hops").getAsDouble()).isEqualTo(3);
  }

  @Test
  void refusesFatesThatDoNotAddUp() {
    outcome.removeFates(0);
    assertThatThrownBy(this::record).hasMessageContaining("counts disagree: 8 packets generated");
  }

  @Test
  void theSummaryPutsTheCommonestLossFirst() {
    assertThat(ResultRecord.summary(record()))
        .isEqualTo(
            """
            aodv in ns-3.37: 3 nodes, 10 s, seed 1
              Delivered    4 of 8 packets (50.0%)
              Ceiling      75.0% over two-way links, 75.0% with one-way links too
              The rest     3 no route, 1 lost on air
              Why          37.5% of the packets got no route
              Mean delay   250 ms
              Mean hops    1.5
              Control      10 packets, 520 bytes (2.5 per delivered packet)
              Frames       30
              Fingerprint  abc
            """);
  }

  @Test
  void anAgentThatIgnoredTheWarmUpIsOwnedUpTo() {
    Scenario warming = Scenario.of(Overrides.apply(SCENARIO.document(), List.of("warm-up=2s")));
    outcome.getAgentBuilder().setCountedFromNs(Time.seconds(2));
    JsonObject record = ResultRecord.of(warming, outcome.build());
    assertThat(record.get("throughput_bps").getAsDouble()).isEqualTo(400);
    assertThat(ResultRecord.summary(record)).contains("leave out the first 2 s\n");

    outcome.getAgentBuilder().clearCountedFromNs();
    assertThat(ResultRecord.summary(ResultRecord.of(warming, outcome.build())))
        .contains("but for the protocol's own counters");
  }

  @Test
  void aWarmUpMustLeaveSomethingToMeasure() {
    assertThatThrownBy(
            () -> Scenario.of(Overrides.apply(SCENARIO.document(), List.of("warm-up=10s"))))
        .hasMessageContaining("shorter than the duration");
  }

  @Test
  void batteriesAreSaidToDrainDuringTheWarmUp() {
    List<String> keys = List.of("warm-up=2s", "energy.initial=9J");
    assertThat(Scenario.of(Overrides.apply(SCENARIO.document(), keys)).notes())
        .anyMatch(note -> note.contains("drain during the warm-up"));
  }
}
