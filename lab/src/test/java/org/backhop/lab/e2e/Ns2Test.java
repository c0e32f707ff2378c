package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.ns2.Ns2;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan means the same to ns-2, and our radio carries what ns-2's does. */
@Tag("simulator")
class Ns2Test {
  private static final String PAIR = "{duration: 1s, nodes: {positions: [[0, 0], [9, 0]]}}";

  @BeforeEach
  void needNs2() {
    assumeTrue(Ns2.find().isPresent(), "ns-2 is not installed");
  }

  private static RunOutcome inNs2(String yaml) throws Exception {
    return Ns2.find().orElseThrow().run(Runner.scenario(yaml).plan());
  }

  @Test
  void rangesAndMovementCarryOver() throws Exception {
    // A weak pair sends first. Node 3 leaves node 2's range at 5 s; node 5 never hears node 4.
    RunOutcome outcome =
        inNs2(
            """
            duration: 10s
            nodes: {positions: [[-9, 0], [40, 0], [0, 2000], [200, 2000], [0, 4000], [251, 4000]]}
            radio: {range: [50m, 50m, 250m, 250m, 250m, 250m]}
            waypoints: {3: [[10s, 300, 2000]]}
            traffic:
              - {from: 0, to: 1}
              - {from: 2, to: 3, start: 1.1s}
              - {from: 4, to: 5, start: 1s}
              - {type: tcp, from: 1, to: 0, start: 1s, packets: 30}
            """);
    assertThat(outcome.getFlowsList())
        .map(FlowOutcome::getDelivered)
        .containsExactly(40L, 16L, 0L, 30L);
    assertThat(outcome.getFlows(0).getGenerated()).isEqualTo(40);
  }

  @Test
  void aSaturatedLinkCarriesAsMuchAsInNs2() throws Exception {
    String link =
        """
        duration: 5s
        nodes: {positions: [[0, 0], [200, 0]]}
        traffic: [{from: 0, to: 1, interval: 2ms}]
        """;
    long ours = Runner.run(Runner.scenario(link), RunPlan.newBuilder()).getFlows(0).getDelivered();
    assertThat(ours).isCloseTo(inNs2(link).getFlows(0).getDelivered(), withinPercentage(3));
  }

  @Test
  void theTraceGivesTheRecordThatOurRunnerDoes(@TempDir Path folder) throws Exception {
    // Node 3 is out of reach, and its search is still under way at the end.
    String chain =
        """
        duration: 6s
        parameters: {aodv: {expanding-ring: false}}
        nodes: {positions: [[0, 0], [200, 0], [400, 0], [2000, 0]]}
        radio: {broadcast-rate: 1Mb/s}
        traffic: [{from: 0, to: 2, start: 1s, packets: 19}, {from: 0, to: 3, start: 5.9s}]
        """;
    Result ours = Backhop.runYaml(chain);
    Result theirs = Backhop.runYaml(chain, "--protocol", "ns2-aodv", "--out", folder);
    for (String key : List.of("generated", "left_source", "mean_hops", "control_packets")) {
      assertThat(theirs.number(key)).as(key).isEqualTo(ours.number(key));
    }
    assertThat(theirs.json().get("fates")).isEqualTo(ours.json().get("fates"));
    assertThat(theirs.flow(0).count("delivered")).isEqualTo(19);
    assertThat(theirs.number("mean_delay_s")).isBetween(0.005, 0.02);
    // ns-2 adds ARP.
    assertThat(theirs.count("frames")).isCloseTo(ours.count("frames"), withinPercentage(10));
    assertThat(folder.resolve("network.svg")).isNotEmptyFile();
  }

  /** The relay's queue of five is too short for the window, so segments are lost and repeated. */
  @Test
  void aTcpSegmentIsOnePacketHoweverOftenItIsSent() {
    Result result =
        Backhop.runYaml(
            """
            duration: 30s
            protocol: ns2-aodv
            nodes: {positions: [[0, 0], [200, 0], [400, 0]]}
            radio: {queue: 5}
            traffic: [{type: tcp, from: 0, to: 2, start: 1s, packets: 200}]
            """);
    assertThat(result.count("generated")).isEqualTo(200);
    assertThat(result.count("delivered")).isEqualTo(200);
    assertThat(result.number("mean_hops")).isEqualTo(2);
    assertThat(result.count("tcp_segments_received"))
        .isBetween(200L, result.count("tcp_segments_sent") - 1);
  }

  @Test
  void movingNodesDeliverWithinFivePointsOfNs2() {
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
        "--set=radio.one-way=[[0, 1]] | ns-2 has no blocked links",
        "--set=parameters.ttl=3 | has no parameters",
        "--protocol=aodv | ns2 runs only its own protocol"
      })
  void whatNs2CannotDoIsRefused(String option, String cause, @TempDir Path folder)
      throws Exception {
    Path file = Files.writeString(folder.resolve("pair.yaml"), PAIR);
    Backhop.Output output =
        Backhop.command("run", file, "--simulator=ns2", "--set=protocol=ns2-aodv", option);
    assertThat(output.status()).isEqualTo(2);
    assertThat(output.err()).contains(cause);
  }
}
