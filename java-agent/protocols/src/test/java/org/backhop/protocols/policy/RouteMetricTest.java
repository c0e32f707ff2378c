package org.backhop.protocols.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.backhop.api.Address;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.api.NodeContext;
import org.backhop.api.Time;
import org.backhop.testkit.Frame;
import org.backhop.testkit.ProtocolConformance;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A link costs the dB by which its frames arrive below 0 dBm. */
class RouteMetricTest {
  private static final int SEEDS = Integer.getInteger("metric.seeds", 20);
  private static final int NODES = 8;

  private static int linkCost(NodeContext context, Address neighbour) {
    return (int) -context.sensors().signalDbm(neighbour).orElseThrow();
  }

  private static Policies summing(NodeContext context) {
    return Policies.STOCK.withMetric((cost, neighbour) -> cost + linkCost(context, neighbour));
  }

  private static Policies bottleneck(NodeContext context) {
    return Policies.STOCK.withMetric(
        (cost, neighbour) -> Math.max(cost, linkCost(context, neighbour)));
  }

  /** Each direction of a link has a cost of its own. */
  private static int[][] drawCosts(TestNetwork network, RandomGenerator random) {
    int[][] costs = new int[NODES][NODES];
    for (int from = 0; from < NODES; from++) {
      for (int to = 0; to < NODES; to++) {
        costs[from][to] = random.nextInt(1, 100);
        network.links().signal(from, to, -costs[from][to]);
      }
    }
    return costs;
  }

  /** Bellman and Ford's, from node 0. */
  private static int cheapest(TestNetwork network, int[][] costs, int destination) {
    int[] best = new int[NODES];
    Arrays.fill(best, 1, NODES, 1_000_000);
    for (int round = 0; round < NODES; round++) {
      for (int link = 0; link < NODES * NODES; link++) {
        int from = link / NODES;
        int to = link % NODES;
        if (network.links().has(from, to)) {
          best[to] = Math.min(best[to], best[from] + costs[from][to]);
        }
      }
    }
    return best[destination];
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv", "loadng"})
  void dataTakesTheWayThatIsCheapestInItsOwnDirection(String protocol) {
    int longer = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      RandomGenerator random = new SplittableRandom(seed);
      TestNetwork network =
          Variants.of(protocol, RouteMetricTest::summing).nodes(NODES).seed(seed).build();
      network.links().random(random, 0.5, 0).chain(0, 1, 2, 3, 4, 5, 6, 7);
      int[][] costs = drawCosts(network, random);
      network.send(0, 7);
      network.runSeconds(1.5);
      TestPacket packet = network.send(0, 7);
      network.runSeconds(1);

      List<Integer> path = packet.path();
      int cost =
          IntStream.range(1, path.size()).map(i -> costs[path.get(i - 1)][path.get(i)]).sum();
      assertThat(cost).as("seed %d, by %s", seed, path).isEqualTo(cheapest(network, costs, 7));
      longer += path.size() - 1 > network.links().hops(0, 7) ? 1 : 0;
    }
    assertThat(longer).as("networks where that is not the shortest way").isPositive();
  }

  @ParameterizedTest
  @CsvSource({"aodv, false", "aodv, true", "loadng, false", "loadng, true"})
  void noPacketLoopsWhileLinksAndCostsChange(String protocol, boolean bottleneck) {
    int delivered = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      RandomGenerator random = new SplittableRandom(seed);
      TestNetwork network =
          Variants.of(protocol, bottleneck ? RouteMetricTest::bottleneck : RouteMetricTest::summing)
              .nodes(NODES)
              .seed(seed)
              .build();
      network.links().random(random, 0.4, 0.2).lose(0.1);
      List<TestPacket> packets = new ArrayList<>();
      for (int step = 0; step < 100; step++) {
        drawCosts(network, random);
        int to = random.nextInt(3);
        packets.add(network.send((to + 1 + random.nextInt(NODES - 1)) % NODES, to));
        network.runFor(random.nextLong(Time.millis(400)));
        network.links().redraw(random.nextInt(NODES), random.nextInt(NODES), random, 0.4, 0.2);
      }
      network.runSeconds(40);

      assertThat(packets)
          .as("seed %d", seed)
          .flatMap(TestPacket::drops)
          .noneMatch(drop -> drop.reason() == DropReason.TTL_EXPIRED);
      assertThat(network.count(Metrics.MALFORMED_PACKETS)).isZero();
      assertThat(network.handlesHeld()).isZero();
      delivered += (int) packets.stream().filter(TestPacket::isDelivered).count();
    }
    assertThat(delivered).isGreaterThan(30 * SEEDS);
  }

  /** AODV's extension has a header of two bytes, and LOADng's TLV one of four. */
  @ParameterizedTest
  @CsvSource({"aodv, 1, 3", "aodv, 4, 6", "loadng, 1, 5", "loadng, 3, 7"})
  void theCostTakesTheBytesThatTheMetricNames(String protocol, int bytes, int onTheAir) {
    List<Integer> costs = new ArrayList<>();
    TestNetwork with =
        chain(
            protocol,
            Policies.STOCK
                .withMetric(new Flat(100, bytes))
                .withReplies(
                    (reply, process) -> {
                      costs.add(reply.cost());
                      process.run();
                    }));
    TestNetwork without = chain(protocol, Policies.STOCK);

    assertThat(controlSizes(with))
        .hasSize(6)
        .isEqualTo(controlSizes(without).stream().map(size -> size + onTheAir).toList());
    assertThat(costs).containsExactly(100, 200, bytes == 1 ? 255 : 300);
    assertThat(with.log().stream().anyMatch(line -> line.contains("over 255")))
        .isEqualTo(bytes == 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv", "loadng"})
  void aStockRelayStillRoutesAndTheRunSaysThatItsCostIsUnknown(String protocol) {
    TestNetwork network =
        Variants.of(protocol, RouteMetricTest::summing)
            .nodes(3)
            .role(1, protocol, Map.of())
            .build();
    network.links().chain(0, 1, 2);
    TestPacket packet = network.send(0, 2);
    network.runSeconds(1);

    assertThat(packet.path()).containsExactly(0, 1, 2);
    assertThat(network.log()).singleElement().asString().contains("its hop count stands in");
  }

  @Test
  void aMetricThatBreaksItsRulesEndsTheRun() {
    assertThatThrownBy(() -> chain("aodv", Policies.STOCK.withMetric(new Flat(-1, 2))))
        .hasMessageContaining("lowered a cost from 0 to -1");
    assertThatThrownBy(() -> chain("aodv", Policies.STOCK.withMetric(new Flat(1, 5))))
        .hasMessageContaining("from 1 to 4, not 5");
  }

  private static TestNetwork chain(String protocol, Policies policies) {
    TestNetwork network = Variants.of(protocol, context -> policies).nodes(4).build();
    network.links().chain(0, 1, 2, 3);
    network.send(0, 3);
    network.runSeconds(1);
    return network;
  }

  private static List<Integer> controlSizes(TestNetwork network) {
    return network.frames().stream()
        .filter(Frame::isControl)
        .map(frame -> frame.control().sizeBytes())
        .toList();
  }

  private record Flat(int each, int bytes) implements RouteMetric {
    @Override
    public int extend(int cost, Address neighbour) {
      return cost + each;
    }
  }

  @Nested
  class AodvConforms extends ProtocolConformance {
    @Override
    protected TestNetwork.Builder network() {
      return Variants.of("aodv", RouteMetricTest::summing).set("hellos", "true");
    }
  }

  @Nested
  class LoadngConforms extends ProtocolConformance {
    @Override
    protected TestNetwork.Builder network() {
      return Variants.of("loadng", RouteMetricTest::summing);
    }
  }
}
