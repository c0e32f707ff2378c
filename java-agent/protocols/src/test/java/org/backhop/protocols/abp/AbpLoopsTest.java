package org.backhop.protocols.abp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.protocols.abp.AbpNetworks.abp;
import static org.backhop.protocols.abp.AbpNetworks.hops;
import static org.backhop.protocols.abp.AbpNetworks.id;
import static org.backhop.protocols.abp.AbpNetworks.nextHop;
import static org.backhop.protocols.abp.AbpNetworks.published;
import static org.backhop.protocols.abp.AbpNetworks.send;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.backhop.api.Time;
import org.backhop.testkit.TestNetwork;
import org.junit.jupiter.api.Test;

/** Where complete loops (§VIII) come from, and that the defaults have none. */
class AbpLoopsTest {
  private static final int NODES = 8;

  /** Node 2 has node 0's flood from node 1, which hears it again as a duplicate. */
  private static TestNetwork afterAFailover(TestNetwork.Builder builder) {
    TestNetwork network = builder.build();
    network.links().chain(0, 1, 2);
    send(network, 0, 3);
    network.links().cut(0, 1);
    send(network, 1, 0);
    return network;
  }

  @Test
  void asPublishedOneFailureMakesALoopOfTwo() {
    for (String relearning : List.of("immediate", "observe")) {
      TestNetwork network = afterAFailover(published(4).set("relearning", relearning));
      assertThat(List.of(nextHop(network, 1, 0), nextHop(network, 2, 0))).containsExactly(2, 1);
    }
  }

  @Test
  void aNeighbourFurtherAwayIsNoAlternative() {
    assertThat(nextHop(afterAFailover(published(4).set("alternatives", "nearer")), 1, 0))
        .isEqualTo(-1);
  }

  @Test
  void anOvertakenPacketIsDeliveredAndTeachesNothing() {
    TestNetwork network = abp(4).build();
    network.injectData(2, 1, 0, 1, id(2), false);
    assertThat(network.injectData(3, 1, 0, 1, id(1), false).isDelivered()).isTrue();
    assertThat(nextHop(network, 1, 0)).isEqualTo(2);
  }

  @Test
  void noLoopFormsWhileLinksChange() {
    assertThat(IntStream.rangeClosed(1, 30)).noneMatch(seed -> loops(abp(NODES), seed));
    assertThat(IntStream.rangeClosed(1, 5)).anyMatch(seed -> loops(published(NODES), seed));
  }

  private static boolean loops(TestNetwork.Builder builder, int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    TestNetwork network = builder.seed(seed).set("flood-jitter", "10ms").build();
    network.links().random(random, 0.45, 0.2).lose(seed % 2 == 0 ? 0 : 0.2);
    for (int step = 0; step < 600; step++) {
      int a = random.nextInt(NODES);
      int b = (a + 1 + random.nextInt(NODES - 1)) % NODES;
      network.send(0, 1 + random.nextInt(NODES - 1));
      network.send(1 + random.nextInt(NODES - 1), 0);
      if (network.links().redraw(a, b, random, 0.45, 0.2).has(a, b)) {
        network.links().slow(a, b, random.nextLong(Time.millis(50)));
      }
      network.runFor(random.nextLong(Time.millis(50)));
      if (IntStream.range(1, NODES).anyMatch(node -> neverArrives(network, node))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the next hops towards node 0 go on for ever. */
  private static boolean neverArrives(TestNetwork network, int from) {
    int node = from;
    for (int hops = 0; hops < NODES && node > 0; hops++) {
      node = nextHop(network, node, 0);
    }
    return node > 0;
  }
}
