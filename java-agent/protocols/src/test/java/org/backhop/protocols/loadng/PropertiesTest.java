package org.backhop.protocols.loadng;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds on any loss-free directed graph. */
class PropertiesTest {
  private static final int SEEDS = Integer.getInteger("backhop.seeds", 200);

  private static TestNetwork random(TestNetwork.Builder builder, int seed, double oneWayShare) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = 4 + random.nextInt(13);
    TestNetwork network = builder.nodes(nodes).seed(seed).build();
    network.links().random(random, 4.0 / nodes, oneWayShare);
    return network;
  }

  private static TestNetwork.Builder unlimitedExploration() {
    return TestNetwork.of("loadng-le")
        .set("rreq-max-jitter", "20ms")
        .set("rreq-min-interval", "100ms")
        .set("les", "254")
        .set("t-loop", "500ms")
        .set("net-traversal-time", "5s")
        .set("r-hold-time", "100s");
  }

  private static void assertNoForwardingLoop(TestNetwork network, String context) {
    for (int to = 0; to < network.size(); to++) {
      for (int from = 0; from < network.size(); from++) {
        List<Integer> path = new ArrayList<>();
        int at = from;
        while (at != to && network.route(at, to).isPresent()) {
          assertThat(path).as("%s: routes to %d", context, to).doesNotContain(at);
          path.add(at);
          at = network.route(at, to).orElseThrow().nextHop().nodeIndex();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"loadng-fbc", "aodv-fbc"})
  void fbcFindsARouteExactlyWhenATwoWayPathExistsAndNeverAFalseOne(String protocol) {
    int connected = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      TestNetwork network = random(TestNetwork.of(protocol), seed, 0.5);
      boolean exists = network.links().twoWayHops(0, 1) > 0;
      // Where a link is one-way, let broadcasts cross its other direction half of the time.
      SplittableRandom random = new SplittableRandom(-seed);
      List<int[]> weak = new ArrayList<>();
      for (int a = 0; a < network.size(); a++) {
        for (int b = 0; b < network.size(); b++) {
          if (network.links().has(a, b) && !network.links().has(b, a) && random.nextBoolean()) {
            weak.add(new int[] {b, a});
          }
        }
      }
      weak.forEach(link -> network.links().broadcastOnly(link[0], link[1]));

      TestPacket packet = network.send(0, 1);
      network.runSeconds(40);
      String context = "seed " + seed + ": " + network.links();
      assertThat(network.observed(Metrics.DISCOVERY_DELAY).getCount())
          .as(context)
          .isEqualTo(exists ? 1 : 0);
      assertThat(packet.isDelivered()).as(context).isEqualTo(exists);
      connected += exists ? 1 : 0;
    }
    assertThat(connected).isBetween(SEEDS / 5, SEEDS * 4 / 5);
  }

  @Test
  void loopExplorationConnectsExactlyThePairsThatAreConnectedBothWays() {
    int onlyByOneWayLinks = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      TestNetwork network = random(unlimitedExploration(), seed, seed % 2 == 0 ? 1 : 0.7);
      boolean connected = network.links().hops(0, 1) > 0 && network.links().hops(1, 0) > 0;
      String context = "seed " + seed + ": " + network.links();
      TestPacket there = network.send(0, 1);
      network.runSeconds(45);
      assertThat(there.isDelivered()).as(context).isEqualTo(connected);
      if (connected) {
        TestPacket back = network.send(1, 0);
        network.runSeconds(1);
        assertThat(back.path()).as(context).isNotEmpty().doesNotHaveDuplicates();
        assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).as(context).isEqualTo(1);
        onlyByOneWayLinks += network.links().twoWayHops(0, 1) < 0 ? 1 : 0;
      }
      assertNoForwardingLoop(network, context);
    }
    assertThat(onlyByOneWayLinks).isGreaterThan(SEEDS / 4);
  }

  @Test
  void loopExplorationServesManyPairsAtOnce() {
    // In these two, floods from one source overlap and a reply meets a route that is awaited.
    IntStream awkward = IntStream.of(1275, 2278);
    for (int seed : IntStream.concat(IntStream.rangeClosed(1, SEEDS / 2), awkward).toArray()) {
      TestNetwork network = random(unlimitedExploration(), seed, 0.8);
      String context = "seed " + seed + ": " + network.links();
      for (int round = 0; round < 2; round++) {
        List<TestPacket> packets = new ArrayList<>();
        for (int pair = 0; pair < 12; pair++) {
          int from = pair / 3;
          int to = (from + 1 + pair % 3) % 4;
          if (network.links().hops(from, to) > 0 && network.links().hops(to, from) > 0) {
            packets.add(network.send(from, to));
          }
        }
        network.runSeconds(45);
        assertThat(packets).as(context).allMatch(TestPacket::isDelivered);
        assertNoForwardingLoop(network, context);
      }
    }
  }

  /** Loop Exploration promises less when a message is lost: see {@link PaperFiguresTest}. */
  @ParameterizedTest
  @ValueSource(strings = {"loadng", "loadng-rbc", "loadng-fbc"})
  void noPacketCirclesWhileLinksChange(String protocol) {
    for (int seed = 1; seed <= SEEDS / 10; seed++) {
      TestNetwork network = random(TestNetwork.of(protocol), seed, 0.3);
      SplittableRandom random = new SplittableRandom(-seed);
      List<TestPacket> packets = new ArrayList<>();
      for (int step = 0; step < 100; step++) {
        int from = random.nextInt(network.size());
        packets.add(network.send(from, (from + 1 + random.nextInt(2)) % network.size()));
        network.runSeconds(random.nextDouble(0.5));
        network.links().redraw(from, random.nextInt(network.size()), random, 0.4, 0.3);
      }
      network.runSeconds(10);
      assertNoForwardingLoop(network, "seed " + seed);
      assertThat(packets.stream().flatMap(packet -> packet.drops().stream()))
          .as("seed %d", seed)
          .noneMatch(drop -> drop.reason() == DropReason.TTL_EXPIRED);
    }
  }
}
