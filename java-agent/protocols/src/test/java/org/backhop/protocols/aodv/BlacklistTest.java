package org.backhop.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;

import org.backhop.api.Metrics;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** RFC 3561 §6.8, on Marina and Das's Fig. 6. */
class BlacklistTest {
  @Test
  void figure6_plainAodvRepeatsItsMistakeUntilItGivesUp() {
    Figure figure = Figure.six("aodv");
    TestPacket packet = figure.send(20);
    // At the second try A still has its route to D, and answers itself.
    assertThat(figure.answers())
        .containsExactly("RREP D>A", "RREP A>S", "RREP A>S", "RREP D>A", "RREP A>S");
    assertThat(packet.isDelivered()).isFalse();
    assertThat(figure.network().count(Metrics.SEARCH_FAILURES)).isEqualTo(1);
  }

  @Test
  void figure6_theSecondTryAvoidsTheBlacklistedLink() {
    Figure figure = Figure.six("aodv-blacklist");
    TestPacket packet = figure.send(1);
    assertThat(figure.steps())
        .containsExactly("RREQ S", "RREQ A", "RREQ B", "RREQ C", "RREP D>A", "RREP A>S");
    assertThat(figure.network().count("blacklistings")).isEqualTo(1);

    figure.network().runSeconds(2);
    assertThat(figure.steps().stream().skip(6))
        .containsExactly("RREQ S", "RREQ B", "RREQ C", "RREP A>C", "RREP C>B", "RREP B>S");
    assertThat(figure.path(packet)).isEqualTo("SBCAD");
    assertThat(figure.network().count("rreq_ignored")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"unicast, unacknowledged", "unicast, best-effort", "link-feedback, off"})
  void withoutFeedbackAMissingAcknowledgementBlacklists(String parameter, String value) {
    Figure figure = Figure.six("aodv-blacklist", parameter, value);
    TestPacket packet = figure.send(0.05);
    assertThat(figure.answers()).containsExactly("RREP D>A", "RREPACK A>D", "RREP A>S");
    assertThat(figure.network().count("blacklistings")).isZero();
    figure.network().runSeconds(3);
    assertThat(figure.network().count("blacklistings")).isEqualTo(1);
    assertThat(figure.path(packet)).isEqualTo("SBCAD");
  }

  @Test
  void acknowledgementsCanBeAskedForOnTopOfFeedback() {
    Figure figure = Figure.six("aodv-blacklist", "rrep-ack", "true");
    figure.send(3);
    assertThat(Wiretap.sent(figure.network(), Rrep.class))
        .hasSize(5)
        .allMatch(each -> each.message().wantsAck());
  }

  @Test
  void aNeighbourIsHeardAgainAfterBlacklistTimeout() {
    Figure figure = Figure.six("aodv-blacklist", "blacklist-timeout", "2s");
    assertThat(figure.send(20).isDelivered()).isFalse();
    assertThat(figure.network().count("blacklistings")).isEqualTo(3);
  }

  @Test
  void theDefaultTimeoutLetsOneDiscoveryGetPastTwoShortcuts() {
    TestNetwork network =
        Wiretap.steady("aodv-blacklist", 5).set("expanding-ring", "false").build();
    network.links().chain(0, 1, 2, 3, 4).oneWay(0, 4).oneWay(1, 4);
    TestPacket packet = network.send(0, 4);
    network.runSeconds(9);
    assertThat(packet.path()).containsExactly(0, 1, 2, 3, 4);
  }
}
