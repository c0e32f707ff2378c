package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.lab.e2e.RunnerTest.LINE;
import static org.backhop.lab.e2e.RunnerTest.run;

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

/** What only the ns-3 runner has. */
@Tag("simulator")
class Ns3RunnerTest {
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

  /** With this seed DSR's traffic brings a reset to a socket that is still listening. */
  @Test
  void tcpOverDsrOutlivesAStrayReset() {
    Scenario scenario =
        Runner.scenario(
            """
            duration: 14s
            seed: 1
            protocol: ns3-dsr
            nodes: {count: 16, area: [900m, 300m]}
            mobility: {model: random-waypoint, speed: [30m/s, 50m/s], pause: 0s}
            traffic: [{type: tcp, flows: 40, start: [0s, 12s]}]
            """);
    assertThat(Runner.run(scenario, RunPlan.newBuilder()).getFlowsList())
        .anyMatch(flow -> flow.getDelivered() > 100);
  }
}
