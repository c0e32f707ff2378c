package org.backhop.protocols.oneway;

import static org.assertj.core.api.Assertions.assertThat;

import org.backhop.api.Time;
import org.backhop.testkit.ProtocolConformance;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The steps of Clausen et al., §4.2, in both protocols that take them. */
class ForwardCheckTest {
  @ParameterizedTest
  @ValueSource(strings = {"loadng-fbc", "aodv-fbc"})
  void nothingIsLearntOrForwardedUntilTheAnswerComes(String protocol) {
    TestNetwork network = TestNetwork.of(protocol).nodes(3).set("fbc-max-jitter", "0").build();
    network.links().chain(0, 1, 2).slow(1, 0, Time.millis(60));
    TestPacket packet = network.send(0, 2);
    while (network.frames().stream().noneMatch(frame -> frame.sender() == 1)) {
      network.runFor(Time.millis(1));
    }
    network.runFor(Time.millis(50));
    assertThat(network.frames().stream().filter(frame -> frame.sender() == 1))
        .singleElement()
        .matches(frame -> frame.isTo(0));
    assertThat(network.routes(1)).isEmpty();
    network.runSeconds(3);
    assertThat(packet.path()).containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"loadng-fbc", "aodv-fbc"})
  void aSilentNeighbourIsBlacklistedAndNotAskedAgain(String protocol) {
    TestNetwork network = TestNetwork.of(protocol).nodes(3).set("fbc-timeout", "100ms").build();
    network.links().oneWay(0, 1).chain(1, 2);
    network.send(0, 2);
    network.runSeconds(0.5);
    network.send(0, 1);
    network.runSeconds(1);
    assertThat(network.count("fbc_requests_sent")).isEqualTo(1);
    assertThat(network.count(Blacklist.BLACKLISTINGS)).isEqualTo(1);
    assertThat(network.count(Blacklisting.IGNORED_REQUESTS)).isPositive();
    assertThat(network.routes(1)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"loadng-fbc", "aodv-fbc"})
  void onlyANewLinkIsCheckedAndOneThatFailedOrWasCheckedLongAgo(String protocol) {
    TestNetwork network = TestNetwork.of(protocol).nodes(5).set("fbc-hold-time", "60s").build();
    network.links().chain(0, 1);
    network.send(0, 2);
    network.runSeconds(5);
    network.send(0, 1);
    network.runSeconds(25);
    assertThat(checksBy1(network)).isEqualTo(1);

    network.send(0, 3);
    network.runSeconds(31);
    assertThat(checksBy1(network)).isEqualTo(1);
    network.send(0, 1);
    network.runSeconds(1);
    assertThat(checksBy1(network)).isEqualTo(2);

    network.links().cut(0, 1);
    network.send(1, 0);
    network.runSeconds(25);
    network.links().chain(0, 1);
    network.send(0, 4);
    network.runSeconds(1);
    assertThat(checksBy1(network)).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"loadng-fbc", "aodv-fbc"})
  void aCheckIsNotSentOnceAnotherCopyOfItsRequestHasPassed(String protocol) {
    TestNetwork network = TestNetwork.of(protocol).nodes(23).set("as-published", "true").build();
    for (int relay = 1; relay <= 20; relay++) {
      network.links().chain(0, relay, 21);
    }
    network.links().chain(21, 22);
    TestPacket packet = network.send(0, 22);
    network.runSeconds(3);
    assertThat(packet.isDelivered()).isTrue();
    assertThat(network.frames())
        .filteredOn(frame -> frame.sender() == 21 && frame.isControl() && !frame.isBroadcast())
        .hasSizeLessThan(12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"loadng-fbc", "aodv-fbc"})
  void inACrowdFewRoutersCheckAndTheShortestRouteWins(String protocol) {
    for (int seed = 1; seed <= 5; seed++) {
      TestNetwork network = TestNetwork.of(protocol).nodes(32).seed(seed).build();
      for (int node = 1; node <= 30; node++) {
        for (int other = 0; other < node; other++) {
          network.links().chain(other, node);
        }
        network.links().chain(node, 31);
      }
      TestPacket packet = network.send(0, 31);
      network.runSeconds(3);
      assertThat(packet.path()).hasSize(3);
      assertThat(network.count("fbc_requests_sent"))
          .as("as published, all 31 check")
          .isLessThan(25);
    }
  }

  /** Node 0 hears only its own requests, and so checks nobody. */
  private static long checksBy1(TestNetwork network) {
    return network.count("fbc_requests_sent");
  }

  @Test
  void aodvAwaitsACheckThatQueuesBehindOthersRetries() {
    TestNetwork network = TestNetwork.of("aodv-fbc").nodes(3).build();
    network.links().chain(0, 1, 2).slow(1, 0, Time.millis(300));
    TestPacket packet = network.send(0, 2);
    network.runSeconds(3);
    assertThat(network.count(Blacklist.BLACKLISTINGS)).isZero();
    assertThat(packet.path()).containsExactly(0, 1, 2);
  }

  @Nested
  class InAodv extends ProtocolConformance {
    @Override
    protected TestNetwork.Builder network() {
      return TestNetwork.of("aodv-fbc");
    }
  }
}
