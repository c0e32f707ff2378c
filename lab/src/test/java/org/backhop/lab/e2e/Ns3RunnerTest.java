package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.run.UdpPlan;
import org.backhop.lab.scenario.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the ns-3 runner measures, under the agent's protocols and ns-3's own. */
@Tag("simulator")
class Ns3RunnerTest {
  private static final String LINE = "nodes: {positions: [[0, 0], [200, 0], [400, 0]]}\n";

  private static RunOutcome run(String yaml) {
    return Runner.run(Runner.scenario(yaml), RunPlan.newBuilder().setTracePaths(true));
  }

  private static long fate(RunOutcome outcome, String name) {
    return outcome.getFatesList().stream()
        .filter(fate -> fate.getName().equals(name))
        .mapToLong(fate -> fate.getPackets())
        .sum();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ns3-aodv", "ns3-dsr", "ns3-olsr", "ns3-dsdv"})
  void aBaselineCarriesUdpAndTcpAndOutlivesAnOutage(String protocol) {
    RunOutcome outcome =
        run(
            LINE
                + """
                duration: 60s
                protocol: %s
                outages: [{node: 1, start: 2s, stop: 4s}, {node: 0, start: 3s, stop: 5s}]
                traffic:
                  - {from: 0, to: 2, start: 50s, stop: 55s}
                  - {type: tcp, from: 2, to: 0, start: 1s, bytes: 51200}
                """
                    .formatted(protocol));
    assertThat(outcome.getFlowsList()).map(FlowOutcome::getDelivered).containsExactly(20L, 100L);
    assertThat(outcome.getFlowsList()).map(FlowOutcome::getHopSum).containsExactly(40L, 200L);
    assertThat(outcome.getPaths(0).getNodesList()).containsExactly(0, 1, 2);
    assertThat(outcome.getControlPackets()).as("without TCP's ACKs").isBetween(2L, 190L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv", "ns3-aodv"})
  void anOverloadedSourceHoldsFiftyPacketsAndOneInItsMac(String protocol) {
    RunOutcome outcome =
        run(
            """
            duration: 2s
            protocol: %s
            nodes: {positions: [[0, 0], [200, 0]]}
            traffic: [{from: 0, to: 1, interval: 500us}]
            """
                .formatted(protocol));
    FlowOutcome flow = outcome.getFlows(0);
    // RTS, CTS, data, ACK, their gaps and a mean backoff come to 3.85 ms.
    assertThat(flow.getDelivered()).isBetween(505L, 530L);
    assertThat(fate(outcome, "under_way")).isBetween(49L, 51L);
    assertThat(flow.getDelivered() + fate(outcome, "under_way") + fate(outcome, "queue_full"))
        .isEqualTo(4000);
    assertThat(flow.getLeftSource() - flow.getDelivered()).isBetween(0L, 1L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv", "ns3-aodv"})
  void aNodeThatIsOffLosesWhatItGenerates(String protocol) {
    RunOutcome outcome =
        run(
            LINE
                + """
                duration: 10s
                protocol: %s
                outages: [{node: 0, start: 5.1s}]
                traffic: [{from: 0, to: 2}]
                """
                    .formatted(protocol));
    assertThat(fate(outcome, "delivered")).isEqualTo(21);
    assertThat(fate(outcome, "node_down")).isEqualTo(19);
    assertThat(outcome.getLosses(0).getNode()).isZero();
  }

  @Test
  void controlIsCountedOnceAHopWithItsHeaders() {
    RunOutcome outcome =
        run(
            LINE
                + """
                duration: 1s
                parameters: {expanding-ring: false}
                traffic: [{from: 0, to: 2, packets: 1}]
                """);
    // Two RREQs of 24 bytes and two RREPs of 20, in UDP and IP, and then in LLC and 802.11.
    assertThat(outcome.getControlPackets()).isEqualTo(4);
    assertThat(outcome.getControlBytes()).isEqualTo(2 * 52 + 2 * 48);
    assertThat(outcome.getControlFrameBytes()).isEqualTo(200 + 4 * 36);
    assertThat(outcome.getFrames()).isEqualTo(2 + 4 * 4);
  }

  @Test
  void aFragmentedPacketAndItsEchoCountOnceEach() {
    FlowPlan.Builder flow = FlowPlan.newBuilder().setTo(2).setSizeBytes(5000);
    flow.setUdp(UdpPlan.newBuilder().addTimesNs(0).setEcho(true));
    FlowOutcome outcome =
        Runner.run(Runner.scenario(LINE + "duration: 2s"), RunPlan.newBuilder().addFlows(flow))
            .getFlows(0);
    for (FlowOutcome way : List.of(outcome, outcome.getEcho())) {
      assertThat(way.getDeliveredBytes()).isEqualTo(5000);
      assertThat(way.getHopSum()).isEqualTo(2);
    }
  }

  @Test
  void tcpKeepsToItsWindowAndStopsOnTime() {
    FlowOutcome flow =
        run(LINE
                + """
                duration: 9s
                outages: [{node: 2, start: 2s}]
                traffic: [{type: tcp, from: 0, to: 2, window: 7}]
                """)
            .getFlows(0);
    assertThat(flow.getGenerated() - flow.getDelivered()).isBetween(1L, 7L);
    assertThat(flow.getSegmentsSent()).isGreaterThan(flow.getGenerated());

    flow = run(LINE + "duration: 4s\ntraffic: [{type: tcp, from: 0, to: 2, stop: 2s}]").getFlows(0);
    assertThat(flow.getDelivered()).isEqualTo(flow.getGenerated()).isGreaterThan(100);
    assertThat(flow.getGeneratedTimesNsList()).filteredOn(t -> t >= 2e9).hasSizeLessThan(2);
  }

  @Test
  void ns3AodvSendsHellosOnlyIfAsked() {
    String idle = LINE + "duration: 5s\nprotocol: ns3-aodv\n";
    assertThat(run(idle).getControlPackets()).isZero();
    assertThat(run(idle + "parameters: {EnableHello: true, HelloInterval: 500 ms}").getFrames())
        .isEqualTo(30);
  }

  @ParameterizedTest
  @CsvSource({
    "ns3-aodv, EnableHelo, true, did you mean 'EnableHello'",
    "ns3-aodv, EnableHello, maybe, true or false",
    "ns3-olsr, HelloInterval, 2 parsecs, a time",
    "ns3-olsr, HelloInterval, 0s, more than zero",
    "ns3-olsr, Willingness, eager, always",
    "ns3-dsr, MaxSendBuffLen, -1, a whole number"
  })
  void aBaselinesBadParameterIsNamed(
      String protocol, String name, String value, String cause, @TempDir Path folder)
      throws Exception {
    String yaml = "duration: 1s\nprotocol: %s\nparameters: {%s: %s}";
    Path file =
        Files.writeString(folder.resolve("s.yaml"), LINE + yaml.formatted(protocol, name, value));
    Backhop.Output output = Backhop.command("run", file);
    assertThat(output.status()).isEqualTo(2);
    assertThat(output.err()).contains(name, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Nodes that move and jump, with ranges of their own, across a field wider than any.
        """
        nodes: {count: 30, area: [1500m, 300m]}
        mobility: {model: random-waypoint, speed: [10m/s, 60m/s]}
        waypoints: {0: [[1s, 0, 0], [1s, 1500, 300]]}
        radio: {asymmetry: {model: two-power, low-fraction: 0.3, short-range: 125m}}
        """,
        // A grid, on which many events fall on the same instant.
        """
        protocol: ns3-aodv
        nodes: {positions: [GRID]}
        radio: {one-way: [[0, 1], [7, 8]], rts-cts: false}
        outages: [{node: 14, start: 1s, stop: 2s}]
        """,
        // So low a capture threshold that ns-3's error rates decide.
        """
        protocol: abp
        nodes: {count: 30, area: [900m, 900m]}
        radio: {rate: 11Mb/s, capture: 0dB, carrier-sense-factor: 1.2}
        """
      })
  void theSpeedUpsChangeNothing(String network) {
    List<String> grid =
        IntStream.range(0, 30).mapToObj(i -> "[" + i % 6 * 170 + ", " + i / 6 * 170 + "]").toList();
    Scenario scenario =
        Runner.scenario(
            network.replace("GRID", String.join(", ", grid))
                + """
                duration: 4s
                traffic: [{flows: 12, rate: 10/s}, {type: tcp, flows: 2}]
                """);
    RunOutcome ours = Runner.run(scenario, RunPlan.newBuilder());
    RunOutcome stock = Runner.run(scenario, RunPlan.newBuilder().setStockEngine(true));
    assertThat(ours.getFrames()).isGreaterThan(2000);
    assertThat(ours.getFingerprint()).isEqualTo(stock.getFingerprint());
  }
}
