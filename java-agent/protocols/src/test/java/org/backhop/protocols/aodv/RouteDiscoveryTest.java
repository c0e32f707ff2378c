package org.backhop.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.api.Address.ofNode;
import static org.backhop.protocols.aodv.Wiretap.entry;
import static org.backhop.protocols.aodv.Wiretap.inject;
import static org.backhop.protocols.aodv.Wiretap.lastBy;
import static org.backhop.protocols.aodv.Wiretap.nextHops;
import static org.backhop.protocols.aodv.Wiretap.reply;
import static org.backhop.protocols.aodv.Wiretap.request;
import static org.backhop.protocols.aodv.Wiretap.sendAndWait;
import static org.backhop.protocols.aodv.Wiretap.sent;
import static org.backhop.protocols.aodv.Wiretap.sentBy;
import static org.backhop.protocols.aodv.Wiretap.steady;

import java.util.List;
import java.util.stream.IntStream;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.api.Time;
import org.backhop.protocols.aodv.Wiretap.Sent;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.protocols.aodv.message.RrepAck;
import org.backhop.protocols.aodv.message.Rreq;
import org.backhop.testkit.Frame;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;

/** RFC 3561 §6.1 to §6.7. */
class RouteDiscoveryTest {
  @Test
  void section6_1_numbersCompareAcrossRollover() {
    TestNetwork network = steady("aodv", 4).build();
    inject(network, 1, 0, reply(3, Integer.MAX_VALUE, 0, 1));
    inject(network, 2, 0, reply(3, Integer.MIN_VALUE, 0, 5));
    assertThat(nextHops(network, 0, 3)).containsExactly(2);
    inject(network, 1, 0, reply(3, Integer.MAX_VALUE, 0, 1));
    assertThat(nextHops(network, 0, 3)).containsExactly(2);
  }

  @Test
  void section6_1_anExpiredRouteTakesTheNextNumberOnlyOnce() {
    TestNetwork network = steady("aodv", 4).build();
    inject(network, 1, 0, reply(1, 7, 0, 0));
    for (int i = 1; i <= 3; i++) {
      network.runSeconds(7);
      inject(network, 1, 0, request(2, i, 3, 1));
    }
    network.runSeconds(4);
    assertThat(entry(network, 0, 1).detail()).isEqualTo("seq 8");
    inject(network, 2, 0, reply(1, 7, 0, 1));
    assertThat(nextHops(network, 0, 1)).isEmpty();
    inject(network, 2, 0, reply(1, 8, 0, 1));
    assertThat(nextHops(network, 0, 1)).containsExactly(2);
  }

  @Test
  void section6_2_useKeepsBothDirectionsAliveAndIdlenessEndsThem() {
    TestNetwork network = chain(steady("aodv", 4));
    for (int i = 0; i < 20; i++) {
      assertThat(sendAndWait(network, 0, 3).path()).containsExactly(0, 1, 2, 3);
    }
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(1);
    assertThat(nextHops(network, 3, 0)).containsExactly(2);
    network.runSeconds(1.9);
    assertThat(nextHops(network, 0, 3)).containsExactly(1);
    network.runSeconds(0.2);
    assertThat(nextHops(network, 0, 3)).isEmpty();
    assertThat(nextHops(network, 3, 0)).isEmpty();
  }

  @Test
  void section6_2_dataDoesNotKeepAliveAReverseRouteThatItDidNotComeBy() {
    TestNetwork network = steady("aodv", 4).build();
    inject(network, 1, 3, request(0, 1, 2, 1));
    for (int i = 0; i < 6; i++) {
      network.injectData(2, 3, 0, 3, new byte[0], false);
      network.runSeconds(1);
    }
    assertThat(nextHops(network, 3, 0)).isEmpty();
  }

  @Test
  void section6_3_threeFloodsBackOffAndThenThePacketsAreDropped() {
    TestNetwork network = steady("aodv", 2).set("expanding-ring", "false").build();
    TestPacket packet = network.send(0, 1);
    network.runSeconds(19.5);
    assertThat(packet.drops()).isEmpty();
    network.runSeconds(10);

    List<Sent<Rreq>> requests = sent(network, Rreq.class);
    assertThat(requests).extracting(Sent::seconds).containsExactly(0.0, 2.8, 8.4);
    assertThat(requests).extracting(Sent::ttl).containsOnly(35);
    assertThat(requests)
        .extracting(Sent::message)
        .containsExactly(request(0, 1, 1, 0), request(0, 2, 1, 0), request(0, 3, 1, 0));
    assertThat(packet.drops()).containsExactly(new TestPacket.Drop(0, DropReason.NO_ROUTE));
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(1);
    assertThat(network.count(Metrics.SEARCH_FAILURES)).isEqualTo(1);
    assertThat(network.count("rreq_sent")).isEqualTo(3);
  }

  @Test
  void section6_3_bufferedPacketsLeaveInOrderAndTheOldestGivesWay() {
    TestNetwork network = chain(steady("aodv", 2).set("buffer-size", "3"));
    List<TestPacket> packets = IntStream.range(0, 4).mapToObj(i -> network.send(0, 1)).toList();
    network.runSeconds(1);
    assertThat(network.frames().stream().filter(frame -> !frame.isControl()).map(Frame::data))
        .containsExactlyElementsOf(packets.subList(1, 4));
    assertThat(packets.get(0).drops())
        .containsExactly(new TestPacket.Drop(0, DropReason.BUFFER_FULL));
  }

  @Test
  void section6_3_bufferingCanBeShortenedOrSwitchedOff() {
    TestNetwork brief = steady("aodv", 2).set("buffer-timeout", "500ms").build();
    assertThat(sendAndWait(brief, 0, 1).drops())
        .containsExactly(new TestPacket.Drop(0, DropReason.BUFFER_TIMEOUT));

    TestNetwork none = chain(steady("aodv", 2).set("buffer-size", "0"));
    assertThat(sendAndWait(none, 0, 1).drops())
        .containsExactly(new TestPacket.Drop(0, DropReason.NO_ROUTE));
    assertThat(sendAndWait(none, 0, 1).isDelivered()).isTrue();
  }

  @Test
  void section6_3_requestsOverTheRateLimitWaitTheirTurn() {
    TestNetwork network = steady("aodv", 26).set("expanding-ring", "false").build();
    IntStream.range(1, 26).forEach(to -> network.send(0, to));
    for (int expected : List.of(10, 20, 25)) {
      network.runSeconds(0.9);
      assertThat(sent(network, Rreq.class)).hasSize(expected);
    }
  }

  @Test
  void section6_4_ringsGrowAndThenCoverTheNetwork() {
    TestNetwork network = steady("aodv", 2).build();
    network.send(0, 1);
    network.runSeconds(30);
    List<Sent<Rreq>> requests = sent(network, Rreq.class);
    assertThat(requests).extracting(Sent::ttl).containsExactly(1, 3, 5, 7, 35, 35, 35);
    assertThat(requests)
        .extracting(Sent::seconds)
        .containsExactly(0.0, 0.24, 0.64, 1.2, 1.92, 4.72, 10.32);
  }

  @Test
  void section6_4_aLaterSearchStartsFromTheLastHopCountAndNumber() {
    TestNetwork network = chain(steady("aodv", 4));
    sendAndWait(network, 0, 3);
    network.runSeconds(8);
    assertThat(sendAndWait(network, 0, 3).isDelivered()).isTrue();
    assertThat(sentBy(network, 0, Rreq.class)).extracting(Sent::ttl).containsExactly(1, 3, 5);
    assertThat(lastBy(network, 0, Rreq.class))
        .isEqualTo(new Rreq(0, 0, 3, ofNode(3), 1, ofNode(0), 3));
  }

  @Test
  void section6_5_eachNodePassesOnOneCopyWithOneHopMoreAndOneTtlLess() {
    TestNetwork network = steady("aodv", 5).set("expanding-ring", "false").build();
    network.links().chain(0, 1, 3, 2, 0);
    sendAndWait(network, 0, 4);
    assertThat(sent(network, Rreq.class))
        .extracting(each -> List.of(each.from(), each.message().hopCount(), each.ttl()))
        .containsExactly(
            List.of(0, 0, 35), List.of(1, 1, 34), List.of(2, 1, 34), List.of(3, 2, 33));
    assertThat(entry(network, 3, 0).expires())
        .isEqualTo(2 * TestNetwork.FRAME_TIME + Time.millis(5600 - 2 * 2 * 40));
    assertThat(entry(network, 3, 1).detail()).as("a neighbour has no number").isEmpty();
  }

  @Test
  void section6_5_aRelayRaisesTheRequestedNumberButNotItsOwn() {
    TestNetwork network = steady("aodv", 4).build();
    inject(network, 2, 1, reply(3, 7, 1, 1));
    network.runSeconds(7);
    inject(network, 0, 1, request(0, 1, 3, 0));
    assertThat(lastBy(network, 1, Rreq.class))
        .isEqualTo(request(0, 1, 3, 1).withDestinationSequence(8));
    inject(network, 0, 1, request(0, 2, 3, 0).withDestinationSequence(20));
    assertThat(lastBy(network, 1, Rreq.class).destinationSequence()).isEqualTo(20);
    assertThat(entry(network, 1, 3).detail()).isEqualTo("seq 8");
  }

  @Test
  void section6_5_anOvertakenRequestGoesOnAndLeavesTheNewerRoute() {
    TestNetwork network = steady("aodv", 6).build();
    inject(network, 1, 3, request(0, 2, 4, 3));
    inject(network, 2, 3, request(0, 1, 5, 1));
    assertThat(lastBy(network, 3, Rreq.class)).isEqualTo(request(0, 1, 5, 2));
    assertThat(nextHops(network, 3, 0)).containsExactly(1);
  }

  @Test
  void section6_5_hearingANodeNeitherReplacesARouteToItNorEndsASearchForIt() {
    TestNetwork network = steady("aodv", 5).build();
    inject(network, 1, 0, reply(2, 7, 0, 1));
    inject(network, 2, 0, request(4, 1, 1, 1));
    assertThat(nextHops(network, 0, 2)).containsExactly(1);
    network.send(0, 3);
    inject(network, 3, 0, request(4, 2, 1, 1));
    assertThat(nextHops(network, 0, 3)).isEmpty();
  }

  @Test
  void section6_5_neighbourRoutesCanBeSwitchedOff() {
    TestNetwork network = steady("aodv", 4).set("neighbour-routes", "false").build();
    inject(network, 1, 2, request(0, 1, 3, 1));
    assertThat(nextHops(network, 2, 0)).containsExactly(1);
    assertThat(nextHops(network, 2, 1)).isEmpty();
  }

  @Test
  void section6_6_1_theDestinationAnswersWithTheGreaterNumber() {
    TestNetwork network = chain(steady("aodv", 2));
    inject(network, 0, 1, request(0, 1, 1, 0).withDestinationSequence(9));
    inject(network, 0, 1, request(0, 2, 1, 0).withDestinationSequence(4));
    assertThat(sent(network, Rrep.class))
        .extracting(Sent::message)
        .containsExactly(reply(1, 9, 0, 0), reply(1, 9, 0, 0));
  }

  @Test
  void section6_6_2_aRelayAnswersOnlyFromAFreshEnoughRoute() {
    TestNetwork network = chain(steady("aodv", 4));
    inject(network, 2, 1, reply(3, 7, 1, 1));
    inject(network, 0, 1, request(0, 1, 3, 0).withDestinationSequence(7));
    assertThat(lastBy(network, 1, Rrep.class))
        .isEqualTo(new Rrep(false, 2, ofNode(3), 7, ofNode(0), Time.millis(5998)));
    assertThat(sent(network, Rreq.class)).isEmpty();
    inject(network, 0, 1, request(0, 2, 3, 0).withDestinationSequence(8));
    assertThat(sentBy(network, 1, Rreq.class)).hasSize(1);
    assertThat(sentBy(network, 1, Rrep.class)).hasSize(1);
  }

  @Test
  void section6_6_2_aRelayDoesNotOfferARouteToItsOwnNextHop() {
    TestNetwork network = steady("aodv", 4).build();
    inject(network, 2, 1, reply(3, 7, 1, 1));
    inject(network, 2, 1, request(2, 1, 3, 0));
    assertThat(sent(network, Rrep.class)).isEmpty();
  }

  @Test
  void section6_6_3_aGratuitousReplyGivesTheDestinationItsWayBack() {
    for (boolean gratuitous : List.of(true, false)) {
      TestNetwork network = chain(steady("aodv", 4).set("gratuitous-replies", "" + gratuitous));
      sendAndWait(network, 1, 3);
      network.runSeconds(2);
      network.reboot(0);
      inject(
          network,
          0,
          1,
          new Rreq(lastBy(network, 1, Rreq.class).flags(), 0, 1, ofNode(3), 0, ofNode(0), 5));
      network.runSeconds(0.1);
      assertThat(nextHops(network, 3, 0)).isEqualTo(gratuitous ? List.of(2) : List.of());
    }
  }

  @Test
  void section6_7_onlyANewerOrShorterRouteIsTaken() {
    TestNetwork network = steady("aodv", 6).build();
    inject(network, 1, 0, reply(5, 7, 0, 3));
    inject(network, 2, 0, reply(5, 6, 0, 1));
    inject(network, 2, 0, reply(5, 7, 0, 3));
    assertThat(nextHops(network, 0, 5)).containsExactly(1);
    inject(network, 3, 0, reply(5, 7, 0, 2));
    assertThat(nextHops(network, 0, 5)).containsExactly(3);
    inject(network, 4, 0, reply(5, 8, 0, 9));
    assertThat(nextHops(network, 0, 5)).containsExactly(4);
    assertThat(entry(network, 0, 5).hops()).isEqualTo(10);
  }

  @Test
  void section6_7_withTheDFlagTheReplyCrossesRelaysThatHaveTheRouteAlready() {
    TestNetwork network = chain(steady("aodv", 4).set("intermediate-replies", "false"));
    sendAndWait(network, 1, 3);
    assertThat(sendAndWait(network, 0, 3).path()).containsExactly(0, 1, 2, 3);
    assertThat(sent(network, Rrep.class)).extracting(Sent::from).containsExactly(3, 2, 3, 2, 1);
  }

  @Test
  void section6_7_aReplyHasTheTtlThatNs3NeedsAndTheAFlagIsAnsweredNotPassedOn() {
    TestNetwork network = chain(steady("aodv", 3));
    inject(network, 0, 1, request(0, 1, 7, 0));
    inject(network, 2, 1, reply(7, 1, 0, 1).askingForAck());
    assertThat(sent(network, RrepAck.class)).extracting(Sent::to).containsExactly(2);
    assertThat(lastBy(network, 1, Rrep.class)).isEqualTo(reply(7, 1, 0, 2));
    assertThat(sent(network, Rrep.class)).extracting(Sent::ttl).containsExactly(35);
  }

  @Test
  void broadcastsAreJitteredByAtMostMaxJitter() {
    TestNetwork network = TestNetwork.of("aodv").nodes(2).build();
    network.send(0, 1);
    network.runSeconds(0.1);
    assertThat(network.frames().get(0).time()).isBetween(1L, Time.millis(10));
  }

  private static TestNetwork chain(TestNetwork.Builder builder) {
    TestNetwork network = builder.build();
    network.links().chain(IntStream.range(0, network.size()).toArray());
    return network;
  }
}
