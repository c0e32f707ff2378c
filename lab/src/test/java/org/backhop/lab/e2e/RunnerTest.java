package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.scenario.Simulator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a runner measures, under the agent's protocols and the simulator's own. */
@Tag("simulator")
class RunnerTest {
  static final String LINE = "nodes: {positions: [[0, 0], [200, 0], [400, 0]]}\n";

  static RunOutcome run(String yaml) {
    return Runner.run(Runner.scenario(yaml), RunPlan.newBuilder().setTracePaths(true));
  }

  private static long fate(RunOutcome outcome, String name) {
    return outcome.getFatesList().stream()
        .filter(fate -> fate.getName().equals(name))
        .mapToLong(fate -> fate.getPackets())
        .sum();
  }

  static List<String> baselines() {
    return InSimulator.simulator().baselines();
  }

  static List<String> aodvs() {
    return List.of("aodv", baselines().get(0));
  }

  @ParameterizedTest
  @MethodSource("baselines")
  void aBaselineCarriesUdpAndTcpAndOutlivesAnOutage(String protocol) {
    // With seed 1, ns-2's DSDV keeps back its route to node 0 for 100 s: see docs/baselines.md.
    int seed = protocol.equals("ns2-dsdv") ? 2 : 1;
    RunOutcome outcome =
        run(
            LINE
                + """
                duration: 60s
                seed: %d
                protocol: %s
                outages: [{node: 1, start: 2s, stop: 4s}, {node: 0, start: 3s, stop: 5s}]
                traffic:
                  - {from: 0, to: 2, start: 50s, stop: 55s}
                  - {type: tcp, from: 2, to: 0, start: 1s, bytes: 51200}
                """
                    .formatted(seed, protocol));
    assertThat(outcome.getFlowsList()).map(FlowOutcome::getDelivered).containsExactly(20L, 100L);
    assertThat(outcome.getFlowsList()).map(FlowOutcome::getHopSum).containsExactly(40L, 200L);
    assertThat(outcome.getPaths(0).getNodesList()).containsExactly(0, 1, 2);
    assertThat(outcome.getControlPackets()).as("without TCP's ACKs").isBetween(2L, 190L);
  }

  @ParameterizedTest
  @MethodSource("aodvs")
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
  @MethodSource("aodvs")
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
    // Two RREQs of 24 bytes and two RREPs of 20, in UDP and IP, and then in 802.11.
    assertThat(outcome.getControlPackets()).isEqualTo(4);
    assertThat(outcome.getControlBytes()).isEqualTo(2 * 52 + 2 * 48);
    assertThat(outcome.getControlFrameBytes()).isEqualTo(200 + 4 * AirFrame.overheadBytes());
    assertThat(outcome.getFrames()).isEqualTo(2 + 4 * 4);
  }

  @Test
  void aFrameThatNothingOverlapsPassesAnyCaptureThreshold() {
    FlowOutcome flow =
        run("""
        duration: 3s
        nodes: {positions: [[0, 0], [249, 0]]}
        radio: {capture: 60dB}
        traffic: [{from: 0, to: 1, start: 1s, packets: 5}]
        """)
            .getFlows(0);
    assertThat(flow.getDelivered()).isEqualTo(5);
  }

  /** The relay delivers what it holds while the sender is off, and the sender then repeats it. */
  @Test
  void aSegmentThatArrivesTwiceIsReceivedTwiceAndDeliveredOnce() {
    FlowOutcome flow =
        run(LINE
                + """
                duration: 30s
                protocol: abp
                outages: [{node: 0, start: 2s, stop: 3s}]
                traffic: [{type: tcp, from: 0, to: 2, start: 1s, bytes: 153600}]
                """)
            .getFlows(0);
    assertThat(flow.getDelivered()).isEqualTo(300);
    assertThat(flow.getSegmentsReceived()).isBetween(301L, flow.getSegmentsSent());
  }

  /** A burst of datagrams holds up a whole window until the sender times out. */
  @Test
  void aNeedlessTimeOutDoesNotRepeatWindowAfterWindow() {
    FlowOutcome flow =
        run("""
        duration: 7s
        protocol: aodv
        nodes: {positions: [[0, 0], [200, 0]]}
        radio: {queue: 200}
        traffic:
          - {type: tcp, from: 0, to: 1, start: 1s, stop: 6s, window: 20}
          - {from: 0, to: 1, start: 3s, size: 2000B, interval: 1us, packets: 60}
        """)
            .getFlows(0);
    // ns-3 repeats one window, and INET up to two.
    long most = InSimulator.simulator() == Simulator.OMNET ? 40 : 25;
    assertThat(flow.getSegmentsSent() - flow.getDelivered()).isBetween(10L, most);
    assertThat(flow.getSegmentsReceived()).isEqualTo(flow.getSegmentsSent());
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
}
