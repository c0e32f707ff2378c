package org.backhop.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.backhop.api.DropReason;
import org.backhop.api.Time;
import org.backhop.testkit.ProtocolConformance;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlackholeTest {
  private static List<TestPacket> flow(TestNetwork network, int from, int to, int packets) {
    List<TestPacket> sent = new ArrayList<>();
    while (sent.size() < packets) {
      sent.add(network.send(from, to));
      network.runSeconds(0.1);
    }
    network.runSeconds(5);
    return sent;
  }

  private static TestNetwork.Builder withHoles(int nodes, String chance, int... holes) {
    TestNetwork.Builder network = TestNetwork.of("aodv").nodes(nodes);
    for (int hole : holes) {
      network.role(hole, "aodv-blackhole", Map.of("drop-probability", chance));
    }
    return network;
  }

  @Test
  void itDrawsAFlowOffItsPathEvenWhenTheRealReplyComesFirst() {
    TestNetwork network = withHoles(6, "1", 5).set("expanding-ring", "false").build();
    network.links().chain(0, 1, 2).chain(0, 3, 4, 5).slow(4, 5, Time.millis(50));
    List<TestPacket> packets = flow(network, 0, 2, 50);

    assertThat(packets.get(0).path()).containsExactly(0, 1, 2);
    assertThat(packets.subList(1, 50))
        .allMatch(
            packet -> packet.drops().equals(List.of(new TestPacket.Drop(5, DropReason.BLACKHOLE))));
    assertThat(network.count("forged_replies")).isOne();
  }

  @Test
  void itsOwnTrafficIsLikeAnyNodes() {
    TestNetwork network = withHoles(3, "1", 0).build();
    network.links().chain(0, 1, 2);

    assertThat(flow(network, 2, 0, 5)).allMatch(TestPacket::isDelivered);
    network.runSeconds(30);
    assertThat(flow(network, 0, 2, 5)).allMatch(TestPacket::isDelivered);
  }

  /** Within three standard deviations of 1,000 draws. */
  @ParameterizedTest
  @CsvSource({"0, 1000, 0", "0.3, 490, 48", "1, 0, 0"})
  void twoInARowEachDropTheirShareAndTheRestArrives(String chance, int arriving, int slack) {
    TestNetwork network = withHoles(6, chance, 2, 4).build();
    network.links().chain(0, 1, 2, 3, 4, 5);
    List<TestPacket> packets = flow(network, 0, 5, 1000);

    assertThat(packets.stream().filter(TestPacket::isDelivered).count())
        .isCloseTo(arriving, within((long) slack));
    assertThat(packets)
        .flatMap(TestPacket::drops)
        .noneMatch(drop -> drop.reason() != DropReason.BLACKHOLE);
  }

  @Test
  void whatItSparesArrivesWhereverItStands() {
    for (int seed = 1; seed <= 30; seed++) {
      TestNetwork network = withHoles(9, "0", 7, 8).seed(seed).build();
      network.links().random(new SplittableRandom(seed), 0.2, 0).chain(0, 1, 2, 3, 4, 5, 6);
      for (int source = 0; source < 3; source++) {
        assertThat(flow(network, source, 6, 20))
            .as("seed %d, from %d", seed, source)
            .allMatch(TestPacket::isDelivered);
      }
    }
  }

  @Nested
  class WhenItDropsNothing extends ProtocolConformance {
    @Override
    protected TestNetwork.Builder network() {
      return withHoles(4, "0", 1);
    }
  }
}
