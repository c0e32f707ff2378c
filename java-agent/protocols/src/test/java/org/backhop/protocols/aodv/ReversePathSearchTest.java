package org.backhop.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.api.Address.ofNode;
import static org.backhop.protocols.aodv.Wiretap.inject;
import static org.backhop.protocols.aodv.Wiretap.lastBy;
import static org.backhop.protocols.aodv.Wiretap.nextHops;
import static org.backhop.protocols.aodv.Wiretap.reply;
import static org.backhop.protocols.aodv.Wiretap.request;
import static org.backhop.protocols.aodv.Wiretap.sent;
import static org.backhop.protocols.aodv.Wiretap.steady;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.Metrics;
import org.backhop.api.Time;
import org.backhop.protocols.aodv.message.Brrep;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.protocols.aodv.message.Rreq;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Marina and Das, §3.3. */
class ReversePathSearchTest {
  @Test
  void figure7_theReplyBacktracksTwiceAndFindsTheTwoWayPath() {
    Figure figure = Figure.seven("brrep-repeats", "0");
    TestPacket packet = figure.send(0.005);
    assertThat(figure.nextHops('C', 'S')).isEqualTo("AB");
    assertThat(figure.nextHops('E', 'S')).isEqualTo("CF");

    figure.network().runSeconds(1);
    assertThat(figure.answers())
        .containsExactly(
            "RREP D>E",
            "RREP E>C",
            "RREP C>A",
            "RREP A>S",
            "BRREP A",
            "RREP C>B",
            "RREP B>S",
            "BRREP B",
            "BRREP C",
            "RREP E>F",
            "RREP F>G",
            "RREP G>H",
            "RREP H>S");
    assertThat(figure.nextHops('C', 'S')).isEmpty();
    assertThat(figure.nextHops('E', 'S')).isEqualTo("F");
    assertThat(figure.path(packet)).isEqualTo("SHGFED");
    assertThat(figure.network().count("rreq_sent")).as("one flood").isEqualTo(8);
  }

  @Test
  void figure7_aLostBrrepIsRepeated() {
    Figure figure = Figure.seven();
    figure
        .network()
        .block(
            (frame, receiver) -> Wiretap.is(frame, Brrep.class) && frame.time() < Time.millis(50));
    assertThat(figure.path(figure.send(1))).isEqualTo("SHGFED");
    assertThat(figure.answers()).filteredOn("BRREP A"::equals).hasSize(2);
    assertThat(figure.answers()).filteredOn("RREP E>F"::equals).hasSize(1);
  }

  @Test
  void figure7_whenEveryBrrepIsLostTheSourceTriesAgain() {
    Figure figure = Figure.seven();
    figure.network().block((frame, receiver) -> Wiretap.is(frame, Brrep.class));
    TestPacket packet = figure.send(2.7);
    assertThat(packet.isDelivered()).isFalse();
    figure.network().runSeconds(10);
    assertThat(figure.path(packet)).isEqualTo("SHGFED");
  }

  @Test
  void figure7_withoutLinkFeedbackMissingAcknowledgementsDriveTheSearch() {
    Figure figure = Figure.seven("unicast", "unacknowledged");
    assertThat(figure.path(figure.send(1))).isEqualTo("SHGFED");
  }

  @Test
  void figure6_theSecondTrySucceedsBecauseARelayThatAnswersAdvertisesNoHopCount() {
    Figure figure = Figure.six("aodv-rps", "brrep-repeats", "0");
    TestPacket packet = figure.send(0.004);
    assertThat(figure.nextHops('A', 'S')).as("A advertised 1, and so refused C").isEqualTo("S");
    figure.network().runSeconds(1);
    assertThat(figure.answers()).containsExactly("RREP D>A", "RREP A>S", "BRREP A");

    figure.network().runSeconds(2);
    assertThat(figure.steps().stream().skip(7))
        .containsExactly(
            "RREQ S", "RREP A>S", "RREQ B", "RREQ C", "RREP A>C", "RREP C>B", "RREP B>S");
    assertThat(figure.path(packet)).isEqualTo("SBCAD");
  }

  @Test
  void figure6_withoutIntermediateRepliesTheLongerPathIsNeverKept() {
    Figure figure = Figure.six("aodv-rps", "intermediate-replies", "false");
    assertThat(figure.send(20).isDelivered()).isFalse();
    assertThat(figure.network().count(Metrics.SEARCH_FAILURES)).isEqualTo(1);
  }

  @Test
  void theDestinationAnswersACopyThatComesAfterItsOnlyPathHasFailed() {
    Figure figure = Figure.of("SAD", "aodv-rps");
    figure.network().links().chain(0, 1, 2).oneWay(0, 2).slow(1, 2, Time.millis(50));
    TestPacket packet = figure.send(1);
    assertThat(figure.answers()).containsExactly("RREP D>S", "RREP D>A", "RREP A>S");
    assertThat(figure.path(packet)).isEqualTo("SAD");
  }

  @Test
  void aPathIsAddedOnlyByANeighbourThatAdvertisedFewerHops() {
    TestNetwork network = steady("aodv-rps", 8).build();
    inject(network, 1, 0, request(6, 1, 7, 2));
    inject(network, 2, 0, request(6, 1, 7, 3));
    inject(network, 3, 0, request(6, 1, 7, 2));
    inject(network, 4, 0, request(6, 1, 7, 1));
    assertThat(nextHops(network, 0, 6)).containsExactly(4, 1, 3);
    assertThat(sent(network, Rreq.class)).hasSize(1);
    inject(network, 5, 0, request(6, 2, 7, 9));
    assertThat(nextHops(network, 0, 6)).as("a newer number").containsExactly(5);
  }

  @Test
  void anOvertakenRequestGoesOnOnceAndAStaleOneNever() {
    TestNetwork network = steady("aodv-rps", 8).build();
    inject(network, 1, 0, request(6, 3, 7, 2));
    inject(network, 2, 0, request(6, 2, 5, 1));
    inject(network, 3, 0, request(6, 2, 5, 1));
    assertThat(sent(network, Rreq.class)).hasSize(2);
    network.runSeconds(6);
    inject(network, 2, 0, request(6, 1, 4, 1));
    inject(network, 2, 0, request(6, 2, 5, 3));
    inject(network, 2, 0, request(6, 3, 7, 3));
    assertThat(sent(network, Rreq.class)).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"false, true", "true, false"})
  void aSourceWithEightDestinationsFindsAllAtOnce(String asPublished, boolean allFound) {
    TestNetwork network =
        TestNetwork.of("aodv-rps")
            .nodes(12)
            .set("expanding-ring", "false")
            .set("as-published", asPublished)
            .build();
    network.links().chain(0, 1, 2, 3);
    List<TestPacket> packets = new ArrayList<>();
    for (int destination = 4; destination < 12; destination++) {
      network.links().chain(3, destination);
      packets.add(network.send(0, destination));
    }
    network.runSeconds(1);
    assertThat(packets.stream().allMatch(TestPacket::isDelivered)).isEqualTo(allFound);
  }

  @Test
  void asPublishedACopyThatGivesNoPathIsDiscardedEvenOnceItsRequestIsForgotten() {
    TestNetwork network = steady("aodv-rps", 8).set("as-published", "true").build();
    inject(network, 1, 0, request(6, 2, 7, 2));
    inject(network, 2, 0, request(6, 1, 7, 1));
    assertThat(sent(network, Rreq.class)).as("after an older request").hasSize(1);
    network.runSeconds(6);
    inject(network, 2, 0, request(6, 2, 7, 3));
    assertThat(sent(network, Rreq.class)).as("after a late copy").hasSize(1);
  }

  @Test
  void theAdvertisedCountIsTheLongestPathHeldAndARelayAnswersOnce() {
    TestNetwork network = steady("aodv-rps", 8).build();
    network.links().chain(3, 0, 4);
    network.block((frame, receiver) -> Wiretap.is(frame, Brrep.class));
    inject(network, 1, 0, reply(7, 1, 0, 1));
    inject(network, 2, 0, reply(7, 1, 0, 4));
    inject(network, 3, 0, request(6, 1, 7, 1));
    inject(network, 4, 0, request(6, 1, 7, 1));
    assertThat(Wiretap.sentBy(network, 0, Rrep.class)).hasSize(1);
    assertThat(lastBy(network, 0, Rrep.class).hopCount()).isEqualTo(5);
  }

  @Test
  void aReplyWithNoReversePathIsHandedBackAndOthersBrrepsAreIgnored() {
    TestNetwork network = steady("aodv-rps", 4).set("brrep-repeats", "0").build();
    inject(network, 2, 1, reply(3, 1, 0, 1));
    assertThat(lastBy(network, 1, Brrep.class)).isEqualTo(new Brrep(ofNode(3), ofNode(0)));
    inject(network, 1, 2, request(0, 1, 3, 1));
    inject(network, 1, 2, new Brrep(ofNode(3), ofNode(0)));
    assertThat(nextHops(network, 2, 0)).containsExactly(1);
  }

  @Test
  void dataFailsOverWithoutADiscoveryOnABreakOrAnError() {
    Figure figure = Figure.of("SABCD", "aodv-rps");
    TestNetwork network = figure.network();
    network.links().chain(figure.nodes("SADBSCD"));
    assertThat(figure.path(figure.send(1))).isEqualTo("SAD");
    assertThat(figure.nextHops('S', 'D')).isEqualTo("ABC");

    network.links().cut(figure.node('S'), figure.node('A'));
    assertThat(figure.path(figure.send(1))).isEqualTo("SBD");
    network.links().cut(figure.node('B'), figure.node('D'));
    assertThat(figure.send(1).isDelivered()).isFalse();
    assertThat(figure.path(figure.send(1))).isEqualTo("SCD");
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(1);
    assertThat(network.count("failovers")).isEqualTo(2);
  }
}
