package org.backhop.lab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.lab.report.Drawings.select;

import java.nio.file.Path;
import java.util.List;
import org.backhop.api.Time;
import org.backhop.contract.run.FlowJournal;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.network.NodeNumbers;
import org.backhop.lab.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkDrawingTest {
  @TempDir Path folder;

  private static RunPlan plan(String keys) {
    return Scenario.of(Yaml.parse("duration: 10s\n" + keys, Path.of("s.yaml"))).plan();
  }

  @Test
  void showsLinksPathsAndLossesUnderTheUsersNumbers() throws Exception {
    RunPlan plan =
        plan(
            """
            nodes: {positions: [[0, 0], [200, 0], [400, 0]]}
            radio: {one-way: [[1, 2]]}
            traffic: {from: 0, to: 2}
            """);
    RunOutcome.Builder outcome = RunOutcome.newBuilder();
    outcome.addFlowsBuilder().setGenerated(40).setDelivered(30);
    outcome.addPathsBuilder().addAllNodes(List.of(0, 1, 2)).setPackets(30);
    outcome.addLossesBuilder().setNode(1).setFate("retry_limit").setPackets(9);
    outcome.addLossesBuilder().setNode(0).setFate("under_way").setPackets(1);
    NetworkDrawing.write(plan, NodeNumbers.of(List.of(1, 2, 7)), outcome.build(), folder);

    Path svg = folder.resolve("network.svg");
    assertThat(select(svg, "//*[@class='two-way']")).hasSize(1);
    assertThat(select(svg, "//*[@class='one-way']")).hasSize(1);
    assertThat(select(svg, "//*[@class='loss']")).hasSize(1);
    assertThat(select(svg, "//*[@class='data']/title"))
        .containsExactly("1 → 2: 30 packets", "2 → 7: 30 packets");
    assertThat(select(svg, "//*[@class='node']/title"))
        .containsExactly("node 1", "node 2: 9 retry limit", "node 7");
    assertThat(folder.resolve("network.html")).content().contains("1 → 2 → 7");
  }

  @Test
  void aLinkBowsAroundANodeInItsWay() throws Exception {
    RunPlan plan = plan("nodes: {positions: [[0, 0], [100, 0], [200, 0]]}");
    NetworkDrawing.write(plan, NodeNumbers.counting(3), RunOutcome.getDefaultInstance(), folder);
    assertThat(select(folder.resolve("links.svg"), "//*[@class='two-way']/@points"))
        .extracting(points -> points.split(" ", -1).length > 2)
        .containsExactly(false, true, false);
  }

  @Test
  void aLoneNodeIsDrawn() throws Exception {
    RunPlan plan = plan("nodes: {positions: [[5, 5]]}");
    NetworkDrawing.write(plan, NodeNumbers.counting(1), RunOutcome.getDefaultInstance(), folder);
    assertThat(select(folder.resolve("links.svg"), "//*[@class='node']")).hasSize(1);
  }

  @Test
  void aMovingNetworkShowsTracksAndEachLossWhereItsNodeThenWas() throws Exception {
    RunPlan plan =
        plan(
            """
            nodes: {positions: [[0, 0], [200, 0]]}
            waypoints: {1: [[10s, 1000, 0]]}
            traffic: {from: 1, to: 0}
            """);
    RunOutcome.Builder outcome = RunOutcome.newBuilder();
    outcome.addFlowsBuilder();
    outcome.addPathsBuilder().addAllNodes(List.of(1, 0)).setPackets(3);
    outcome.getJournalBuilder().addFates("no_route").addPathsBuilder().addNodes(1);
    FlowJournal.Builder packets = outcome.getJournalBuilder().addFlowsBuilder();
    for (int second : new int[] {5, 9, 9}) {
      packets.addGeneratedNs(0).addEndedNs(Time.seconds(second)).addFates(0).addPaths(0);
    }
    NetworkDrawing.write(plan, NodeNumbers.counting(2), outcome.build(), folder);

    Path svg = folder.resolve("network.svg");
    assertThat(select(svg, "//*[@class='track']")).hasSize(1);
    assertThat(select(svg, "//*[@class='data' or @class='two-way']")).isEmpty();
    assertThat(select(svg, "//*[@class='loss']/title")).containsExactly("1 packet", "2 packets");
    assertThat(folder.resolve("network.html")).content().contains("at the start only");
  }
}
