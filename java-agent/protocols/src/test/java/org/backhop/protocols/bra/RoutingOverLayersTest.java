package org.backhop.protocols.bra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.backhop.api.BadInputException;
import org.backhop.api.Metrics;
import org.backhop.api.Route;
import org.backhop.testkit.Links;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** BRA §V-D and SRL §VI: whole protocols over the layers. */
class RoutingOverLayersTest {
  @ParameterizedTest
  @ValueSource(strings = {"aodv-bra", "aodv-srl", "loadng-bra"})
  void aRingOfOneWayLinksNeedsARadiusOfItsLengthLessOne(String protocol) {
    for (int hops = 2; hops <= 6; hops++) {
      assertThat(flow(ring(protocol, hops, hops), 0, 2, 10)).allMatch(TestPacket::isDelivered);
      assertThat(flow(ring(protocol, hops, hops - 1), 0, 2, 10)).noneMatch(TestPacket::isDelivered);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv-bra", "aodv-srl"})
  void connectsExactlyThePairsOfTheRGraph(String protocol) {
    int nodes = 10;
    for (int seed = 1; seed <= 30; seed++) {
      int radius = 1 + seed % 3;
      TestNetwork network =
          TestNetwork.of(protocol).nodes(nodes).seed(seed).set("radius", "" + radius).build();
      Links links = network.links().random(new SplittableRandom(seed), 0.35, 0.6);
      network.runSeconds(8);
      for (int to = 1; to < 4; to++) {
        TestPacket packet = network.send(0, to);
        network.runSeconds(25);
        assertThat(packet.isDelivered())
            .as("seed %d, to %d", seed, to)
            .isEqualTo(rGraphReach(links, nodes, radius).contains(to));
      }
    }
  }

  /** 0 ↔ 1 → 2 ↔ 3 ↔ 4, with node 5 on the way back from 2 to 1. */
  @ParameterizedTest
  @ValueSource(strings = {"aodv-bra", "aodv-dbra", "aodv-srl", "loadng-dbra"})
  void aRouteErrorCrossesAOneWayLinkBackwardsAndTheFlowGoesRound(String protocol) {
    TestNetwork network = TestNetwork.of(protocol).nodes(7).build();
    Links links = network.links().chain(0, 1).oneWay(1, 2, 5, 1).chain(2, 3, 4).chain(2, 6);
    network.runSeconds(8);
    assertThat(flow(network, 0, 4, 20))
        .allMatch(sent -> sent.path().equals(List.of(0, 1, 2, 3, 4)));

    links.chain(6, 4);
    flow(network, 0, 4, 8);
    links.cut(2, 3);
    flow(network, 0, 4, 30);
    assertThat(flow(network, 0, 4, 20))
        .allMatch(sent -> sent.path().equals(List.of(0, 1, 2, 6, 4)));
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv-bra", "aodv-dbra", "aodv-srl"})
  void aOneWayLinkThatBreaksIsLeftThoughItsReverseRouteStays(String protocol) {
    TestNetwork network = TestNetwork.of(protocol).nodes(3).set("as-published", "true").build();
    Links links = network.links().oneWay(0, 1).chain(1, 2, 0);
    network.runSeconds(8);
    assertThat(flow(network, 0, 1, 20)).allMatch(sent -> sent.path().equals(List.of(0, 1)));

    links.cutOneWay(0, 1);
    flow(network, 0, 1, 12);
    assertThat(flow(network, 0, 1, 20)).allMatch(sent -> sent.path().equals(List.of(0, 2, 1)));
  }

  /** The way back from 2 to 0 is 2 → 3 → 0. By reverse routes it would be six hops. */
  @ParameterizedTest
  @CsvSource({
    "aodv-bra, true, false",
    "aodv-bra, false, true",
    "aodv-srl, true, true",
    "aodv-srl, false, false"
  })
  void dataBothWaysRoundARingKeepsOffTheReverseRoutes(
      String protocol, String published, String hellos) {
    TestNetwork network =
        TestNetwork.of(protocol)
            .nodes(4)
            .set("radius", "3")
            .set("as-published", published)
            .set("hellos", hellos)
            .build();
    network.links().oneWay(0, 1, 2, 3, 0);
    network.runSeconds(8);
    List<TestPacket> there = new ArrayList<>();
    List<TestPacket> back = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      there.addAll(flow(network, 0, 2, 2));
      back.addAll(flow(network, 2, 0, 2));
    }
    assertThat(there).map(TestPacket::path).containsOnly(List.of(0, 1, 2));
    assertThat(back).map(TestPacket::path).containsOnly(List.of(2, 3, 0));
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv-bra", "aodv-srl"})
  void aLinkThatTurnsAgainstTheFlowIsABreakThoughItHasAReverseRoute(String protocol) {
    TestNetwork network = TestNetwork.of(protocol).nodes(3).set("as-published", "true").build();
    Links links = network.links().chain(0, 1, 2, 0);
    network.runSeconds(8);
    flow(network, 0, 1, 4);
    links.cutOneWay(0, 1);
    flow(network, 0, 1, 16);
    assertThat(flow(network, 0, 1, 8)).map(TestPacket::path).containsOnly(List.of(0, 2, 1));
    assertThat(network.route(0, 1).orElseThrow().hops()).isEqualTo(2);
  }

  /** BRA §V-D. */
  @Test
  void aReplyThatTheLayerGivesUpOnIsABreak() {
    TestNetwork network = TestNetwork.of("aodv-bra").set("as-published", "true").build();
    network.links().chain(0, 1);
    network.runSeconds(8);
    network.block((frame, receiver) -> Probe.type(frame) == Wire.CARRIED);
    network.send(0, 1);
    network.runSeconds(0.05);
    assertThat(network.routes(1)).anyMatch(Route::valid);
    network.runSeconds(0.18);
    network.block((frame, receiver) -> !Probe.isPeriodic(frame));
    network.runSeconds(0.3);
    assertThat(network.count("layer_failures")).isOne();
    assertThat(network.routes(1)).noneMatch(Route::valid);
  }

  @ParameterizedTest
  @CsvSource({
    "aodv-bra, radius, 0, from 1 to 254",
    "aodv-dbra, max-radius, 16, from 1 to 15",
    "aodv-dbra, radius, 2, max-radius",
    "aodv-srl, update-interval, 0s, from 1ms"
  })
  void refusesABadSetting(String protocol, String name, String value, String hint) {
    assertThatThrownBy(() -> TestNetwork.of(protocol).set(name, value).build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(hint);
  }

  private static TestNetwork ring(String protocol, int reverseHops, int radius) {
    int nodes = reverseHops + 1;
    TestNetwork network = TestNetwork.of(protocol).nodes(nodes).set("radius", "" + radius).build();
    network.links().oneWay(IntStream.rangeClosed(0, nodes).map(node -> node % nodes).toArray());
    network.runSeconds(8);
    return network;
  }

  /** The nodes that node 0 reaches over links with a reverse route of at most r hops. */
  private static List<Integer> rGraphReach(Links links, int nodes, int r) {
    List<Integer> reached = new ArrayList<>(List.of(0));
    for (int i = 0; i < reached.size(); i++) {
      int from = reached.get(i);
      for (int to = 0; to < nodes; to++) {
        int back = links.hops(to, from);
        if (!reached.contains(to) && links.has(from, to) && back > 0 && back <= r) {
          reached.add(to);
        }
      }
    }
    return reached;
  }

  /** Four packets a second. */
  private static List<TestPacket> flow(TestNetwork network, int from, int to, int packets) {
    List<TestPacket> sent = new ArrayList<>();
    while (sent.size() < packets) {
      sent.add(network.send(from, to));
      network.runSeconds(0.25);
    }
    return sent;
  }
}
