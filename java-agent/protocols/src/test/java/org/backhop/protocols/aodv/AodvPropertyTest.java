package org.backhop.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.backhop.api.Metrics;
import org.backhop.api.Route;
import org.backhop.api.Time;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold on any network. For a longer search set the property {@code aodv.seeds}. */
class AodvPropertyTest {
  private static final int SEEDS = Integer.getInteger("aodv.seeds", 4);
  private static final int NODES = 8;
  private static final double LINKED = 0.35;
  private static final double ONE_WAY_SHARE = 0.25;

  @ParameterizedTest
  @CsvSource({
    "aodv, ''",
    "aodv, hellos local-repair gratuitous-replies",
    "aodv-blacklist, rrep-ack",
    "aodv-hello, ''",
    "aodv-rps, ''",
    "aodv-rps, hellos local-repair gratuitous-replies"
  })
  void routesNeverLoopAndEveryHandleIsReleased(String protocol, String switches) {
    long delivered = 0;
    long breaks = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      TestNetwork.Builder builder = TestNetwork.of(protocol).nodes(NODES).seed(seed).queue(20);
      for (String each : switches.isEmpty() ? new String[0] : switches.split(" ", -1)) {
        builder.set(each, "true");
      }
      TestNetwork network = builder.build();
      String run = "seed " + seed;
      network.always(() -> assertLoopFree(network, run));
      List<TestPacket> packets = churn(network, new SplittableRandom(seed));
      network.runSeconds(35);

      // The runtime ends the run if a handle is released twice.
      assertThat(network.handlesHeld()).as(run).isZero();
      assertThat(network.count(Metrics.MALFORMED_PACKETS)).as(run).isZero();
      delivered += packets.stream().filter(TestPacket::isDelivered).count();
      breaks += network.count(Metrics.ROUTE_BREAKS);
    }
    assertThat(delivered).isGreaterThan(20L * SEEDS);
    assertThat(breaks).isGreaterThan(SEEDS);
  }

  @Test
  void theLoopCheckSeesALoop() {
    TestNetwork network = Wiretap.steady("aodv", 3).build();
    Wiretap.inject(network, 1, 0, Wiretap.reply(2, 1, 0, 1));
    Wiretap.inject(network, 0, 1, Wiretap.reply(2, 1, 1, 1));
    assertThat(hasLoop(network)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv", "aodv-blacklist", "aodv-hello", "aodv-rps"})
  void onTwoWayLinksExactlyTheConnectedPairsAreServed(String protocol) {
    for (int seed = 1; seed <= SEEDS; seed++) {
      RandomGenerator random = new SplittableRandom(seed);
      TestNetwork network = TestNetwork.of(protocol).nodes(12).seed(seed).build();
      network.links().random(random, 0.2, 0);
      List<TestPacket> packets = new ArrayList<>();
      for (int i = 0; i < 20; i++) {
        network.runFor(Time.seconds(2) + random.nextLong(Time.seconds(2)));
        packets.add(sendAtRandom(network, random));
      }
      network.runSeconds(25);
      assertThat(packets)
          .as("seed %d", seed)
          .allMatch(
              packet ->
                  packet.isDelivered()
                      == (network.links().hops(packet.source(), packet.destination()) > 0));
    }
  }

  @Test
  void reversePathSearchEndsHavingTriedEachLinkAtMostOnce() {
    long backtracks = 0;
    for (int seed = 1; seed <= 10 * SEEDS; seed++) {
      TestNetwork network =
          TestNetwork.of("aodv-rps")
              .nodes(14)
              .seed(seed)
              .set("expanding-ring", "false")
              .set("rreq-retries", "0")
              .build();
      network.links().random(new SplittableRandom(seed), 0.35, 0.5);
      String run = "seed " + seed;
      network.always(() -> assertLoopFree(network, run));
      TestPacket packet = network.send(0, 1);
      network.runSeconds(2);
      int frames = network.frames().size();
      network.runSeconds(30);

      assertThat(network.frames()).as(run).hasSize(frames);
      assertThat(Wiretap.sent(network, Rrep.class))
          .as(run)
          .extracting(each -> List.of(each.from(), each.to()))
          .doesNotHaveDuplicates();
      assertThat(packet.isDelivered() || !packet.drops().isEmpty()).as(run).isTrue();
      backtracks += network.count("brrep_sent");
    }
    assertThat(backtracks).isGreaterThan(10L * SEEDS);
  }

  /** Few destinations, so that routes are shared, with pauses in which they expire. */
  private static List<TestPacket> churn(TestNetwork network, RandomGenerator random) {
    network.links().random(random, LINKED, ONE_WAY_SHARE).lose(0.15);
    List<TestPacket> packets = new ArrayList<>();
    for (int step = 0; step < 200; step++) {
      int to = random.nextInt(3);
      int from = (to + 1 + random.nextInt(NODES - 1)) % NODES;
      packets.add(network.send(from, to));
      network.runFor(random.nextLong(Time.seconds(random.nextInt(25) == 0 ? 12 : 0.3)));
      network
          .links()
          .redraw(random.nextInt(NODES), random.nextInt(NODES), random, LINKED, ONE_WAY_SHARE);
      if (random.nextInt(60) == 0) {
        network.reboot(random.nextInt(NODES));
      }
    }
    return packets;
  }

  private static TestPacket sendAtRandom(TestNetwork network, RandomGenerator random) {
    int from = random.nextInt(network.size());
    return network.send(from, (from + 1 + random.nextInt(network.size() - 1)) % network.size());
  }

  private static void assertLoopFree(TestNetwork network, String run) {
    if (hasLoop(network)) {
      List<List<Route>> tables = new ArrayList<>();
      for (int node = 0; node < network.size(); node++) {
        tables.add(network.routes(node));
      }
      fail("%s has a loop at %s: %s", run, Time.format(network.now()), tables);
    }
  }

  /** Follows every valid path, not only the best. Sets of nodes are bit masks. */
  private static boolean hasLoop(TestNetwork network) {
    Map<Integer, int[]> nextHopsByDestination = new HashMap<>();
    for (int node = 0; node < network.size(); node++) {
      for (Route route : network.routes(node)) {
        if (route.valid()) {
          int[] nextHops =
              nextHopsByDestination.computeIfAbsent(
                  route.destination().bits(), unused -> new int[network.size()]);
          nextHops[node] |= 1 << route.nextHop().nodeIndex();
        }
      }
    }
    return nextHopsByDestination.values().stream().anyMatch(AodvPropertyTest::hasCycle);
  }

  /** Peels off nodes that point at no remaining node. Only a cycle leaves any. */
  private static boolean hasCycle(int[] nextHops) {
    int remaining = (1 << nextHops.length) - 1;
    for (int before = 0; before != remaining; ) {
      before = remaining;
      for (int node = 0; node < nextHops.length; node++) {
        if ((nextHops[node] & remaining) == 0) {
          remaining &= ~(1 << node);
        }
      }
    }
    return remaining != 0;
  }
}
