package org.backhop.protocols.bra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.backhop.api.Address;
import org.backhop.api.DropReason;
import org.backhop.api.Link.WayBack;
import org.backhop.api.Metrics;
import org.backhop.api.Time;
import org.backhop.api.Transmission;
import org.backhop.runtime.Catalog;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Each layer is a link as the API describes one. Node 3 reaches node 1, and nobody reaches it. */
@ParameterizedClass
@ValueSource(strings = {"bra", "dbra", "srl"})
class LinkContractTest {
  @Parameter String layer;

  private TestNetwork network;

  @BeforeEach
  void settle() {
    network =
        Catalog.load().linkLayers().stream()
            .filter(provider -> provider.name().equals(layer))
            .map(provider -> Probe.over(provider).nodes(4).queue(4).build())
            .findFirst()
            .orElseThrow();
    network.links().oneWay(0, 1).chain(1, 2, 0).oneWay(3, 1);
    network.runSeconds(10);
  }

  @AfterEach
  void holdsNothing() {
    network.runSeconds(5);
    assertThat(network.handlesHeld()).isZero();
  }

  @Test
  void knowsTheWayBack() {
    assertThat(IntStream.of(0, 2, 3).mapToObj(node -> probe(1).link.wayBack(Address.ofNode(node))))
        .containsExactly(WayBack.INDIRECT, WayBack.DIRECT, WayBack.NONE);
    assertThat(probe(1).link.reportsFailures()).isTrue();
    assertThat(probe(1).neighbourEvents).containsExactlyInAnyOrder("found 0", "found 2", "found 3");
    assertThat(network.routes(1))
        .singleElement()
        .satisfies(route -> assertThat(route.detail()).contains("10.0.0.3, 10.0.0.1"));
  }

  @Test
  void carriesTheProtocolsHeaderAndTokenBothWaysOverAOneWayLink() {
    withHeaderAndToken(0);
    withHeaderAndToken(1);
    network.send(0, 1);
    TestPacket back = network.send(1, 0);
    network.runSeconds(1);

    assertThat(probe(0).events)
        .containsExactlyInAnyOrder("data[beef] from 1", "sent to 10.0.0.2 token 77");
    assertThat(probe(1).events)
        .containsExactlyInAnyOrder("data[beef] from 0", "sent to 10.0.0.1 token 77");
    assertThat(back.path()).containsExactly(1, 2, 0);
  }

  @Test
  void refusesALinkWithNoWayBackAtBothEndsButNotFromInsideSend() {
    withHeaderAndToken(1);
    network.send(1, 3);
    network.send(3, 1);
    assertThat(probe(1).events).isEmpty();
    network.runSeconds(1);

    assertThat(probe(1).events).containsExactly("UNREACHABLE data[beef] to 3 token 77");
    assertThat(probe(3).events).containsExactly("UNREACHABLE data[] to 1");
    assertThat(Probe.traffic(network)).isEmpty();
  }

  @Test
  void hidesRoutingBroadcastsThatCouldNotBeAnswered() {
    probe(0).link.send(Transmission.toAll(Probe.control(1)).confirmed(5));
    probe(3).link.broadcast(Probe.control(2));
    network.runSeconds(1);
    probe(3).how = Transmission::toAll;
    network.send(3, 1);
    network.runSeconds(1);

    assertThat(probe(1).events)
        .containsExactly("control port 7000 ttl 5 01 broadcast by 0", "data[] broadcast by 3");
    assertThat(probe(0).events).containsExactly("sent to 255.255.255.255 token 5");
    assertThat(network.count("hidden_broadcasts")).isOne();
  }

  @Test
  void waitsOutADelay() {
    probe(1).how = packet -> Transmission.to(packet.destination(), packet).after(Time.seconds(1));
    TestPacket packet = network.send(1, 0);
    network.runSeconds(0.99);
    assertThat(Probe.traffic(network)).isEmpty();
    network.runSeconds(0.1);
    assertThat(packet.isDelivered()).isTrue();
  }

  @Test
  void withdrawsFramesForTheNeighbourAndNotThoseThatPassThroughIt() {
    probe(1).link.broadcast(Probe.control(0)); // Keeps the MAC busy.
    withHeaderAndToken(1);
    TestPacket passing = network.send(1, 0);
    List<TestPacket> withdrawn = List.of(network.send(1, 2), network.send(1, 2));
    probe(1).link.withdraw(Address.ofNode(2));
    network.runSeconds(1);

    assertThat(passing.deliveries()).isOne();
    assertThat(withdrawn).noneMatch(TestPacket::isDelivered);
    String returned = "WITHDRAWN data[beef] to 2 token 77";
    assertThat(probe(1).events).containsExactly(returned, returned, "sent to 10.0.0.1 token 77");
  }

  @Test
  void reportsAFullInterfaceQueueOnlyForAToken() {
    IntStream.range(0, 5).forEach(i -> probe(0).link.broadcast(Probe.control(i)));
    TestPacket silent = network.send(0, 2);
    withHeaderAndToken(0);
    network.send(0, 1);
    network.runSeconds(1);

    assertThat(silent.drops()).contains(new TestPacket.Drop(0, DropReason.QUEUE_FULL));
    assertThat(probe(0).events).containsExactly("QUEUE_FULL data[beef] to 1 token 77");
  }

  @Test
  void aOneWayLinkInUseSurvivesTurningTwoWayAndBack() {
    probe(1).link.unicast(Address.ofNode(0), Probe.control(0));
    network.links().chain(0, 1);
    assertCarriesAFlow();
    network.links().cutOneWay(1, 0);
    network.runSeconds(3);
    assertCarriesAFlow();
  }

  @Test
  void dropsAndCountsGarbage() {
    String route = "0a000003" + "0a000002" + "0a000001";
    List<String> envelopes =
        List.of(
            "00", // no such type
            "f0",
            "44", // no such flag
            "4100", // half a sequence number
            "50", // an acknowledgement of nothing
            "4203" + route.substring(2),
            "4202" + route.substring(0, 16), // a route of one hop
            "4203" + "0a000003" + "0a000002" + "0a000003", // a loop
            "4203" + "0a000003" + "0a000002" + "ffffffff",
            "4203" + "0a000003" + "0a000004" + "0a000001", // not through this node
            "4203" + "0a000004" + "0a000002" + "0a000001"); // not from the sender
    List<String> messages =
        List.of(
            "",
            "10" + "0a000001" + "0a000003" + "01", // a hello with an entry
            "20", // an incremental update without one
            "30" + "0a000001" + "0a000003",
            "30" + "0a000001" + "0a000003" + "00", // a withdrawal in a complete update
            "30" + "0a000001" + "0a000001" + "01", // its own first hop
            "410001" + "0000", // port zero
            "510001" + "00");
    for (List<String> garbage : List.of(envelopes, messages)) {
      garbage.forEach(hex -> network.injectControl(2, 1, Wire.packet(1, bytes(hex)), false));
    }
    for (String hex : envelopes) {
      assertThat(network.injectData(2, 1, 2, 1, bytes(hex), false).drops())
          .containsExactly(new TestPacket.Drop(1, DropReason.MALFORMED));
    }

    assertThat(network.count(Metrics.MALFORMED_PACKETS))
        .isEqualTo(2L * envelopes.size() + messages.size());
    assertThat(probe(1).events).isEmpty();
    assertThat(Probe.reverseRoute(network, 1, 0)).containsExactly(2, 0);
  }

  private void assertCarriesAFlow() {
    for (int i = 0; i < 50; i++) {
      TestPacket packet = network.send(0, 1);
      network.runSeconds(0.1);
      assertThat(packet.path()).containsExactly(0, 1);
    }
  }

  private void withHeaderAndToken(int node) {
    probe(node).how =
        packet -> {
          packet.setHeader(bytes("beef"));
          return Transmission.to(packet.destination(), packet).confirmed(77);
        };
  }

  private Probe probe(int node) {
    return Probe.at(network, node);
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex);
  }
}
