package org.backhop.protocols.loadng;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.api.Protocol;
import org.backhop.api.Time;
import org.backhop.protocols.loadng.Message.Rerr;
import org.backhop.protocols.loadng.Message.Rrep;
import org.backhop.protocols.loadng.Message.Rreq;
import org.backhop.testkit.Frame;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;

/** The base protocol, by the draft's sections. */
class LoadngTest {
  private static TestNetwork.Builder loadng(int nodes) {
    return TestNetwork.of(new LoadngProvider())
        .nodes(nodes)
        .set("net-traversal-time", "1s")
        .set("rreq-max-jitter", "20ms");
  }

  private static TestNetwork chain(TestNetwork.Builder builder) {
    TestNetwork network = builder.build();
    network.links().chain(0, 1, 2, 3);
    return network;
  }

  private static List<TestPacket> stream(TestNetwork network, int from, int to, int seconds) {
    List<TestPacket> packets = new ArrayList<>();
    for (int i = 0; i < 4 * seconds; i++) {
      packets.add(network.send(from, to));
      network.runSeconds(0.25);
    }
    return packets;
  }

  @Test
  void oneDiscoveryGivesRoutesBothWays() {
    TestNetwork network = chain(loadng(4));
    assertThat(stream(network, 0, 3, 1)).allMatch(TestPacket::isDelivered);
    assertThat(stream(network, 3, 0, 1)).allMatch(TestPacket::isDelivered);
    assertThat(Wire.unicasts(network, "SABD")).containsExactly("Rrep D>B", "Rrep B>A", "Rrep A>S");
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(1);
    assertThat(network.count("rreq_sent")).isEqualTo(3);
    assertThat(network.count("rrep_sent")).isEqualTo(3);
    assertThat(network.observed(Metrics.DISCOVERY_DELAY).getCount()).isEqualTo(1);
  }

  @Test
  void packetsThatWaitedLeaveInOrderAndApartUnlessTheLinkRetries() {
    for (String unicast : List.of("unacknowledged", "acknowledged")) {
      TestNetwork network = chain(loadng(4).set("unicast", unicast));
      List<TestPacket> packets = List.of(network.send(0, 3), network.send(0, 3));
      network.runSeconds(1);
      List<Frame> sent =
          network.frames().stream()
              .filter(each -> each.sender() == 0 && !each.isControl())
              .toList();
      assertThat(sent).extracting(Frame::data).isEqualTo(packets);
      assertThat(sent.get(1).time() - sent.get(0).time())
          .isEqualTo(unicast.equals("acknowledged") ? TestNetwork.FRAME_TIME : Time.millis(10));
    }
  }

  @Test
  void section12OnlyTheDestinationReplies() {
    TestNetwork network = chain(loadng(5));
    stream(network, 1, 3, 1);
    stream(network, 0, 3, 1);
    assertThat(Wire.messages(network, Rrep.class).stream().map(Rrep::sequence))
        .containsExactly(1, 1, 2, 2, 2);
  }

  @Test
  void section12ARouteFromAnRreqAloneIsUsedOnlyIfAllowed() {
    for (boolean only : List.of(true, false)) {
      TestNetwork network = chain(loadng(4).set("use-bidirectional-link-only", "" + only));
      stream(network, 1, 0, 1);
      assertThat(stream(network, 3, 1, 1)).allMatch(TestPacket::isDelivered);
      assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(only ? 2 : 1);
    }
  }

  @Test
  void section12RetriesHaveNewNumbersAndThenTheSearchFails() {
    TestNetwork network = loadng(2).set("rreq-retries", "2").set("rreq-max-jitter", "0").build();
    TestPacket packet = network.send(0, 1);
    network.runSeconds(10);
    assertThat(Wire.messages(network, Rreq.class).stream().map(Rreq::sequence))
        .containsExactly(1, 2, 3);
    assertThat(network.frames().stream().map(Frame::time))
        .containsExactly(0L, Time.seconds(2), Time.seconds(4));
    assertThat(packet.drops()).containsExactly(new TestPacket.Drop(0, DropReason.NO_ROUTE));
    assertThat(network.count(Metrics.SEARCH_FAILURES)).isEqualTo(1);
  }

  @Test
  void section12OwnRequestsKeepTheirDistance() {
    TestNetwork network =
        loadng(4).set("rreq-max-jitter", "0").set("rreq-min-interval", "100ms").build();
    List.of(1, 2, 3).forEach(destination -> network.send(0, destination));
    network.runSeconds(1);
    assertThat(network.frames().stream().map(Frame::time))
        .containsExactly(0L, Time.millis(100), Time.millis(200));
  }

  @Test
  void section12ForwardedRequestsAreJittered() {
    TestNetwork network = loadng(12).build();
    for (int node = 1; node <= 10; node++) {
      network.links().chain(0, node);
    }
    network.send(0, 11);
    network.runSeconds(1);
    long heard = network.frames().get(0).time() + TestNetwork.FRAME_TIME;
    assertThat(network.frames().stream().skip(1).map(frame -> frame.time() - heard))
        .hasSize(10)
        .doesNotHaveDuplicates()
        .allMatch(wait -> wait >= 0 && wait <= Time.millis(20));
  }

  @Test
  void section12TheHopLimitBoundsTheFlood() {
    TestNetwork network = chain(loadng(4).set("max-hop-limit", "2"));
    assertThat(stream(network, 0, 2, 1)).allMatch(TestPacket::isDelivered);
    assertThat(stream(network, 0, 3, 3)).noneMatch(TestPacket::isDelivered);
  }

  @Test
  void section11ALaterCopyOverAShorterPathWins() {
    TestNetwork network = chain(loadng(4));
    network.links().oneWay(3, 0).slow(0, 3, Time.millis(200));
    List<TestPacket> packets = stream(network, 0, 3, 1);
    assertThat(packets.get(0).path()).containsExactly(0, 1, 2, 3);
    assertThat(packets.get(2).path()).containsExactly(0, 3);
  }

  @Test
  void section8SequenceNumbersWrap() {
    TestNetwork network = chain(loadng(5).set("as-published", "true"));
    for (int sequence : List.of(65_534, 65_535, 0, 65_535, 1, 0, 32_769, 32_768)) {
      Rreq request = new Rreq(Address.ofNode(4), sequence, Address.ofNode(9), 0, 2);
      network.injectControl(4, 0, Signalling.packet(request), true);
      network.runSeconds(0.1);
    }
    assertThat(Wire.messages(network, Rreq.class).stream().map(Rreq::sequence))
        .containsExactly(65_534, 65_535, 0, 1, 32_768);
  }

  @Test
  void section11AnOvertakenRequestGoesOnOnceUnlessItIsStale() {
    TestNetwork network = chain(loadng(5));
    for (int sequence : List.of(5, 4, 4, 5, 3)) {
      Rreq request = new Rreq(Address.ofNode(4), sequence, Address.ofNode(9), 0, 2);
      network.injectControl(4, 0, Signalling.packet(request), true);
      network.runSeconds(0.3);
    }
    assertThat(Wire.messages(network, Rreq.class).stream().map(Rreq::sequence))
        .containsExactly(5, 4);
  }

  @Test
  void section8ARestartedRouterIsHeardAtOnce() {
    TestNetwork network = chain(loadng(4));
    List.of(1, 2, 3).forEach(destination -> stream(network, 0, destination, 1));
    network.reboot(0);
    assertThat(stream(network, 0, 3, 1)).allMatch(TestPacket::isDelivered);
  }

  @Test
  void section8ARouterIsStillFoundWhenItsOwnNumberWraps() {
    List<Router> routers = new ArrayList<>();
    LoadngProvider nearTheEnd =
        new LoadngProvider() {
          @Override
          Protocol create(Router router) {
            for (int i = 0; i < 65_534; i++) {
              router.signalling().nextSequence();
            }
            routers.add(router);
            return super.create(router);
          }
        };
    TestNetwork network = chain(TestNetwork.of(nearTheEnd).nodes(4));
    for (int round = 0; round < 3; round++) {
      routers.get(0).routes().expire(Address.ofNode(3));
      assertThat(stream(network, 0, 3, 1)).allMatch(TestPacket::isDelivered);
    }
    assertThat(Wire.messages(network, Rrep.class).stream().map(Rrep::sequence).distinct())
        .containsExactly(65_535, 0, 1);
  }

  @Test
  void section9AReportingLinkKeepsABusyRouteAndItsBreakBringsAnRerr() {
    TestNetwork network = chain(loadng(5).set("unicast", "acknowledged"));
    assertThat(stream(network, 0, 3, 40)).allMatch(TestPacket::isDelivered);
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(1);

    network.links().cut(2, 3).chain(1, 4, 3);
    List<TestPacket> packets = stream(network, 0, 3, 1);
    assertThat(packets.get(0).drops())
        .containsExactly(new TestPacket.Drop(2, DropReason.RETRY_LIMIT));
    assertThat(packets.get(1).path()).containsExactly(0, 1, 4, 3);
    assertThat(Wire.unicasts(network, "SABDC")).containsSequence("Rerr B>A", "Rerr A>S");
    assertThat(network.count(Metrics.ROUTE_BREAKS)).isEqualTo(1);
  }

  @Test
  void section9OverUnacknowledgedUnicastABreakLastsAtMostTheHoldTime() {
    TestNetwork network = chain(loadng(5).set("unicast", "unacknowledged"));
    assertThat(stream(network, 0, 3, 32)).allMatch(TestPacket::isDelivered);
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(4);
    assertThat(network.frames())
        .filteredOn(frame -> frame.sender() == 0 && !frame.isControl())
        .as("only the first packet waited")
        .filteredOn(frame -> frame.time() % Time.millis(250) > Time.millis(2))
        .hasSize(1);

    network.links().cut(2, 3).chain(1, 4, 3);
    assertThat(stream(network, 0, 3, 11).get(0).isDelivered()).isFalse();
    assertThat(stream(network, 0, 3, 5)).allMatch(TestPacket::isDelivered);
  }

  @Test
  void section14ARelayThatKnowsNoRoutesTellsTheSender() {
    TestNetwork network = chain(loadng(4));
    stream(network, 0, 3, 1);
    network.reboot(2);
    List<TestPacket> packets = stream(network, 0, 3, 1);
    assertThat(packets.get(0).drops()).containsExactly(new TestPacket.Drop(2, DropReason.NO_ROUTE));
    assertThat(Wire.frames(network, Rerr.class)).hasSize(2);
    assertThat(packets.subList(1, 4)).allMatch(TestPacket::isDelivered);
  }

  @Test
  void section14ARelayHeedsOnlyItsNextHop() {
    TestNetwork network = chain(loadng(5));
    stream(network, 0, 3, 1);
    Address stranger = Address.ofNode(4);
    Rerr error = new Rerr(stranger, Address.ofNode(9), Address.ofNode(3), 0, 5);
    network.injectControl(4, 1, Signalling.packet(error), false);
    assertThat(network.route(1, 3)).isPresent();
    network.injectControl(2, 1, Signalling.packet(error), false);
    assertThat(network.route(1, 3)).isEmpty();
  }

  @Test
  void section10TheLinksReportOfAFailedReplyBlacklists() {
    TestNetwork network = chain(loadng(4).set("unicast", "acknowledged").set("b-hold-time", "9s"));
    network.links().oneWay(0, 3);
    List<TestPacket> packets = stream(network, 0, 3, 4);
    assertThat(packets.get(15).path()).containsExactly(0, 1, 2, 3);
    assertThat(network.count("blacklistings")).isEqualTo(1);
  }

  @Test
  void garbageIsDroppedAndCounted() {
    for (String protocol : List.of("loadng", "loadng-rbc", "loadng-fbc", "loadng-le")) {
      TestNetwork network = chain(TestNetwork.of(protocol).nodes(4));
      network.injectControl(0, 1, new ControlPacket(Codec.PORT, 1, new byte[0]), true);
      network.injectControl(0, 1, new ControlPacket(Codec.PORT, 1, new byte[] {0, -32}), false);
      network.runSeconds(1);
      assertThat(network.count(Metrics.MALFORMED_PACKETS)).isEqualTo(2);
      assertThat(network.frames()).isEmpty();
    }
  }
}
