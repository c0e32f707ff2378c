package org.backhop.protocols.bra;

import static org.assertj.core.api.Assertions.assertThat;

import org.backhop.api.Address;
import org.backhop.api.Metrics;
import org.backhop.api.UnicastMode;
import org.backhop.testkit.Frame;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** SRL's Fig. 1: A reaches every node, and E answers by way of D and C. */
class SrlTest {
  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;
  private static final int D = 3;
  private static final int E = 4;

  private final TestNetwork network =
      Probe.over(new SrlProvider()).nodes(5).set("radius", "3").set("as-published", "true").build();

  @BeforeEach
  void settle() {
    network.links().chain(E, D, C, A).chain(B, C).oneWay(A, B).oneWay(A, D).oneWay(A, E);
    network.runSeconds(6);
  }

  @Test
  void findsTheReverseRoutesOfFigure1() {
    assertThat(Probe.reverseRoute(network, B, A)).containsExactly(C, A);
    assertThat(Probe.reverseRoute(network, E, A)).containsExactly(D, C, A);
  }

  @Test
  void sendsDataAsItIsAndLeavesAcknowledgementsToTheMacOfTwoWayLinks() {
    network.send(A, C);
    network.send(A, E);
    network.runSeconds(1);

    assertThat(Probe.traffic(network)).containsExactly("0>2 data", "0>4 data");
    assertThat(network.frames())
        .filteredOn(frame -> !frame.isControl())
        .allMatch(frame -> frame.header().length == 0)
        .map(Frame::mode)
        .containsExactly(UnicastMode.BEST_EFFORT, UnicastMode.UNACKNOWLEDGED);
  }

  @Test
  void aLossIsNotReported() {
    network.block((frame, receiver) -> !frame.isControl());
    assertThat(sendFromA(C).isDelivered()).isFalse();
    assertThat(Probe.at(network, A).events).isEmpty();
  }

  @Test
  void aLinkIsBrokenOnceItsEndHasNoPathBack() {
    network.links().cut(E, D);
    network.runSeconds(4);
    sendFromA(E);
    assertThat(Probe.at(network, A).events).containsExactly("UNREACHABLE data[] to 4");
  }

  @Test
  void theEndOfAnActiveLinkReportsItsBreakUpstreamAndAReplyMendsIt() {
    assertThat(sendFromA(E).isDelivered()).isTrue();
    network.links().cutOneWay(A, E);
    network.runSeconds(2);
    sendFromA(E);
    assertThat(Probe.at(network, A).events).containsExactly("UNREACHABLE data[] to 4");
    assertThat(Probe.traffic(network))
        .containsExactly(
            "0>4 data",
            "4>* notice",
            "3>* notice",
            "2>* notice",
            "4>* notice",
            "3>* notice",
            "2>* notice");

    network.links().oneWay(A, E);
    network.runSeconds(6);
    Probe.at(network, E).link.unicast(Address.ofNode(A), Probe.control(0));
    network.runSeconds(1);
    assertThat(sendFromA(E).isDelivered()).isTrue();
  }

  @Test
  void anIdleTwoWayLinkBreaksWithoutANoticeThoughAPathBackRemains() {
    network.links().oneWay(B, A);
    network.runSeconds(6);
    network.links().cut(A, B);
    network.runSeconds(3);
    sendFromA(B);
    assertThat(Probe.at(network, A).events).containsExactly("UNREACHABLE data[] to 1");
    assertThat(network.count("break_notices")).isZero();
  }

  @Test
  void countsANoticeThatIsCutShort() {
    network.injectControl(B, C, Wire.packet(2, new byte[] {0x60, 10, 0, 0, 1}), true);
    assertThat(network.count(Metrics.MALFORMED_PACKETS)).isOne();
  }

  private TestPacket sendFromA(int to) {
    TestPacket packet = network.send(A, to);
    network.runSeconds(1);
    return packet;
  }
}
