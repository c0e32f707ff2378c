package org.backhop.lab.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.backhop.api.Time.seconds;

import java.nio.file.Path;
import java.util.List;
import org.backhop.api.BadInputException;
import org.backhop.contract.run.BlockedLink;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.NodePlan;
import org.backhop.contract.run.Outage;
import org.backhop.contract.run.RadioPlan;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.run.TcpPlan;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.Trajectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
  private static final String LINE =
      """
      duration: 10s
      nodes:
        positions: [[0, 0], [200, 0], [0.4km, 0]]
      traffic:
        - {type: cbr, from: 0, to: 2, start: 1s}
      """;

  private static final String RANDOM =
      """
      duration: 100s
      nodes: {count: 20, area: [1000m, 300m]}
      mobility: {model: random-waypoint, speed: [1m/s, 20m/s], pause: [0s, 5s]}
      radio: {asymmetry: {model: two-power, low-fraction: 0.5, short-range: 125m}}
      traffic: [{type: cbr, flows: 5, size: [64B, 1024B], start: [1s, 10s]}]
      """;

  private static RunPlan plan(String text, String... assignments) {
    return Scenario.of(Overrides.apply(Yaml.parse(text, Path.of("s.yaml")), List.of(assignments)))
        .plan();
  }

  private static List<Long> times(String... assignments) {
    return plan(LINE, assignments).getFlows(0).getUdp().getTimesNsList();
  }

  private static List<?> movement(RunPlan plan) {
    return plan.getNodesList().stream().map(NodePlan::getWaypointsList).toList();
  }

  private static List<Double> powers(RunPlan plan) {
    return plan.getNodesList().stream().map(NodePlan::getTransmitDbm).toList();
  }

  @Test
  void theDefaultRadioIsWaveLan() {
    RunPlan plan = plan(LINE);
    RadioPlan radio = plan.getRadio();
    assertThat(plan.getNodes(0).getTransmitDbm()).isCloseTo(24.5, within(0.01));
    assertThat(plan.getNodes(0).getReceiveDbm()).isCloseTo(-64.37, within(0.01));
    assertThat(radio.getCarrierSenseDbm()).isCloseTo(-78.07, within(0.01));
    assertThat(List.of(radio.getUnicastBps(), radio.getBroadcastBps(), radio.getControlBps()))
        .containsExactly(2_000_000L, 2_000_000L, 1_000_000L);
    assertThat(radio.getQueuePackets()).isEqualTo(50);
    assertThat(radio.getCaptureDb()).isEqualTo(10);
    assertThat(radio.getRtsCts()).isTrue();
    assertThat(plan.getAgent().getBatchWindowNs()).isEqualTo(5000);
  }

  @Test
  void aOneWayLinkBlocksTheWayBack() {
    assertThat(plan(LINE, "radio.one-way=[[0, 1]]").getRadio().getBlockedList())
        .containsExactly(BlockedLink.newBuilder().setFrom(1).setTo(0).build());
  }

  @Test
  void packetsComeFromTheStartAndBeforeTheStop() {
    assertThat(times()).hasSize(36).startsWith(seconds(1)).endsWith(seconds(9.75));
    assertThat(times("traffic.0.stop=2s")).hasSize(4);
    assertThat(times("traffic.0.stop=99s")).hasSize(36);
    assertThat(times("traffic.0.duration=2s", "traffic.0.interval=500ms")).hasSize(4);
    assertThat(times("traffic.0.packets=3")).hasSize(3);
    assertThat(times("traffic.0.rate=3/s")).hasSize(27).contains(seconds(9));
    assertThat(times("traffic.0.start=10s")).isEmpty();
  }

  @Test
  void jitterKeepsEachGapWithinHalfAnInterval() {
    List<Long> times = times("traffic.0.jitter=yes");
    assertThat(times).isNotEqualTo(times());
    for (int i = 1; i < times.size(); i++) {
      assertThat(times.get(i) - times.get(i - 1)).isBetween(seconds(0.125), seconds(0.375));
    }
  }

  @Test
  void tcpTakesAWindowAndALength() {
    assertThat(plan(LINE, "traffic.0.type=tcp", "traffic.0.packets=10").getFlows(0).getTcp())
        .isEqualTo(
            TcpPlan.newBuilder()
                .setStartNs(seconds(1))
                .setStopNs(seconds(10))
                .setWindowSegments(20)
                .setMaxBytes(5120)
                .build());
  }

  @Test
  void randomPairsRepeatOnlyWhenAllHaveCome() {
    List<String> pairs =
        plan(LINE, "traffic=[{flows: 7}, {flows: 2, to: 1}]").getFlowsList().stream()
            .map(flow -> flow.getFrom() + ">" + flow.getTo())
            .toList();
    assertThat(pairs.subList(0, 6))
        .containsExactlyInAnyOrder("0>1", "0>2", "1>0", "1>2", "2>0", "2>1");
    assertThat(pairs.subList(7, 9)).containsExactlyInAnyOrder("0>1", "2>1");
  }

  @Test
  void changingOneKeyLeavesTheRestOfTheNetworkAlone() {
    RunPlan base = plan(RANDOM);
    assertThat(plan(RANDOM, "protocol=abp")).isEqualTo(base.toBuilder().setProtocol("abp").build());

    RunPlan busier = plan(RANDOM, "traffic.0.flows=9");
    assertThat(busier.getNodesList()).isEqualTo(base.getNodesList());
    assertThat(busier.getFlowsList())
        .hasSize(9)
        .startsWith(base.getFlowsList().toArray(FlowPlan[]::new));

    RunPlan weaker = plan(RANDOM, "radio.asymmetry.low-fraction=0.9");
    assertThat(powers(weaker)).isNotEqualTo(powers(base));
    assertThat(movement(weaker)).isEqualTo(movement(base));
    assertThat(weaker.getFlowsList()).isEqualTo(base.getFlowsList());

    RunPlan still = plan(RANDOM, "mobility=");
    assertThat(still.getNodes(7).getWaypointsList())
        .containsExactly(base.getNodes(7).getWaypoints(0));
    assertThat(powers(still)).isEqualTo(powers(base));
    assertThat(still.getFlowsList()).isEqualTo(base.getFlowsList());
  }

  @Test
  void anotherSeedChangesEveryPart() {
    RunPlan base = plan(RANDOM);
    RunPlan other = plan(RANDOM, "seed=2");
    assertThat(movement(other)).isNotEqualTo(movement(base));
    assertThat(powers(other)).isNotEqualTo(powers(base));
    assertThat(other.getFlowsList()).isNotEqualTo(base.getFlowsList());
  }

  @Test
  void waypointsSteerOneNode() {
    RunPlan plan = plan(LINE, "waypoints.1=[[4s, 200, 0], [6s, 200, 100]]");
    Trajectory path = Trajectory.of(plan.getNodes(1).getWaypointsList());
    assertThat(path.at(seconds(3))).isEqualTo(new Position(200, 0));
    assertThat(path.at(seconds(5))).isEqualTo(new Position(200, 50));
    assertThat(path.at(seconds(9))).isEqualTo(new Position(200, 100));
  }

  @Test
  void outagesAreSortedAndEndWithTheRun() {
    RunPlan plan = plan(LINE, "outages=[{node: 1, start: 8s}, {node: 1, start: 2s, stop: 3s}]");
    assertThat(plan.getNodes(1).getOutagesList())
        .containsExactly(
            Outage.newBuilder().setFromNs(seconds(2)).setUntilNs(seconds(3)).build(),
            Outage.newBuilder().setFromNs(seconds(8)).setUntilNs(seconds(10)).build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          duration=                     | s.yaml:1: duration: this is required
          duration=0                    | duration: must be more than zero
          duration=1e7                  | duration: must be from 0 to 1000000
          seed=1.5                      | seed: '1.5' is not a whole number
          batch-window=5                | batch-window: must be at most 10ms
          simulator=nss3                | unknown simulator 'nss3'; did you mean 'ns3'?
          nodes={count: 9}              | give count and area, or positions, or movement
          nodes={count: 1e6, area: [1, 1]} | nodes.count: must be from 1 to 10000
          nodes.count=4                 | nodes.count: is 4, but 3 nodes are given
          nodes.positions.1=[1, 2, 3]   | nodes.positions.1: expected [x, y], not [1, 2, 3]
          mobility.speed=1              | mobility: needs nodes.area
          waypoints.3=[]                | there is no node 3; the nodes are 0 to 2
          waypoints.0=[[2, 0, 0], [1, 0, 0]] | no earlier than the waypoint before
          outages=[{node: 0}, {node: 0, start: 1}] | overlaps or touches another outage
          radio.range=[100, 200]        | radio.range: lists 2 ranges for 3 nodes
          radio.range=-5                | radio.range: must be from 1 to 100000
          radio.rate=2                  | must be 1Mb/s, 2Mb/s, 5.5Mb/s or 11Mb/s, not 2
          radio.one-way=[0, 1]          | expected [from, to], in a list
          traffic.0.type=cbt            | unknown traffic type 'cbt'; did you mean 'cbr'?
          traffic.0.to=3                | traffic.0.to: there is no node 3
          traffic.0.to=0                | s.yaml:5: traffic.0: a flow needs two different nodes
          traffic.0.to=                 | give from and to, or a number of flows
          traffic.0.stop=1s             | traffic.0.stop: must be later than start
          traffic.0.start=[5s, 2s]      | must be [low, high] in that order
          traffic.0.rate=0              | traffic.0.rate: must be more than zero
          traffic.0.rate=1e9            | the traffic passes the limit of 5000000 packets
          traffic.0.size=1.5            | must be a whole number of bytes
          traffic.0.size=3kB            | must be from 1 to 2200
          traffic.0.window=4            | unknown key 'window'
          traffic=[{flows: 1, rate: 1, interval: 1}] | cannot be given together with 'rate'
          traffic=[{flows: 9999, packets: 1}, {flows: 2}] | passes the limit of 10000 flows
          """)
  void refusesWithTheCause(String assignment, String message) {
    assertThatThrownBy(() -> plan(LINE, assignment))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesMovementThatWouldNotFitInMemory() {
    assertThatThrownBy(() -> plan(RANDOM, "duration=1e6", "nodes.count=10000"))
        .hasMessageContaining("mobility: would pass the limit of 2000000 waypoints");
  }
}
