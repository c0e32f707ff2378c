package org.backhop.protocols.abp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.protocols.abp.AbpNetworks.abp;
import static org.backhop.protocols.abp.AbpNetworks.flow;
import static org.backhop.protocols.abp.AbpNetworks.id;
import static org.backhop.protocols.abp.AbpNetworks.published;
import static org.backhop.protocols.abp.AbpNetworks.send;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.api.Time;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The identifier window (§VII), TTL and reboots (§VI-C). */
class AbpDuplicatesTest {
  private final TestNetwork network = published(4).build();

  private List<Integer> accepted(int... numbers) {
    return IntStream.of(numbers)
        .filter(number -> network.injectData(0, 1, 0, 1, id(number), false).isDelivered())
        .boxed()
        .toList();
  }

  @Test
  void toleratesReorderingWithinThreePackets() {
    assertThat(accepted(5, 7, 8, 6, 7, 5, 9, 4)).containsExactly(5, 7, 8, 6, 9);
    assertThat(network.count("late_packets")).isEqualTo(2);
  }

  @Test
  void doesNotForgetANumberThatCameEarly() {
    assertThat(accepted(10, 1, 2, 3, 4, 5, 10)).containsExactly(10, 1, 2, 3, 4, 5);
  }

  @Test
  void byDefaultAPacketMayBeOvertakenByMany() {
    TestNetwork mended = abp(2).build();
    for (int number = 2; number <= 200; number++) {
      mended.injectData(0, 1, 0, 1, id(number), false);
    }
    assertThat(mended.injectData(0, 1, 0, 1, id(1), false).isDelivered()).isTrue();
    assertThat(mended.injectData(0, 1, 0, 1, id(1), false).isDelivered()).isFalse();
  }

  @Test
  void onlyADuplicateTeachesAnAlternative() {
    accepted(5, 6, 7);
    network.injectData(2, 1, 0, 1, id(1), true);
    network.injectData(3, 1, 0, 1, id(7), true);
    assertThat(network.route(1, 0).orElseThrow().detail()).isEqualTo("alternatives [10.0.0.4]");
  }

  @Test
  void wrapsAround() {
    assertThat(accepted(32_766, 32_767, 32_768, 32_767, 50_000, 65_535, 1, 0, 65_535, 2, 65_534))
        .containsExactly(32_766, 32_767, 32_768, 50_000, 65_535, 1, 0, 2);
  }

  @Test
  void forgetsASourceThatHasBeenOutOfHearing() {
    assertThat(accepted(1, 2, 3, 40_000)).containsExactly(1, 2, 3);
    network.runFor(DuplicateFilter.MEMORY);
    assertThat(accepted(40_001)).containsExactly(40_001);
  }

  @Test
  void aCopyThatWaitedLongInAQueueIsStillACopy() {
    assertThat(accepted(1, 2, 3, 4, 5)).hasSize(5);
    network.runSeconds(60);
    assertThat(accepted(5, 1, 6, 5, 4)).containsExactly(6);
    network.runFor(DuplicateFilter.LONG_MEMORY);
    assertThat(accepted(7)).containsExactly(7);
    assertThat(network.log()).isEmpty();
    network.runFor(DuplicateFilter.LONG_MEMORY);
    assertThat(accepted(5)).containsExactly(5);
    assertThat(network.log()).singleElement().asString().contains("was taken for new");
  }

  @Test
  void aRebootedSourceOrRelayTakesPartAtOnce() {
    network.links().chain(0, 1, 2);
    flow(network, 0, 2, 50);
    network.reboot(1);
    assertThat(send(network, 0, 2).isDelivered()).isTrue();
    network.reboot(0);
    assertThat(send(network, 0, 2).isDelivered()).isTrue();
  }

  @Test
  void theTtlBoundsAFloodOfDataOrOfADummy() {
    network.links().chain(0, 1, 2, 3);
    TestPacket packet = network.send(0, 3, 2);
    Dummy dummy =
        new Dummy(
            Address.ofNode(8), Address.ofNode(9), new PacketId((byte) 0, (short) 1), 2, false);
    network.injectControl(0, 1, dummy.encode(), true);
    network.runSeconds(1);
    assertThat(packet.drops()).contains(new TestPacket.Drop(2, DropReason.TTL_EXPIRED));
    assertThat(network.frames())
        .filteredOn(frame -> frame.isControl())
        .map(AbpNetworks::hop)
        .containsExactly("1>*");
  }

  @Test
  void dropsAndCountsGarbage() {
    String source = "0a000001";
    for (String hex :
        List.of("", source + "00", source + source + "000001", source + "ffffffff000001")) {
      byte[] bytes = HexFormat.of().parseHex(hex);
      network.injectControl(0, 1, new ControlPacket(Dummy.PORT, 9, bytes), true);
      assertThat(network.injectData(0, 1, 0, 1, bytes, true).drops())
          .containsExactly(new TestPacket.Drop(1, DropReason.MALFORMED));
    }
    assertThat(network.count(Metrics.MALFORMED_PACKETS)).isEqualTo(8);
    assertThat(network.routes(1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"false, newest", "true, immediate", "true, observe"})
  void neverDeliversAPacketTwice(String asPublished, String relearning) {
    int nodes = 10;
    List<TestPacket> packets = new ArrayList<>();
    for (int seed = 1; seed <= 30; seed++) {
      RandomGenerator random = new SplittableRandom(seed);
      TestNetwork churning =
          abp(nodes)
              .seed(seed)
              .set("flood-jitter", "10ms")
              .set("as-published", asPublished)
              .set("relearning", relearning)
              .build();
      churning.links().random(random, 0.45, 0.3).lose(seed % 2 == 0 ? 0 : 0.2);
      for (int step = 0; step < 100; step++) {
        int from = random.nextInt(3);
        int to = (from + 1 + random.nextInt(4)) % nodes;
        for (int burst = random.nextInt(6); burst > 0; burst--) {
          packets.add(churning.send(from, to));
        }
        int a = random.nextInt(nodes);
        int b = (a + 1 + random.nextInt(nodes - 1)) % nodes;
        if (churning.links().redraw(a, b, random, 0.45, 0.3).has(a, b)) {
          churning.links().slow(a, b, random.nextLong(Time.millis(50)));
        }
        churning.runFor(random.nextLong(Time.millis(400)));
      }
      churning.runSeconds(40);
      assertThat(churning.handlesHeld()).isZero();
    }
    assertThat(packets).allMatch(packet -> packet.deliveries() <= 1);
    assertThat(packets).filteredOn(TestPacket::isDelivered).hasSizeGreaterThan(packets.size() / 2);
  }
}
