package org.backhop.lab.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.api.Time.seconds;

import java.util.List;
import java.util.Random;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.Outage;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.run.TcpPlan;
import org.backhop.contract.run.UdpPlan;
import org.junit.jupiter.api.Test;

class CeilingTest {
  private static final RunOutcome NO_TCP = RunOutcome.getDefaultInstance();

  private static RunPlan.Builder plan(List<Trajectory> nodes, Radios radios) {
    RunPlan.Builder plan = RunPlan.newBuilder();
    plan.getRadioBuilder()
        .setFrequencyHz(914e6)
        .setAntennaHeightM(1.5)
        .addAllBlocked(radios.blocked());
    for (int i = 0; i < nodes.size(); i++) {
      plan.addNodesBuilder()
          .addAllWaypoints(nodes.get(i).waypoints())
          .setTransmitDbm(radios.transmitDbm(i))
          .setReceiveDbm(radios.receiveDbm(i));
    }
    return plan;
  }

  private static FlowPlan udp(int from, int to, List<Long> times) {
    return FlowPlan.newBuilder()
        .setFrom(from)
        .setTo(to)
        .setUdp(UdpPlan.newBuilder().addAllTimesNs(times))
        .build();
  }

  private static RunPlan.Builder triangleWithOneWayLinksAt0() {
    Radios radios = Radios.waveLan(3, 250);
    radios.block(1, 0);
    radios.block(0, 2);
    return plan(Area.of(100, 100).place(3, 1).stream().map(Trajectory::restingAt).toList(), radios);
  }

  @Test
  void anOutageOfTheRelayCutsTheWayBack() {
    RunPlan.Builder plan = triangleWithOneWayLinksAt0();
    plan.getNodesBuilder(2).addOutages(Outage.newBuilder().setFromNs(2).setUntilNs(4));
    plan.addFlows(udp(0, 1, List.of(1L, 2L, 3L, 4L, 5L)));
    assertThat(Ceiling.of(plan.build(), NO_TCP)).isEqualTo(new Ceiling(5, 0, 3));
  }

  @Test
  void tcpPacketsAreThoseOfTheOutcome() {
    RunPlan.Builder plan = triangleWithOneWayLinksAt0();
    plan.addFlows(udp(0, 1, List.of(1L)));
    plan.addFlowsBuilder().setFrom(1).setTo(2).setTcp(TcpPlan.getDefaultInstance());
    RunOutcome outcome =
        RunOutcome.newBuilder()
            .addFlows(FlowOutcome.getDefaultInstance())
            .addFlows(FlowOutcome.newBuilder().addAllGeneratedTimesNs(List.of(1L, 1L, 9L)))
            .build();
    Ceiling ceiling = Ceiling.of(plan.build(), outcome);
    assertThat(ceiling.twoWayRatio()).isEqualTo(0.75);
    assertThat(ceiling.anyLinksRatio()).isEqualTo(1);
  }

  @Test
  void withoutPacketsThereIsNoRatio() {
    assertThat(Ceiling.of(triangleWithOneWayLinksAt0().build(), NO_TCP).twoWayRatio()).isNull();
  }

  @Test
  void amongMovingNodesItEqualsAGraphForEachPacket() {
    for (int seed = 1; seed <= 4; seed++) {
      Area area = Area.of(900, 900);
      List<Trajectory> nodes =
          new RandomWaypoint(area, new Interval(1, 20), new Interval(0, 5), false)
              .move(area.place(25, seed), seconds(100), seed, Integer.MAX_VALUE);
      Radios radios = Radios.waveLan(25, 220);
      new Diversity(240).apply(radios, nodes, area, seed);
      RunPlan.Builder plan = plan(nodes, radios);
      Random random = new Random(seed);
      for (int i = 0; i < 10; i++) {
        long off = random.nextLong(seconds(100));
        plan.getNodesBuilder(2 * i).addOutagesBuilder().setFromNs(off).setUntilNs(off + seconds(9));
        plan.addFlows(udp(i, i + 10, random.longs(100, 0, seconds(100)).sorted().boxed().toList()));
      }

      Network network = Network.of(plan.build());
      long twoWay = 0;
      long anyLinks = 0;
      for (FlowPlan flow : plan.getFlowsList()) {
        for (long time : flow.getUdp().getTimesNsList()) {
          LinkGraph links = network.linksAt(time);
          twoWay += links.twoWay().components().joins(flow.getFrom(), flow.getTo()) ? 1 : 0;
          anyLinks += links.components().joins(flow.getFrom(), flow.getTo()) ? 1 : 0;
        }
      }
      assertThat(twoWay).isBetween(1L, anyLinks - 1);
      assertThat(Ceiling.of(plan.build(), NO_TCP)).isEqualTo(new Ceiling(1000, twoWay, anyLinks));
    }
  }
}
