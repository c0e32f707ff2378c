package org.backhop.protocols.abp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.protocols.abp.AbpNetworks.hops;
import static org.backhop.protocols.abp.AbpNetworks.id;
import static org.backhop.protocols.abp.AbpNetworks.nextHop;
import static org.backhop.protocols.abp.AbpNetworks.published;
import static org.backhop.protocols.abp.AbpNetworks.send;

import java.util.List;
import java.util.stream.Stream;
import org.backhop.api.DropReason;
import org.backhop.api.Metrics;
import org.backhop.api.Time;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** The paper's worked examples, as its text describes them. */
class AbpFiguresTest {
  @Nested
  class Figure1Discovery {
    private static final int S = 0;
    private static final int W = 1;
    private static final int X = 2;
    private static final int Y = 3;
    private static final int D = 4;

    private final TestNetwork network = published(5).build();

    @Test
    void aNeighbourOfTheSourceLearnsItAndFloodsOn() {
      network.links().chain(S, X, Y, D);
      TestPacket first = send(network, S, D);
      assertThat(hops(network, first)).containsExactly("0>*", "2>*", "3>*");
      assertThat(nextHop(network, X, S)).isEqualTo(S);
      assertThat(nextHop(network, D, S)).isEqualTo(Y);
      assertThat(nextHop(network, S, D)).isEqualTo(-1);

      assertThat(hops(network, send(network, D, S))).containsExactly("4>3", "3>2", "2>0");
      assertThat(hops(network, send(network, S, D))).containsExactly("0>2", "2>3", "3>4");
      assertThat(network.frames()).noneMatch(frame -> frame.isControl());
    }

    @Test
    void aNodeThatKnowsTheDestinationEndsTheFlood() {
      network.links().chain(S, W, X, Y, D);
      send(network, D, X);
      TestPacket first = send(network, S, D);
      assertThat(hops(network, first)).containsExactly("0>*", "1>*", "2>3", "3>4");
      assertThat(nextHop(network, X, S)).isEqualTo(W);
    }
  }

  @Nested
  class Figure2Failure {
    private static final int S = 0;
    private static final int X = 1;
    private static final int Y = 2;
    private static final int L = 3;
    private static final int M = 4;
    private static final int D = 5;

    /** X has Y as its next hop to D, and L as an alternative. Then M comes into range. */
    private TestNetwork learnt(String relearning) {
      TestNetwork network = published(6).set("relearning", relearning).build();
      network.links().chain(S, X, Y, D).chain(X, L, D).chain(M, D).slow(L, X, Time.millis(5));
      send(network, D, S);
      assertThat(nextHop(network, X, D)).isEqualTo(Y);
      assertThat(network.route(X, D).orElseThrow().detail()).isEqualTo("alternatives [10.0.0.4]");
      network.links().chain(X, M);
      return network;
    }

    @Test
    void caseAFailsOverToTheAlternative() {
      TestNetwork network = learnt("observe");
      network.links().cut(X, Y);
      assertThat(hops(network, send(network, S, D))).containsExactly("0>1", "1>2", "1>3", "3>5");
      assertThat(nextHop(network, X, D)).isEqualTo(L);
      assertThat(network.count("failovers")).isOne();
      assertThat(network.count(Metrics.ROUTE_BREAKS)).isOne();
    }

    @Test
    void caseBFloodsWhenTheAlternativeFailsToo() {
      TestNetwork network = learnt("immediate");
      network.links().cut(X, Y).cut(X, L);
      assertThat(hops(network, send(network, S, D)))
          .containsExactly("0>1", "1>2", "1>3", "1>*", "4>5");
      assertThat(nextHop(network, X, D)).isEqualTo(-1);
      send(network, D, S);
      assertThat(nextHop(network, X, D)).isEqualTo(M);
    }

    @Test
    void readLiterallyANodeObservesForALifetimeAfterAFailure() {
      TestNetwork network = learnt("observe");
      network.links().cut(X, Y).cut(X, L);
      send(network, S, D);
      assertObservesAndThenChooses(network, M);
    }

    @Test
    void readLiterallyAFirstCopyByAnotherNeighbourAlsoStartsObservation() {
      TestNetwork network = learnt("observe");
      network.injectData(L, X, D, X, id(0), false);
      assertThat(network.count("relearnings")).isOne();
      assertObservesAndThenChooses(network, M);
    }

    @Test
    void packetsQueuedBehindAFailureFollowItInOrder() {
      TestNetwork network = learnt("immediate");
      network.links().cut(X, Y);
      List<TestPacket> burst = Stream.generate(() -> network.send(S, D)).limit(20).toList();
      network.runSeconds(1);
      assertThat(burst).allMatch(packet -> packet.path().equals(List.of(S, X, L, D)));
    }

    private void assertObservesAndThenChooses(TestNetwork network, int latest) {
      network.stop(D);
      network.injectData(Y, X, D, X, id(1), false);
      network.runSeconds(4);
      network.injectData(latest, X, D, X, id(2), false);
      network.runSeconds(0.8);
      assertThat(nextHop(network, X, D)).isEqualTo(-1);
      network.runSeconds(0.3);
      assertThat(nextHop(network, X, D)).isEqualTo(latest);
    }
  }

  @Nested
  class Figure4Loop {
    private static final int D = 0;
    private static final int N1 = 1;
    private static final int N2 = 2;
    private static final int N3 = 3;
    private static final int N4 = 4;
    private static final int N5 = 5;
    private static final int N6 = 6;
    private static final int X = 7;
    private static final int Y = 8;

    /** Fig. 4(a), and then P1 and P2 reach N1 and N4 at the same moment. */
    private TestNetwork start(String relearning) {
      TestNetwork network = published(9).set("relearning", relearning).build();
      network.links().chain(X, N1, N2, N4, N6);
      send(network, N6, X);
      network.links().cut(N1, N2).cut(N2, N4).cut(N4, N6).cut(X, N1).chain(Y, N4, N3, N1, N5);
      send(network, N5, Y);
      network.links().chain(X, N1, N2, N4, N6);
      network.injectData(X, N1, D, N6, id(1), false);
      network.injectData(Y, N4, D, N5, id(2), false);
      return network;
    }

    private List<Integer> nextHopsToD(TestNetwork network) {
      return Stream.of(N1, N2, N3, N4).map(node -> nextHop(network, node, D)).toList();
    }

    @Test
    void formsIsNeverCircledTwiceAndIsGoneWithinTheRouteLifetime() {
      TestNetwork network = start("immediate");
      assertThat(nextHopsToD(network)).as("Fig. 4(b)").containsExactly(X, -1, -1, Y);
      network.runFor(TestNetwork.FRAME_TIME);
      assertThat(nextHopsToD(network)).as("Fig. 4(c)").containsExactly(X, N1, N4, Y);
      network.runFor(TestNetwork.FRAME_TIME);
      assertThat(nextHopsToD(network)).as("Fig. 4(d)").containsExactly(N3, N1, N4, N2);

      long formed = network.now();
      for (int second = 0; second < 4; second++) {
        network.runSeconds(1);
        TestPacket caught = send(network, N5, D);
        assertThat(hops(network, caught)).containsExactly("5>1", "1>3", "3>4", "4>2", "2>1");
        assertThat(caught.drops()).containsExactly(new TestPacket.Drop(N1, DropReason.DUPLICATE));
      }
      network.runFor(formed + Time.seconds(5) - network.now());
      assertThat(nextHopsToD(network)).containsOnly(-1);
    }

    @Test
    void neverCompletesWhenNodesObserveFirst() {
      TestNetwork network = start("observe");
      network.always(() -> assertThat(nextHopsToD(network)).isNotEqualTo(List.of(N3, N1, N4, N2)));
      network.runSeconds(10);
      assertThat(network.count("relearnings")).isGreaterThanOrEqualTo(2);
    }
  }
}
