package org.backhop.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.api.Address.ofNode;
import static org.backhop.protocols.aodv.Wiretap.inject;
import static org.backhop.protocols.aodv.Wiretap.lastBy;
import static org.backhop.protocols.aodv.Wiretap.request;
import static org.backhop.protocols.aodv.Wiretap.sentBy;
import static org.backhop.protocols.aodv.Wiretap.steady;

import org.backhop.api.Metrics;
import org.backhop.api.Time;
import org.backhop.protocols.aodv.message.Hello;
import org.backhop.protocols.aodv.message.Rreq;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Marina and Das's Hello technique. */
class NeighbourListsTest {
  @Test
  void figure6_theFirstTryAvoidsTheOneWayLink() {
    Figure figure = Figure.six("aodv-hello");
    TestNetwork network = figure.network();
    network.runSeconds(3);
    assertThat(lastBy(network, figure.node('S'), Hello.class).neighbours())
        .containsExactly(ofNode(figure.node('B')));
    assertThat(lastBy(network, figure.node('A'), Hello.class).neighbours())
        .contains(ofNode(figure.node('S')));
    assertThat(figure.nextHops('A', 'S')).isEmpty();
    assertThat(figure.nextHops('B', 'S')).isEqualTo("S");

    // A answers for D, whose Hellos gave it a route.
    TestPacket packet = figure.send(0.1);
    assertThat(figure.steps().stream().filter(step -> !step.startsWith("HELLO")))
        .containsExactly("RREQ S", "RREQ B", "RREQ C", "RREP A>C", "RREP C>B", "RREP B>S");
    assertThat(figure.path(packet)).isEqualTo("SBCAD");
  }

  @Test
  void aLinkThatBecomesOneWayBreaksItsRoutesWithoutFeedback() {
    Figure figure = Figure.of("SAD", "aodv-hello", "unicast", "unacknowledged");
    figure.network().links().chain(0, 1, 2);
    figure.network().runSeconds(3);
    assertThat(figure.path(figure.send(1))).isEqualTo("SAD");
    figure.network().links().cutOneWay(1, 2);
    for (int i = 0; i < 4; i++) {
      figure.send(1);
    }
    assertThat(figure.nextHops('S', 'D')).isEmpty();
    assertThat(figure.network().count(Metrics.ROUTE_BREAKS)).isEqualTo(1);

    figure.network().links().oneWay(1, 2);
    figure.network().runSeconds(12);
    assertThat(figure.path(figure.send(1))).isEqualTo("SAD");
  }

  @Test
  void aNodeWhoseDataArrivesStaysListedThoughItsHellosAreLost() {
    Figure figure = Figure.of("SD", "aodv-hello");
    TestNetwork network = figure.network();
    network.links().chain(0, 1);
    network.runSeconds(3);
    network.block((frame, receiver) -> frame.sender() == 0 && frame.isBroadcast());
    for (int i = 0; i < 20; i++) {
      assertThat(figure.send(0.25).isDelivered()).isTrue();
    }
    assertThat(network.count(Metrics.ROUTE_BREAKS)).isZero();
  }

  @Test
  void otherBroadcastsDoNotSuppressTheList() {
    TestNetwork network = steady("aodv-hello", 3).build();
    for (int i = 1; i <= 20; i++) {
      inject(network, 1, 0, request(1, i, 2, 0));
      network.runSeconds(0.498);
    }
    assertThat(sentBy(network, 0, Hello.class)).hasSize(10);
  }

  @Test
  void aNeighbourWhoseHellosHaveNoListIsNotTakenForOneWay() {
    TestNetwork network = steady("aodv-hello", 3).build();
    inject(network, 1, 0, new Hello(ofNode(1), 0, Time.seconds(2), null));
    inject(network, 1, 0, request(1, 1, 2, 0));
    assertThat(sentBy(network, 0, Rreq.class)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void lostHellosBreakALinkThatAcknowledgesOnlyAsPublished(boolean asPublished) {
    Figure figure = Figure.of("SD", "aodv-hello", "as-published", "" + asPublished);
    TestNetwork network = figure.network();
    network.links().chain(0, 1);
    network.runSeconds(3);
    network.block((frame, receiver) -> frame.sender() == 1 && frame.isBroadcast());
    for (int i = 0; i < 16; i++) {
      assertThat(figure.send(0.25).isDelivered()).isTrue();
    }
    assertThat(network.count(Metrics.ROUTE_BREAKS) > 0).isEqualTo(asPublished);
  }
}
