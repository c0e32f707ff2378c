package org.backhop.protocols.bra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.backhop.testkit.Links;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** DBRA's thrift must not cost the pairs of nodes that only one-way links join. */
class DbraReachTest {
  private static final int SEEDS = 30;
  private static final int NODES = 40;
  private static final double SIDE = 920;
  private static final int MAX_RADIUS = 8;

  @Test
  void joinsThePairsThatItsGreatestRadiusWould() {
    int twoWay = 0;
    int possible = 0;
    int joined = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      TestNetwork network = Probe.over(new DbraProvider()).nodes(NODES).seed(seed).build();
      Links links = scatter(network.links(), new SplittableRandom(seed));
      network.runSeconds(20);
      twoWay += pairs((a, b) -> links.has(a, b) && links.has(b, a));
      possible +=
          pairs(
              (a, b) -> links.has(a, b) && links.hops(b, a) > 0 && links.hops(b, a) <= MAX_RADIUS);
      joined += pairs((a, b) -> !Probe.reverseRoute(network, b, a).isEmpty());
    }
    assertThat(twoWay).isLessThan(possible * 95 / 100);
    assertThat(joined).isBetween(possible * 99 / 100, possible);
  }

  /** Two cliques of ten, joined by 0 → 10 and 11 → 1. Each is one neighbour of ten, under 15%. */
  @ParameterizedTest
  @ValueSource(strings = {"aodv-dbra", "loadng-dbra"})
  void findsAToleratedLinkThatIsTheOnlyWay(String protocol) {
    TestNetwork network = TestNetwork.of(protocol).nodes(20).build();
    Links links = network.links().oneWay(0, 10).oneWay(11, 1);
    for (int a = 0; a < 20; a++) {
      for (int b = a / 10 * 10; b < a; b++) {
        links.chain(a, b);
      }
    }
    network.runSeconds(10);
    assertThat(network.observed("radius_hops").getMax()).isOne();

    List<TestPacket> sent = new ArrayList<>();
    for (int second = 0; second < 30; second++) {
      sent.add(network.send(5, 15));
      network.runSeconds(1);
    }
    assertThat(sent.subList(10, 30)).allMatch(TestPacket::isDelivered);
  }

  @Test
  void givesUpOnAToleratedLinkThatHasNoWayBack() {
    TestNetwork network = Probe.over(new DbraProvider()).nodes(8).build();
    network.links().oneWay(1, 0);
    IntStream.range(2, 8).forEach(node -> network.links().chain(0, node));
    network.runSeconds(10);
    Probe.at(network, 1).link.broadcast(Probe.control(0));
    network.runSeconds(20);
    assertThat(network.observed("radius_hops").getMax()).isEqualTo(MAX_RADIUS);
    assertThat(Probe.layer(network, 0).radius()).isOne();
  }

  /** BRA §VI-A's density, at diversity 280 m. */
  private static Links scatter(Links links, RandomGenerator random) {
    double[] x = random.doubles(NODES, 0, SIDE).toArray();
    double[] y = random.doubles(NODES, 0, SIDE).toArray();
    for (int a = 0; a < NODES; a++) {
      double range = 80 + 40 * random.nextInt(8);
      for (int b = 0; b < NODES; b++) {
        if (a != b && Math.hypot(x[a] - x[b], y[a] - y[b]) <= range) {
          links.oneWay(a, b);
        }
      }
    }
    return links;
  }

  /** The ordered pairs with a path of usable links. */
  private static int pairs(BiPredicate<Integer, Integer> usable) {
    boolean[][] link = new boolean[NODES][NODES];
    for (int i = 0; i < NODES * NODES; i++) {
      link[i / NODES][i % NODES] = usable.test(i / NODES, i % NODES);
    }
    int pairs = 0;
    for (int source = 0; source < NODES; source++) {
      List<Integer> reached = new ArrayList<>(List.of(source));
      for (int i = 0; i < reached.size(); i++) {
        for (int to = 0; to < NODES; to++) {
          if (link[reached.get(i)][to] && !reached.contains(to)) {
            reached.add(to);
          }
        }
      }
      pairs += reached.size() - 1;
    }
    return pairs;
  }
}
