package org.backhop.protocols.loadng;

import static org.assertj.core.api.Assertions.assertThat;

import org.backhop.api.Metrics;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;

/** The plain protocol, handed DBRA as its link. */
class OverDbraTest {
  private final TestNetwork network = TestNetwork.of("loadng-dbra").nodes(6).build();

  /** The last of a packet every half second. */
  private TestPacket stream(int from, int to, int seconds) {
    TestPacket last = null;
    for (int i = 0; i < 2 * seconds; i++) {
      last = network.send(from, to);
      network.runSeconds(0.5);
    }
    return last;
  }

  @Test
  void connectsARingOfOneWayLinks() {
    network.links().oneWay(0, 1, 2, 3, 0);
    assertThat(stream(0, 2, 60).path()).containsExactly(0, 1, 2);
    assertThat(stream(2, 0, 10).isDelivered()).isTrue();
  }

  @Test
  void avoidsAOneWayLinkThatHasNoWayBack() {
    TestNetwork narrow = TestNetwork.of("loadng-dbra").nodes(4).set("max-radius", "1").build();
    narrow.links().chain(0, 1, 2, 3).oneWay(0, 3);
    narrow.runSeconds(30);
    TestPacket packet = narrow.send(0, 3);
    narrow.runSeconds(1);
    assertThat(packet.path()).containsExactly(0, 1, 2, 3);
  }

  @Test
  void theLayersReportsKeepABusyRouteAndRevealItsBreak() {
    network.links().chain(0, 1, 2, 3);
    network.runSeconds(30);
    assertThat(stream(0, 3, 30).path()).containsExactly(0, 1, 2, 3);
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(1);

    network.links().cut(2, 3).chain(1, 4, 3);
    assertThat(stream(0, 3, 20).path()).containsExactly(0, 1, 4, 3);
    assertThat(network.count(Metrics.ROUTE_BREAKS)).isEqualTo(1);
  }
}
