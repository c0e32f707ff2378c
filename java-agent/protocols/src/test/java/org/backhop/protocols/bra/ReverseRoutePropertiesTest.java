package org.backhop.protocols.bra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.backhop.api.Address;
import org.backhop.testkit.Links;
import org.backhop.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What BRA and DBRA settle on, over random directed graphs. */
class ReverseRoutePropertiesTest {
  private static final int SEEDS = 40;
  private static final int NODES = 12;
  private static final double LINKED = 0.3;
  private static final double ONE_WAY = 0.6;
  private static final int MAX_RADIUS = 8;

  @Test
  void braKnowsExactlyTheShortestReverseRoutesWithinItsRadiusAndRecovers() {
    for (int seed = 1; seed <= SEEDS; seed++) {
      int radius = 1 + seed % 6;
      RandomGenerator random = new SplittableRandom(seed);
      TestNetwork network = bra(radius).nodes(NODES).seed(seed).build();
      network.links().random(random, LINKED, ONE_WAY);
      for (int change = 0; change < 3; change++) {
        network.runSeconds(12);
        assertExact(network, radius, "seed " + seed + ", change " + change);
        disturb(network, random);
      }
    }
  }

  @Test
  void aLostNodeIsForgottenWithoutCountingUp() {
    for (int seed = 1; seed <= SEEDS; seed++) {
      TestNetwork network = bra(200).nodes(NODES).seed(seed).build();
      network.links().random(new SplittableRandom(seed), 0.4, 0.4);
      network.runSeconds(8);
      network.stop(0);
      // Its loss takes 1.75 s to notice, and the news a round for each hop.
      for (int round = 0; round < 4 + NODES; round++) {
        network.runSeconds(0.5);
        for (int node = 1; node < NODES; node++) {
          assertThat(rdbfa(network, node).vector().entries())
              .allMatch(entry -> entry.distance() < NODES);
        }
      }
      for (int node = 1; node < NODES; node++) {
        assertThat(rdbfa(network, node).vector().get(Address.ofNode(0)))
            .as("seed %d", seed)
            .isNull();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void dbraMeetsBothCriteriaAndShrinksWhenAsymmetryGoes(boolean gradually) {
    for (int seed = 1; seed <= SEEDS; seed++) {
      RandomGenerator random = new SplittableRandom(seed);
      TestNetwork network =
          Probe.over(new DbraProvider())
              .nodes(NODES)
              .seed(seed)
              .set("gradual-radius", "" + gradually)
              .set("skip-bypassed-links", "false")
              .build();
      Links links = network.links().random(random, seed % 2 == 0 ? LINKED : 0.6, 0.05 * (seed % 9));
      network.runSeconds(15);
      disturb(network, random);
      network.runSeconds(25);
      for (int node = 0; node < NODES; node++) {
        assertCriteria(network, node, "seed " + seed + ", node " + node);
      }

      for (int a = 0; a < NODES; a++) {
        for (int b : inNeighbours(network, a)) {
          links.chain(a, b);
        }
      }
      network.runSeconds(20);
      assertThat(IntStream.range(0, NODES).map(node -> radius(network, node))).containsOnly(1);
    }
  }

  /** BRA §IV-C gives the radii that the nodes of Fig. 6 need if B's is 3. */
  @Test
  void dbraHandsARadiusOnLessOneForEachHop() {
    TestNetwork network = Probe.over(new DbraProvider()).nodes(6).set("max-radius", "4").build();
    network.links().oneWay(0, 1).chain(1, 2, 3, 4, 5);
    network.runSeconds(15);
    assertThat(IntStream.range(0, 6).map(node -> radius(network, node)))
        .containsExactly(1, 4, 3, 2, 1, 1);
  }

  @Test
  void dbraToleratesAFewNeighboursWithNoReverseRoute() {
    TestNetwork network = Probe.over(new DbraProvider()).nodes(8).build();
    network.links().oneWay(1, 0);
    IntStream.range(2, 8).forEach(node -> network.links().chain(0, node));
    network.runSeconds(10);
    assertThat(radius(network, 0)).as("one of seven is under 15%").isEqualTo(1);
    network.links().cut(0, 7);
    network.runSeconds(12);
    assertThat(radius(network, 0)).as("one of six is over").isEqualTo(MAX_RADIUS);
  }

  @Test
  void dbraKeepsARadiusForTheHoldTime() {
    TestNetwork network = Probe.over(new DbraProvider()).set("as-published", "true").build();
    network.links().oneWay(1, 0);
    network.runSeconds(3);
    network.links().chain(0, 1);
    network.runSeconds(4);
    assertThat(radius(network, 0)).isEqualTo(MAX_RADIUS);
    network.runSeconds(12);
    assertThat(radius(network, 0)).isEqualTo(1);
  }

  /** Links change and a node reboots, while a third of all updates are lost. */
  private static void disturb(TestNetwork network, RandomGenerator random) {
    network.links().lose(0.3);
    network.reboot(random.nextInt(NODES));
    for (int i = 0; i < 20; i++) {
      network.links().redraw(random.nextInt(NODES), random.nextInt(NODES), random, LINKED, ONE_WAY);
      network.runSeconds(0.2);
    }
    network.links().lose(0);
  }

  private static void assertExact(TestNetwork network, int radius, String context) {
    for (int node = 0; node < NODES; node++) {
      for (int other = 0; other < NODES; other++) {
        if (other != node) {
          assertReverseRoute(network, node, other, radius, context);
          int hops = network.links().hops(other, node);
          Entry entry = rdbfa(network, node).vector().get(Address.ofNode(other));
          assertThat(entry == null ? -1 : entry.distance())
              .as(context)
              .isEqualTo(hops <= radius ? hops : -1);
        }
      }
    }
  }

  private static void assertReverseRoute(
      TestNetwork network, int node, int neighbour, int radius, String context) {
    Links links = network.links();
    int hops = links.hops(node, neighbour);
    boolean exists = links.has(neighbour, node) && hops > 0 && hops <= radius;
    List<Integer> route = Probe.reverseRoute(network, node, neighbour);
    assertThat(route).as(context).hasSize(exists ? hops : 0);
    int at = node;
    for (int next : route) {
      assertThat(links.has(at, next)).as(context).isTrue();
      at = next;
    }
    assertThat(at).as(context).isEqualTo(exists ? neighbour : node);
  }

  private static void assertCriteria(TestNetwork network, int node, String context) {
    int global = 0;
    for (int other = 0; other < NODES; other++) {
      int hops = network.links().hops(other, node);
      global = Math.max(global, hops > 0 ? radius(network, other) - hops : 0);
    }
    List<Integer> heard = inNeighbours(network, node);
    int longest = 1;
    int lacking = 0;
    for (int neighbour : heard) {
      assertReverseRoute(network, node, neighbour, radius(network, node), context);
      int hops = Probe.reverseRoute(network, node, neighbour).size();
      longest = Math.max(longest, hops);
      lacking += hops == 0 ? 1 : 0;
    }
    int local = lacking > 0.15 * heard.size() ? MAX_RADIUS : longest;
    assertThat(radius(network, node)).as(context).isEqualTo(Math.max(local, global));
  }

  private static List<Integer> inNeighbours(TestNetwork network, int node) {
    return IntStream.range(0, NODES)
        .filter(from -> network.links().has(from, node))
        .boxed()
        .toList();
  }

  private static TestNetwork.Builder bra(int radius) {
    return Probe.over(new BraProvider()).set("radius", "" + radius);
  }

  private static Rdbfa rdbfa(TestNetwork network, int node) {
    return Probe.layer(network, node).rdbfa();
  }

  private static int radius(TestNetwork network, int node) {
    return Probe.layer(network, node).radius();
  }
}
