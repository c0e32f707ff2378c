package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.scenario.Scenario;
import org.backhop.lab.scenario.Simulator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is ns-2's alone, and how it compares. {@link SameInNs2Test} has the rest. */
@Tag("simulator")
@ExtendWith(InNs2.class)
class Ns2RunnerTest {
  private static final String SATURATED =
      """
      duration: 5s
      nodes: {positions: [[0, 0], [200, 0]]}
      traffic: [{from: 0, to: 1, interval: 2ms}]
      """;

  @ParameterizedTest
  @ValueSource(strings = {"aodv", "ns2-aodv", "ns2-dsr"})
  void rangesMovementAndJumpsCarryOver(String protocol) {
    // A weak pair sends first. Node 3 leaves node 2's range at 5 s. Node 5 jumps into node 4's.
    RunOutcome outcome =
        RunnerTest.run(
            """
            duration: 10s
            protocol: %s
            nodes: {positions: [[-9, 0], [40, 0], [0, 2000], [200, 2000], [0, 4000], [9000, 0]]}
            radio: {range: [50m, 50m, 250m, 250m, 250m, 250m]}
            waypoints: {3: [[10s, 300, 2000]], 5: [[3s, 9000, 0], [3s, 249, 4000]]}
            traffic:
              - {from: 0, to: 1}
              - {from: 2, to: 3, start: 1.1s}
              - {from: 4, to: 5, start: 3s}
              - {type: tcp, from: 1, to: 0, start: 1s, bytes: 15000}
            """
                .formatted(protocol));
    assertThat(outcome.getFlowsList())
        .map(FlowOutcome::getDelivered)
        .containsExactly(40L, 16L, 28L, 30L);
    assertThat(outcome.getFlows(3).getDeliveredBytes()).isEqualTo(15_000);
  }

  /** So fewer headers, our scheduler and our channel change nothing. */
  @ParameterizedTest
  @ValueSource(strings = {"abp", "ns2-aodv", "ns2-dsr", "ns2-dsdv"})
  void aStockNs2SendsTheSameFrames(String protocol) {
    Scenario scenario =
        Runner.scenario(
            """
            duration: 30s
            protocol: %s
            nodes: {count: 20, area: [1100m, 300m]}
            radio: {asymmetry: {model: two-power, low-fraction: 0.2}}
            traffic: [{flows: 5, start: [1s, 5s]}, {type: tcp, flows: 2, start: 15s, stop: 20s}]
            """
                .formatted(protocol));
    RunOutcome ours = Runner.run(scenario, RunPlan.newBuilder());
    assertThat(ours.getFrames()).isGreaterThan(1000);
    assertThat(Runner.run(scenario, RunPlan.newBuilder().setStockEngine(true)).getFingerprint())
        .isEqualTo(ours.getFingerprint());
  }

  @Test
  void aSaturatedLinkCarriesAsMuchAsInNs3AndUnderNs2sAodv(@TempDir Path folder) throws IOException {
    Path link = Files.writeString(folder.resolve("link.yaml"), SATURATED);
    assertThat(Backhop.run(link).count("delivered"))
        .isCloseTo(Backhop.runIn(Simulator.NS3, link).count("delivered"), withinPercentage(2))
        .isCloseTo(
            Backhop.run(link, "--protocol=ns2-aodv").count("delivered"), withinPercentage(1));
  }

  /** An exchange of four frames takes 3,838 us on average, and then four times 96 us less. */
  @Test
  void aShortPreambleSavesItsTimeOnEveryFrame() {
    assertThat(Backhop.runYaml(SATURATED, "--set=radio.preamble=96us").number("delivered"))
        .isCloseTo(5e6 / (3838 - 4 * 96), withinPercentage(1));
  }

  @Test
  void aBaselineIsMeasuredAsOurProtocolsAreAndItsArpApart(@TempDir Path folder) {
    // Node 3 is out of reach, and its search is still under way at the end.
    String chain =
        """
        duration: 6s
        parameters: {aodv: {expanding-ring: false}}
        nodes: {positions: [[0, 0], [200, 0], [400, 0], [2000, 0]]}
        traffic: [{from: 0, to: 2, start: 1s, packets: 19}, {from: 0, to: 3, start: 5.9s}]
        """;
    Result ours = Backhop.runYaml(chain);
    Result theirs = Backhop.runYaml(chain, "--protocol", "ns2-aodv", "--out", folder);
    for (String key : List.of("generated", "left_source", "mean_hops", "control_packets")) {
      assertThat(theirs.number(key)).as(key).isEqualTo(ours.number(key));
    }
    assertThat(theirs.json().get("fates")).isEqualTo(ours.json().get("fates"));
    // On each of two links, a request in one frame and a reply in four.
    assertThat(theirs.count("arp_packets")).isEqualTo(4);
    assertThat(theirs.count("frames")).isEqualTo(ours.count("frames") + 10);
    assertThat(ours.json().has("arp_packets")).isFalse();
    assertThat(ours.json().get("simulator").getAsString()).isEqualTo("ns-2.35");
    assertThat(folder.resolve("network.svg")).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ns2-aodv", "ns2-dsr", "ns2-dsdv"})
  void aBaselineWithoutArpDeliversAndSendsNone(String protocol) {
    Result result =
        Backhop.runYaml(
            """
            duration: 60s
            parameters: {arp: false}
            nodes: {positions: [[0, 0], [200, 0]]}
            traffic: [{from: 0, to: 1, start: 50s, packets: 10}]
            """,
            "--protocol=" + protocol);
    assertThat(result.count("delivered")).isEqualTo(10);
    assertThat(result.count("arp_packets")).isZero();
  }

  /** The relay's queue of five is too short for the window, so segments are lost and repeated. */
  @ParameterizedTest
  @ValueSource(strings = {"aodv", "ns2-aodv"})
  void aTcpSegmentIsOnePacketHoweverOftenItIsSent(String protocol) {
    Result result =
        Backhop.runYaml(
            """
            duration: 30s
            nodes: {positions: [[0, 0], [200, 0], [400, 0]]}
            radio: {queue: 5}
            traffic: [{type: tcp, from: 0, to: 2, start: 1s, packets: 200}]
            """,
            "--protocol=" + protocol);
    assertThat(result.count("generated")).isEqualTo(200);
    assertThat(result.count("delivered")).isEqualTo(200);
    assertThat(result.number("mean_hops")).isEqualTo(2);
    assertThat(result.count("tcp_segments_received"))
        .isBetween(200L, result.count("tcp_segments_sent") - 1);
  }

  @Test
  void movingNodesDeliverWithinFivePointsOfNs2sAodv() {
    Path network = Backhop.example("ns2/network.yaml");
    String moving = "mobility={speed: [10m/s, 20m/s]}";
    Function<String, Result> run =
        protocol ->
            Backhop.run(network, "--protocol", protocol, "--set", moving, "--set", "duration=20s");
    Result ours = run.apply("aodv");
    assertThat(ours.count("route_breaks")).isGreaterThan(10);
    assertThat(ours.number("delivery_ratio"))
        .isCloseTo(run.apply("ns2-aodv").number("delivery_ratio"), within(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | --simulator=ns2 | --pcap | there is no capture",
        "2 | --protocol=ns2-aodv | --set=parameters.ttl=3 | unknown parameter",
        "2 | --simulator=ns3 | --set=radio.preamble=96us | 96us needs simulator: ns2",
        "2 | --simulator=ns2 | --set=radio.preamble=20us | 192us or 96us",
        "0 | --protocol=ns2-dsr | --set=radio.queue=5 | radio.queue is left out",
        "0 | --protocol=ns2-aodv | --set=outages=[{node: 0, start: 1s}] | keeps its routes"
      })
  void whatNs2CannotDoIsRefusedOrSaid(
      int status, String where, String option, String message, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("link.yaml"), SATURATED);
    Backhop.Output output = Backhop.command("run", file, where, option);
    assertThat(output.status()).as(output.err()).isEqualTo(status);
    assertThat(output.err()).contains(message);
  }
}
