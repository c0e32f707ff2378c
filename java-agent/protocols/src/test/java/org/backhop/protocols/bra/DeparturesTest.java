package org.backhop.protocols.bra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.backhop.api.Address;
import org.backhop.api.Link.WayBack;
import org.backhop.api.LinkLayerProvider;
import org.backhop.api.Metrics;
import org.backhop.api.Time;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a busy 802.11 channel does to the layers, with each remedy and without it. */
class DeparturesTest {
  static List<LinkLayerProvider> layers() {
    return List.of(new BraProvider(), new DbraProvider(), new SrlProvider());
  }

  @ParameterizedTest
  @MethodSource("layers")
  void asPublishedTurnsThemAllOff(LinkLayerProvider layer) {
    assertThat(layer.parameters().defaults().departures())
        .contains(
            "unicast", "learn-from-traffic", "try-new-neighbours", "one-way-delay", "mac-repeats");
    assertThat(layer.parameters().resolve(Map.of("as-published", "true")).departures()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("layers")
  void aTwoWayLinkCarriesNothingButTheData(LinkLayerProvider layer) {
    TestNetwork network = pair(Probe.over(layer));
    assertThat(sendAndWait(network).deliveries()).isOne();
    assertThat(Probe.traffic(network)).containsExactly("0>1 data");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLinkInUseOutlivesItsUpdates(boolean learns) {
    TestNetwork network =
        pair(Probe.over(new BraProvider()).set("learn-from-traffic", "" + learns));
    network.block((frame, receiver) -> Probe.isPeriodic(frame));
    IntStream.range(0, 10).forEach(i -> sendAndWait(network));

    assertThat(Probe.at(network, 0).neighbourEvents.contains("lost 1")).isEqualTo(!learns);
    assertThat(Probe.at(network, 1).neighbourEvents.contains("lost 0")).isEqualTo(!learns);
  }

  @ParameterizedTest
  @MethodSource("layers")
  void aReplyShowsALinkToBeTwoWayOnlyIfItsSenderHearsThisNode(LinkLayerProvider layer) {
    TestNetwork network = Probe.over(layer).nodes(3).build();
    network.links().oneWay(0, 1, 2, 0);
    network.runSeconds(10);
    Probe.at(network, 0).link.unicast(Address.ofNode(1), Probe.control(1));
    network.runFor(Time.millis(10));
    assertThat(Probe.at(network, 1).events).containsExactly("control port 7000 ttl 5 01 from 0");
    assertThat(wayBack(network, 1, 0)).isEqualTo(WayBack.INDIRECT);

    network.injectControl(0, 1, Probe.control(2), false);
    assertThat(wayBack(network, 1, 0)).isEqualTo(WayBack.DIRECT);
  }

  @ParameterizedTest
  @CsvSource({"4.5s, DIRECT", "0s, NONE"})
  void aNeighbourThatReturnsHasItsVector(String holdTime, WayBack expected) {
    TestNetwork network =
        pair(
            Probe.over(new BraProvider())
                .set("as-published", "true")
                .set("vector-hold-time", holdTime));
    network.block((frame, receiver) -> receiver == 0);
    network.runSeconds(2);
    network.injectControl(1, 0, new Update(Wire.HELLO, 2, List.of()).encode(false), true);

    assertThat(Probe.at(network, 0).neighbourEvents)
        .containsExactly("found 1", "lost 1", "found 1");
    assertThat(wayBack(network, 0, 1)).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("layers")
  void theMacSettlesWhetherASilentNeighbourIsGone(LinkLayerProvider layer) {
    TestNetwork network = pair(Probe.over(layer));
    network.block((frame, receiver) -> Probe.isPeriodic(frame));
    network.runSeconds(3);
    assertThat(Probe.at(network, 0).neighbourEvents).endsWith("lost 1");
    assertThat(sendAndWait(network).deliveries()).isOne();

    network.links().cut(0, 1);
    network.runSeconds(2);
    sendAndWait(network);
    network.runSeconds(5);
    sendAndWait(network);
    assertThat(Probe.at(network, 0).events)
        .containsExactly("RETRY_LIMIT data[] to 1", "UNREACHABLE data[] to 1");
  }

  @ParameterizedTest
  @CsvSource({"2, true", "0, false"})
  void aShortJamIsNoBreak(String repeats, boolean survives) {
    TestNetwork network = pair(Probe.over(new SrlProvider()).set("mac-repeats", repeats));
    for (int jam = 0; jam < 5; jam++) {
      long end = network.now() + Time.millis(50);
      network.block((frame, receiver) -> network.now() < end);
      assertThat(sendAndWait(network).isDelivered()).isEqualTo(survives);
    }
    assertThat(Probe.at(network, 0).events).hasSize(survives ? 0 : 5);
  }

  @Test
  void aLongQueueDoesNotDelayTheNewsOfARealBreak() {
    TestNetwork network = pair(Probe.over(new BraProvider()));
    network.links().cut(0, 1);
    IntStream.range(0, 20).forEach(i -> network.send(0, 1));
    network.runFor(Time.millis(25));
    assertThat(Probe.at(network, 0).events).containsExactly("RETRY_LIMIT data[] to 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv-bra", "aodv-dbra", "aodv-srl", "loadng-dbra"})
  void aRouteIsFoundBeforeAnyUpdateHasCome(String protocol) {
    TestNetwork network = TestNetwork.of(protocol).nodes(3).build();
    network.links().chain(0, 1, 2);
    network.block((frame, receiver) -> Probe.isPeriodic(frame));
    TestPacket packet = network.send(0, 2);
    network.runSeconds(1);
    assertThat(packet.isDelivered()).isTrue();
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isOne();
  }

  /** 0 → 2 is a one-way short cut past node 1. */
  @ParameterizedTest
  @CsvSource({"100ms, 4", "0s, 3"})
  void aFloodPrefersTwoWayLinks(String delay, int nodesOnPath) {
    TestNetwork network = TestNetwork.of("aodv-bra").nodes(4).set("one-way-delay", delay).build();
    network.links().chain(0, 1, 2, 3).oneWay(0, 2);
    network.runSeconds(6);
    TestPacket packet = network.send(0, 3);
    network.runSeconds(1);
    assertThat(packet.path()).hasSize(nodesOnPath);
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "false, 8"})
  void dbraGivesANewTwoWayNeighbourTimeToAnswer(String gradual, int greatestRadius) {
    TestNetwork network =
        Probe.over(new DbraProvider()).nodes(20).set("gradual-radius", gradual).build();
    network.links().chain(IntStream.range(0, 20).toArray());
    network.runSeconds(10);
    assertThat(network.observed("radius_hops").getMax()).isEqualTo(greatestRadius);
  }

  @Test
  void dbraDoublesItsRadiusAfterRoundsEnoughForAnAnswer() {
    TestNetwork network = Probe.over(new DbraProvider()).build();
    network.links().oneWay(1, 0);
    List<Integer> radii = new ArrayList<>();
    while (radii.size() < 30) {
      long sent = network.frames().stream().filter(frame -> frame.sender() == 0).count();
      if (sent > radii.size()) {
        radii.add(Probe.layer(network, 0).radius());
      }
      network.runFor(Time.millis(100));
    }
    assertThat(radii).isSorted().containsSequence(1, 2, 2, 2, 4, 4, 4, 4, 4, 8).endsWith(8);
  }

  @ParameterizedTest
  @CsvSource({"true, 1", "false, 2"})
  void dbraSeeksAReverseRouteOnlyWhenTheLinkIsNeeded(String skips, int radius) {
    TestNetwork network =
        Probe.over(new DbraProvider()).nodes(3).set("skip-bypassed-links", skips).build();
    network.links().oneWay(0, 1).chain(1, 2, 0);
    network.runSeconds(15);
    assertThat(Probe.layer(network, 1).radius()).isEqualTo(radius);

    network.links().cutOneWay(0, 2);
    network.runSeconds(6);
    assertThat(Probe.reverseRoute(network, 1, 0)).containsExactly(2, 0);
  }

  private static TestNetwork pair(TestNetwork.Builder builder) {
    TestNetwork network = builder.build();
    network.links().chain(0, 1);
    network.runSeconds(6);
    return network;
  }

  private static TestPacket sendAndWait(TestNetwork network) {
    TestPacket packet = network.send(0, 1);
    network.runSeconds(0.5);
    return packet;
  }

  private static WayBack wayBack(TestNetwork network, int node, int neighbour) {
    return Probe.at(network, node).link.wayBack(Address.ofNode(neighbour));
  }
}
