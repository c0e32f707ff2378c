package org.backhop.protocols.abp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.protocols.abp.AbpNetworks.abp;
import static org.backhop.protocols.abp.AbpNetworks.flow;
import static org.backhop.protocols.abp.AbpNetworks.hops;
import static org.backhop.protocols.abp.AbpNetworks.nextHop;
import static org.backhop.protocols.abp.AbpNetworks.published;
import static org.backhop.protocols.abp.AbpNetworks.send;

import java.util.List;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.api.Time;
import org.backhop.testkit.Frame;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;

/** What a failed frame costs, as published and with the departures. */
class AbpRepairTest {
  /** A flow has run along 0, 1, 2, 3 for a second. Node 4 is out of everyone's range. */
  private static TestNetwork flowing(TestNetwork.Builder builder) {
    TestNetwork network = builder.build();
    network.links().chain(0, 1, 2, 3);
    flow(network, 0, 3, 10);
    return network;
  }

  /** The broadcasts that 3 s of the flow take after a break that node 4 can mend. */
  private static long floodedAfterABreak(TestNetwork.Builder builder) {
    TestNetwork network = flowing(builder);
    long before = network.count("flooded_packets");
    network.links().cut(1, 2).chain(1, 4, 3);
    assertThat(flow(network, 0, 3, 30)).allMatch(packet -> packet.deliveries() == 1);
    return network.count("flooded_packets") - before;
  }

  @Test
  void aBreakCostsOneFloodAndNotOneForEachPacket() {
    assertThat(floodedAfterABreak(published(5))).isEqualTo(30 * 2);
    assertThat(floodedAfterABreak(abp(5))).as("one probe, sent by 1, 0 and 4").isEqualTo(3);
  }

  @Test
  void aHeldPacketMayGoBackThroughANodeThatHasSeenIt() {
    TestNetwork network = flowing(abp(5));
    network.links().cut(2, 3).chain(1, 4, 3);
    List<TestPacket> packets = flow(network, 0, 3, 5);
    assertThat(packets.get(0).path()).containsExactly(0, 1, 2, 1, 4, 3);
    assertThat(packets.get(4).path()).containsExactly(0, 1, 4, 3);
  }

  @Test
  void aCollisionIsNoBreak() {
    assertThat(breaksAfterJamming(published(5))).isOne();
    assertThat(breaksAfterJamming(abp(5))).isZero();
  }

  /** Each of five packets meets 10 ms of noise on its second hop. */
  private static long breaksAfterJamming(TestNetwork.Builder builder) {
    TestNetwork network = flowing(builder);
    network.block(
        (frame, receiver) -> frame.isTo(2) && network.now() % Time.millis(100) < Time.millis(10));
    assertThat(flow(network, 0, 3, 5)).allMatch(TestPacket::isDelivered);
    return network.count(Metrics.ROUTE_BREAKS);
  }

  @Test
  void nothingIsLostWhileARelayRestarts() {
    TestNetwork network = flowing(abp(5));
    network.stop(2);
    List<TestPacket> packets = flow(network, 0, 3, 10);
    network.reboot(2);
    packets.addAll(flow(network, 0, 3, 20));
    assertThat(packets).allMatch(packet -> packet.deliveries() == 1);
  }

  @Test
  void probesForAnAbsentNodeGrowRareAndEndWithTheData() {
    TestNetwork network = abp(2).set("largest-flood", "0").build();
    List<TestPacket> packets = flow(network, 0, 1, 10);
    network.runSeconds(100);
    assertThat(network.frames()).allMatch(Frame::isControl).hasSizeBetween(8, 10);
    assertThat(network.frames().get(1).time()).isBetween(Time.millis(500), Time.millis(625));
    assertThat(packets)
        .flatMap(TestPacket::drops)
        .hasSize(10)
        .containsOnly(new TestPacket.Drop(0, DropReason.BUFFER_TIMEOUT));
  }

  @Test
  void answersOverAOneWayLinkDoNotKeepAPacketAlive() {
    TestNetwork network = abp(3).set("largest-flood", "0").build();
    network.links().oneWay(0, 1, 2, 0);
    network.send(0, 2);
    network.runSeconds(20);
    assertThat(network.handlesHeld()).isZero();
    assertThat(network.count("probes")).isBetween(2L, 6L);
  }

  @Test
  void onlyASmallFirstPacketIsFlooded() {
    for (String limit : List.of("0", "2000")) {
      TestNetwork network = abp(3).set("largest-flood", limit).build();
      network.links().chain(0, 1, 2);
      assertThat(hops(network, send(network, 0, 2)))
          .isEqualTo(limit.equals("0") ? List.of("0>1", "1>2") : List.of("0>*", "1>*"));
    }
  }

  @Test
  void aFloodAfterALostDummyIsAnsweredAtOnce() {
    TestNetwork network = flowing(abp(5).set("largest-flood", "2000"));
    network.block((frame, receiver) -> frame.isControl() && network.now() < Time.seconds(5));
    flow(network, 0, 3, 45);
    assertThat(send(network, 0, 3).isDelivered()).isTrue();
    assertThat(network.count("probes")).isZero();
  }

  @Test
  void aOneWayLinkThatHasFailedLosesToALaterCopy() {
    assertThat(nextHopAfterASecondFlood("0s")).isEqualTo(0);
    assertThat(nextHopAfterASecondFlood("100ms")).isEqualTo(1);
  }

  /** Node 2 hears node 0, and can answer only by way of node 1. */
  private static int nextHopAfterASecondFlood(String delay) {
    TestNetwork network = abp(3).set("broken-link-delay", delay).build();
    network.links().chain(0, 1, 2).oneWay(0, 2);
    flow(network, 0, 2, 5);
    network.runSeconds(15);
    network.send(0, 2);
    network.runFor(3 * TestNetwork.FRAME_TIME);
    return nextHop(network, 2, 0);
  }

  @Test
  void aNodeThatMayHoldNothingFloodsAsPublished() {
    assertThat(floodedAfterABreak(abp(5).set("hold-limit", "0"))).isEqualTo(30 * 2);
  }
}
