package org.backhop.protocols.abp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.protocols.abp.AbpNetworks.flow;
import static org.backhop.protocols.abp.AbpNetworks.hops;
import static org.backhop.protocols.abp.AbpNetworks.nextHop;
import static org.backhop.protocols.abp.AbpNetworks.published;
import static org.backhop.protocols.abp.AbpNetworks.send;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.api.Time;
import org.backhop.testkit.Frame;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;

/** Dummy packets (§V-C), holding at the source (§V-D) and refresh (§VI-A), as published. */
class AbpEndpointsTest {
  private static TestNetwork chain(TestNetwork.Builder builder) {
    TestNetwork network = builder.build();
    network.links().chain(0, 1, 2);
    return network;
  }

  @Test
  void aSilentReceiverSendsADummyEveryFourSecondsUntilTheDataEnds() {
    TestNetwork network = chain(published(3));
    List<TestPacket> packets = flow(network, 0, 2, 100);
    network.runSeconds(60);

    assertThat(packets).allMatch(TestPacket::isDelivered);
    assertThat(network.frames())
        .filteredOn(Frame::isControl)
        .map(frame -> frame.time() / Time.seconds(1) + "s " + AbpNetworks.hop(frame))
        .containsExactly(
            "0s 2>1", "0s 1>0", "4s 2>1", "4s 1>0", "8s 2>1", "8s 1>0", "12s 2>1", "12s 1>0");
    assertThat(network.count("dummy_packets")).isEqualTo(4);
    assertThat(network.count("flooded_packets")).as("the first packet, twice").isEqualTo(2);
  }

  @Test
  void aReceiverThatAnswersSendsNoDummies() {
    TestNetwork network = chain(published(3));
    for (int i = 0; i < 100; i++) {
      send(network, 0, 2);
      send(network, 2, 0);
    }
    assertThat(network.count("dummy_packets")).isZero();
  }

  @Test
  void aSlowFlowKeepsItsRoute() {
    TestNetwork network = chain(published(3));
    for (int i = 0; i < 20; i++) {
      network.send(0, 2);
      network.runSeconds(3);
    }
    assertThat(network.count("flooded_packets")).isEqualTo(2);
  }

  @Test
  void theFirstDummyCanComeAtOnce() {
    TestNetwork network = chain(published(3).set("first-dummy-delay", "10ms"));
    send(network, 0, 2);
    assertThat(hops(network, send(network, 0, 2))).containsExactly("0>1", "1>2");
  }

  @Test
  void aTimerPerNodeLeavesAllButOneSourceUnanswered() {
    for (String timer : List.of("per-peer", "per-node")) {
      TestNetwork network = chain(published(3).set("dummy-timer", timer));
      network.send(0, 1);
      network.send(2, 1);
      network.runSeconds(1);
      assertThat(network.count("dummy_packets")).isEqualTo(timer.equals("per-peer") ? 2 : 1);
    }
  }

  @Test
  void aDummyWaitsItsTurnBehindData() {
    assertThat(dataSentBeforeADummy("false")).isBetween(20L, 21L);
    assertThat(dataSentBeforeADummy("true")).isOne();
  }

  /** Node 1 has 20 packets queued when it gets a dummy to relay, and then queues 20 more. */
  private static long dataSentBeforeADummy(String dummiesFirst) {
    TestNetwork network = chain(published(3).set("dummies-first", dummiesFirst));
    send(network, 2, 1);
    network.runSeconds(1);
    int before = network.frames().size();
    Dummy dummy =
        new Dummy(
            Address.ofNode(0), Address.ofNode(2), new PacketId((byte) 0, (short) 1), 9, false);
    for (int i = 0; i < 40; i++) {
      if (i == 20) {
        network.injectControl(0, 1, dummy.encode(), false);
      }
      network.send(1, 2);
    }
    network.runSeconds(1);
    return network.frames().stream().skip(before).takeWhile(frame -> !frame.isControl()).count();
  }

  @Test
  void aBacklogIsNotReleasedOntoARouteThatHasBroken() {
    TestNetwork network = chain(published(3).set("first-dummy-delay", "4s"));
    flow(network, 0, 2, 30);
    network.block((frame, receiver) -> frame.sender() == 0 && !frame.isBroadcast());
    network.runSeconds(2);
    assertThat(network.count(Metrics.ROUTE_BREAKS)).isOne();
    assertThat(network.handlesHeld())
        .as("all but the first, the one that failed, and one flood")
        .isEqualTo(27);
  }

  @Test
  void packetsToANodeDoNotRefreshTheRouteToIt() {
    TestNetwork network =
        chain(published(3).set("activity-interval", "100s").set("first-dummy-delay", "100s"));
    send(network, 2, 0);
    flow(network, 0, 2, 48);
    assertThat(nextHop(network, 1, 2)).isEqualTo(2);
    flow(network, 0, 2, 2);
    assertThat(nextHop(network, 1, 2)).isEqualTo(-1);
  }

  @Test
  void holdsABoundedNumberOfPackets() {
    TestNetwork network = chain(published(3).set("hold-limit", "5").set("first-dummy-delay", "4s"));
    List<TestPacket> packets = flow(network, 0, 2, 10);
    assertThat(network.handlesHeld()).isEqualTo(5);
    network.runSeconds(5);
    assertThat(packets.subList(0, 6)).allMatch(TestPacket::isDelivered);
    assertThat(packets.subList(6, 10))
        .flatMap(TestPacket::drops)
        .hasSize(4)
        .containsOnly(new TestPacket.Drop(0, DropReason.BUFFER_FULL));
  }

  @Test
  void floodsEveryPacketIfItMayHoldNone() {
    TestNetwork network = chain(published(3).set("hold-limit", "0").set("first-dummy-delay", "4s"));
    assertThat(flow(network, 0, 2, 10)).allMatch(TestPacket::isDelivered);
    assertThat(network.count("flooded_packets")).isEqualTo(20);
  }

  @Test
  void triesAgainEachLifetimeAndGivesUpOnOldPackets() {
    TestNetwork network = published(3).build();
    List<TestPacket> packets = flow(network, 0, 2, 20);
    network.runSeconds(40);
    assertThat(network.frames())
        .map(frame -> frame.time() / Time.seconds(1))
        .containsExactly(0L, 5L, 10L, 15L, 20L, 25L, 30L);
    assertThat(packets.get(19).drops())
        .containsExactly(new TestPacket.Drop(0, DropReason.BUFFER_TIMEOUT));
    assertThat(network.handlesHeld()).isZero();
  }

  @Test
  void threeFlowsFromOneHostDoNotOverflowItsQueueWhenReleased() {
    TestNetwork network = published(5).set("first-dummy-delay", "4s").queue(10).build();
    network.links().chain(0, 1, 2).chain(1, 3).chain(0, 4);
    List<TestPacket> packets = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      packets.addAll(List.of(network.send(0, 2), network.send(0, 3), network.send(0, 4)));
      network.runFor(Time.millis(100));
    }
    assertThat(packets).allMatch(packet -> packet.deliveries() == 1);
  }
}
