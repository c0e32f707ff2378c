package org.backhop.protocols.loadng;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.api.Time;
import org.backhop.api.UnicastMode;
import org.backhop.protocols.loadng.Message.RrepLoop;
import org.backhop.protocols.loadng.Message.RreqPa;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;

/** The examples of "Use 'em or lose 'em", with the links that its text gives them. */
class PaperFiguresTest {
  private static final String NAMES = "SABCDEFG";
  private static final int S = 0;
  private static final int A = 1;
  private static final int B = 2;
  private static final int C = 3;
  private static final int D = 4;
  private static final int E = 5;
  private static final int F = 6;
  private static final int G = 7;

  private static TestNetwork.Builder of(String protocol) {
    return TestNetwork.of(protocol)
        .nodes(NAMES.length())
        .set("as-published", "true")
        .set("rreq-max-jitter", "0")
        .set("net-traversal-time", "1s");
  }

  private static String pathOf(TestNetwork network, int from, int to, double seconds) {
    TestPacket packet = network.send(from, to);
    network.runSeconds(seconds);
    StringBuilder path = new StringBuilder();
    packet.path().forEach(node -> path.append(NAMES.charAt(node)));
    return path.toString();
  }

  private static TestNetwork figure2(String protocol) {
    TestNetwork network = of(protocol).build();
    network.links().oneWay(A, B, D, C, A);
    return network;
  }

  private static TestNetwork figure10(String protocol) {
    TestNetwork network = of(protocol).build();
    network.links().chain(S, A).oneWay(A, B).chain(S, C, E, B, D);
    return network;
  }

  private static TestNetwork figure11(TestNetwork.Builder builder) {
    TestNetwork network = builder.set("t-loop", "100ms").build();
    network.links().chain(S, A).oneWay(A, B, F, E, C, A).chain(F, D);
    return network;
  }

  @Test
  void figure2OnlyLoopExplorationConnectsTheRing() {
    for (String protocol : List.of("loadng", "loadng-rbc", "loadng-fbc")) {
      assertThat(pathOf(figure2(protocol), A, D, 10)).as(protocol).isEmpty();
    }
    TestNetwork network = figure2("loadng-le");
    assertThat(pathOf(network, A, D, 1)).isEqualTo("ABD");
    assertThat(pathOf(network, D, A, 1)).isEqualTo("DCA");
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(1);
  }

  @Test
  void figure2BothEndsMayAskAtOnceAndAgainWhenTheirRoutesRunOut() {
    TestNetwork network = figure2("loadng-le");
    List<TestPacket> packets = new ArrayList<>();
    while (network.now() < Time.seconds(38)) {
      packets.addAll(List.of(network.send(A, D), network.send(D, A)));
      network.runSeconds(0.05);
    }
    assertThat(packets).allMatch(TestPacket::isDelivered);
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isBetween(5L, 8L);
  }

  @Test
  void figure10ASingleTryFails() {
    assertThat(pathOf(figure10("loadng"), S, D, 10)).isEmpty();
  }

  @Test
  void figure10RbcBlacklistsTheLinkAndTheRetryGoesRound() {
    TestNetwork network = figure10("loadng-rbc");
    assertThat(pathOf(network, S, D, 3)).isEqualTo("SCEBD");
    assertThat(Wire.unicasts(network, NAMES))
        .containsExactly(
            "Rrep D>B",
            "RrepAck B>D",
            "Rrep B>A",
            "Rrep D>B",
            "RrepAck B>D",
            "Rrep B>E",
            "RrepAck E>B",
            "Rrep E>C",
            "RrepAck C>E",
            "Rrep C>S",
            "RrepAck S>C");
    assertThat(network.count("blacklistings")).isEqualTo(1);
    assertThat(pathOf(network, D, S, 1)).isEqualTo("DBECS");
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(1);
  }

  @Test
  void figure10ALaterFloodOverTheOneWayLinkLeavesTheRoutesAlone() {
    TestNetwork network =
        of("loadng-rbc").set("b-hold-time", "3s").set("r-hold-time", "60s").build();
    network.links().chain(S, A).oneWay(A, B).chain(S, C, E, B, D);
    pathOf(network, S, D, 5);
    pathOf(network, S, G, 1);
    assertThat(pathOf(network, D, S, 1)).isEqualTo("DBECS");
  }

  @Test
  void figure10FbcGoesRoundAtTheFirstTry() {
    TestNetwork network = figure10("loadng-fbc");
    assertThat(pathOf(network, S, D, 1)).isEqualTo("SCEBD");
    assertThat(Wire.unicasts(network, NAMES))
        .containsSubsequence("Rreq B>E", "Rrep E>B", "Rreq D>B", "Rrep B>D", "Rrep D>B")
        .contains("Rreq B>A")
        .doesNotContain("Rrep A>B");
    assertThat(network.count("blacklistings")).isEqualTo(1);
  }

  @Test
  void section412RbcInstallsAFalseForwardRouteAndFbcDoesNot() {
    TestNetwork rbc = figure10("loadng-rbc");
    rbc.links().broadcastOnly(A, B).oneWay(B, A);
    assertThat(pathOf(rbc, S, D, 1)).isEmpty();
    assertThat(rbc.route(S, D).orElseThrow().nextHop().nodeIndex()).isEqualTo(A);

    TestNetwork fbc = figure10("loadng-fbc");
    fbc.links().broadcastOnly(A, B).oneWay(B, A);
    assertThat(pathOf(fbc, S, D, 1)).isEqualTo("SCEBD");
  }

  @Test
  void figure11OneLoopCoversBothOneWayLinks() {
    TestNetwork network = figure11(of("loadng-le"));
    assertThat(pathOf(network, S, D, 1)).isEqualTo("SABFD");
    assertThat(Wire.unicasts(network, NAMES))
        .containsExactlyInAnyOrder(
            "Rrep D>F",
            "RrepAck F>D",
            "Rrep F>B",
            "RrepLoop F>E",
            "RrepLoop E>C",
            "RrepLoop C>A",
            "RrepLoop A>B",
            "RrepLoop B>F",
            "Rrep A>S",
            "RrepAck S>A");
    Loop loop = Wire.messages(network, RrepLoop.class).get(0).loop();
    assertThat(loop.visits().get(loop.anchorPosition()).router().nodeIndex()).isEqualTo(A);
    assertThat(pathOf(network, D, S, 1)).isEqualTo("DFECAS");
    assertThat(network.count("blacklistings")).isZero();
  }

  @Test
  void figure11TheThreeKindsOfStateCarryData() {
    TestNetwork network = figure11(of("loadng-le"));
    assertThat(pathOf(network, S, D, 1)).isEqualTo("SABFD");
    assertThat(pathOf(network, E, D, 1)).isEqualTo("ECABFD");
    assertThat(pathOf(network, B, S, 1)).isEqualTo("BFECAS");
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(1);
  }

  @Test
  void figure11ALoopBeyondTheScopeIsSoughtFourTimesAndThenTheLinkIsBlacklisted() {
    TestNetwork network = figure11(of("loadng-le").set("les", "4"));
    assertThat(pathOf(network, S, D, 1.9)).isEmpty();
    assertThat(Wire.frames(network, RreqPa.class).stream().filter(frame -> frame.sender() == F))
        .hasSize(4);
    assertThat(network.count("blacklistings")).isEqualTo(1);
  }

  @Test
  void figure11ALoopThatTheReplyDidNotFinishIsExploredAgain() {
    TestNetwork network = figure11(of("loadng-le"));
    network.block(
        (frame, receiver) ->
            receiver == C
                && frame.time() < Time.millis(300)
                && Wire.carries(frame, RrepLoop.class));
    assertThat(pathOf(network, S, D, 1)).isEqualTo("SABFD");
    assertThat(network.count("loop_explorations")).isEqualTo(2);
  }

  @Test
  void section53ALoopCutShortCanLeaveRoutesCirclingButNotBeyondTheirLifetime() {
    TestNetwork network = of("loadng-le").build();
    network.links().chain(D, A, B);
    assertThat(pathOf(network, B, D, 1)).isEqualTo("BAD");
    // A learns to reach D by B, but B never learns to go on by S, and still leads to A.
    network.links().oneWay(B, S, D);
    network.block((frame, receiver) -> receiver == B && Wire.carries(frame, RrepLoop.class));
    network.send(S, D);
    network.runSeconds(1);
    TestPacket circling = network.send(B, D);
    network.runSeconds(1);
    assertThat(circling.drops().get(0).reason()).isEqualTo(DropReason.TTL_EXPIRED);
    network.runSeconds(16);
    assertThat(network.route(A, D)).isEmpty();
  }

  @Test
  void section52TheAnchorClosestToTheSourceIsChosenIfItsLoopComesWithinTLoop() {
    for (int lateMillis : List.of(50, 200)) {
      TestNetwork network = of("loadng-le").set("t-loop", "100ms").build();
      // D has two loops: a quick one through B, and a late one through S.
      network.links().chain(S, A, B).oneWay(B, D, E, B).oneWay(D, F).oneWay(S, C, G, D);
      network.links().slow(F, S, Time.millis(lateMillis));
      network.block((frame, receiver) -> frame.sender() == G && frame.time() < Time.millis(50));
      assertThat(pathOf(network, S, D, 1)).isNotEmpty();
      assertThat(pathOf(network, D, S, 1)).isEqualTo(lateMillis < 100 ? "DFS" : "DEBAS");
    }
  }

  @Test
  void section5SeveralOneWayLinksEachGetTheirLoop() {
    TestNetwork network = of("loadng-le").set("les", "3").build();
    network.links().oneWay(S, A, E, S).oneWay(A, B, F, A).oneWay(B, D, G, B);
    assertThat(pathOf(network, S, D, 1)).isEqualTo("SABD");
    assertThat(pathOf(network, D, S, 1)).isEqualTo("DGBFAES");
    assertThat(network.count("loop_explorations")).isEqualTo(3);
  }

  @Test
  void section62ADiscoveryHasOneRequestAndThreeRetriesForAllItsLinks() {
    TestNetwork network = of("loadng-le").set("les", "3").build();
    // The loop round B>D opens at the third try, and there is none round S>A.
    network.links().oneWay(S, A).chain(A, B).oneWay(B, D, G, B);
    network.block((frame, receiver) -> receiver == G && frame.time() < Time.millis(150));
    assertThat(pathOf(network, S, D, 20)).isEmpty();
    assertThat(network.count("loop_failures")).isEqualTo(1);
    assertThat(network.observed("loop_length_hops").getCount()).isEqualTo(1);
    assertThat(network.count("loop_explorations")).isEqualTo(2 + 3);
    assertThat(Wire.messages(network, Message.Rreq.class))
        .extracting(Message.Rreq::sequence)
        .containsOnly(1);
  }

  @Test
  void figure11ByDefaultOnlyTheLoopGoesUnacknowledgedAndItsRouteIsRenewedWithoutLoss() {
    TestNetwork network = figure11(of("loadng-le").set("as-published", "false"));
    for (int second = 0; second < 35; second++) {
      assertThat(pathOf(network, S, D, 1)).isEqualTo("SABFD");
    }
    assertThat(network.count(Metrics.ROUTE_DISCOVERIES)).isEqualTo(4);
    assertThat(network.frames())
        .filteredOn(frame -> !frame.isControl())
        .allMatch(
            frame ->
                (frame.mode() == UnicastMode.ACKNOWLEDGED)
                    == (frame.sender() == S || frame.sender() == F));
  }

  @Test
  void byDefaultAReplyThatIsLostOnceStartsNoExploration() {
    for (boolean asPublished : List.of(false, true)) {
      TestNetwork network = of("loadng-le").set("as-published", "" + asPublished).build();
      network.links().chain(S, A, D);
      network.block(
          (frame, receiver) ->
              Wire.carries(frame, Message.Rrep.class) && network.count("rrep_sent") == 1);
      assertThat(pathOf(network, S, D, 2)).isEqualTo("SAD");
      assertThat(network.count("loop_explorations")).isEqualTo(asPublished ? 1 : 0);
    }
  }
}
