package org.backhop.lab.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.Time;
import org.backhop.contract.run.Outage;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.run.Waypoint;
import org.backhop.contract.v1.RouteBreak;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.scenario.Scenario;
import org.junit.jupiter.api.Test;

class FalseBreaksTest {
  private final RunPlan.Builder plan =
      Scenario.of(
          Yaml.parse(
              "{duration: 60s, nodes: {positions: [[0, 0], [200, 0], [400, 0]]}}",
              Path.of("s.yaml")))
          .plan()
          .toBuilder();

  private boolean isFalse(int node, int nextHop, int seconds) {
    RouteBreak.Builder each = RouteBreak.newBuilder().setNode(node);
    each.setNextHop(Address.ofNode(nextHop).bits()).setTimeNs(Time.seconds(seconds));
    return FalseBreaks.among(List.of(each.build()), plan.build()) == 1;
  }

  @Test
  void aBreakIsFalseOnlyWhileTheLinkIsThere() {
    plan.getNodesBuilder(1)
        .addOutages(Outage.newBuilder().setFromNs(Time.seconds(10)).setUntilNs(Time.seconds(20)));
    assertThat(isFalse(0, 1, 5)).isTrue();
    assertThat(isFalse(0, 1, 15)).as("the next hop is off").isFalse();
    assertThat(isFalse(0, 2, 5)).as("out of range").isFalse();
    assertThat(isFalse(0, 7, 5)).as("no such node").isFalse();
  }

  @Test
  void aLinkThatOnlyBroadcastsCrossIsNoLinkForData() {
    plan.getRadioBuilder().setUnicastMarginDb(6);
    assertThat(isFalse(0, 1, 5)).isFalse();
  }

  @Test
  void theWayBackIsLostWhenItsAcknowledgementsAre() {
    plan.getRadioBuilder().setAckMarginDb(3);
    plan.getNodesBuilder(1)
        .addWaypoints(Waypoint.newBuilder().setTimeNs(Time.seconds(10)).setXM(240));
    assertThat(isFalse(0, 1, 1)).isTrue();
    assertThat(isFalse(0, 1, 4)).isFalse();
  }

  @Test
  void aLinkThatHasJustBecomeOneWayIsBrokenAndOneThatLongWasIsNot() {
    plan.getNodesBuilder(0).setTransmitDbm(40);
    plan.getNodesBuilder(1)
        .addWaypoints(Waypoint.newBuilder().setTimeNs(Time.seconds(10)).setXM(300));
    assertThat(isFalse(0, 1, 6)).isFalse();
    assertThat(isFalse(0, 1, 30)).isTrue();
    assertThat(isFalse(1, 0, 30)).isFalse();
  }
}
