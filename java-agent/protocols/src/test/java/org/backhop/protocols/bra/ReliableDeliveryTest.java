package org.backhop.protocols.bra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.backhop.api.Address;
import org.backhop.api.DropReason;
import org.backhop.api.Time;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;
import org.backhop.testkit.Frame;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** BRA §V-A and §V-B on Fig. 1: A → B is one-way, and B → C → A is its reverse route. */
class ReliableDeliveryTest {
  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;

  private TestNetwork network = figure1(published());

  private static TestNetwork.Builder published() {
    return Probe.over(new BraProvider()).set("as-published", "true");
  }

  private static TestNetwork figure1(TestNetwork.Builder builder) {
    TestNetwork network = builder.nodes(3).build();
    network.links().oneWay(A, B).chain(B, C, A);
    network.runSeconds(6);
    return network;
  }

  @AfterEach
  void holdsNothing() {
    network.runSeconds(5);
    assertThat(network.handlesHeld()).isZero();
  }

  @Test
  void dataCrossesTheOneWayLinkAndIsAcknowledgedOverTheReverseRoute() {
    assertThat(Probe.reverseRoute(network, B, A)).containsExactly(C, A);
    TestPacket packet = network.send(A, B);
    network.runSeconds(1);

    assertThat(packet.path()).containsExactly(A, B);
    assertThat(Probe.traffic(network)).containsExactly("0>1 data", "1>2 ack", "2>0 ack");
    assertThat(network.frames())
        .filteredOn(frame -> !frame.isBroadcast())
        .allMatch(frame -> frame.mode() == UnicastMode.UNACKNOWLEDGED);
    assertThat(dataFrames().get(0).header()).hasSize(3);
    assertThat(Probe.at(network, C).events).isEmpty();
  }

  @Test
  void aReplyTakesTheReverseRouteAndIsAcknowledgedDirectly() {
    Probe.at(network, B).link.unicast(Address.ofNode(A), Probe.control(0xab));
    network.runSeconds(1);

    assertThat(Probe.traffic(network)).containsExactly("1>2 control", "2>0 control", "0>1 ack");
    assertThat(Probe.at(network, A).events).containsExactly("control port 7000 ttl 5 ab from 1");
    assertThat(Probe.at(network, C).events).isEmpty();
    assertThat(network.count("reverse_routed_packets")).isOne();
  }

  @Test
  void aRelayedAcknowledgementGetsAHeadStartOnTheNextPacket() {
    network.send(A, B);
    network.runFor(TestNetwork.FRAME_TIME);
    long arrived = network.now();
    network.send(B, C);
    network.runSeconds(1);
    assertThat(dataFrames().get(1).time() - arrived).isEqualTo(Time.millis(3));
  }

  @Test
  void aLostAcknowledgementCostsARetransmissionButNoDuplicate() {
    int[] toLose = {1};
    network.block((frame, receiver) -> Probe.type(frame) == Wire.ACK && toLose[0]-- > 0);
    TestPacket packet = network.send(A, B);
    network.runSeconds(1);

    assertThat(packet.deliveries()).isOne();
    assertThat(network.count("layer_retransmissions")).isOne();
    assertThat(network.count("layer_duplicates")).isOne();
    assertThat(network.count("layer_acks")).isEqualTo(2);
    assertThat(Probe.at(network, A).events).isEmpty();
  }

  @Test
  void retriesThreeTimesWithATimeOutThatScalesWithTheRoundTrip() {
    network.block((frame, receiver) -> !frame.isControl());
    for (int[] neighbourAndHops : new int[][] {{C, 2}, {B, 3}}) {
      TestPacket packet = network.send(A, neighbourAndHops[0]);
      network.runSeconds(1);

      List<Frame> tries =
          dataFrames().stream().filter(frame -> packet.equals(frame.data())).toList();
      assertThat(tries).hasSize(4);
      long timeout = neighbourAndHops[1] * Time.millis(15);
      assertThat(IntStream.range(1, 4).mapToObj(i -> tries.get(i).time() - tries.get(i - 1).time()))
          .doesNotHaveDuplicates()
          .allSatisfy(
              gap -> assertThat(gap - TestNetwork.FRAME_TIME).isBetween(timeout, 2 * timeout));
    }
    assertThat(Probe.at(network, A).events)
        .containsExactly("RETRY_LIMIT data[] to 2", "RETRY_LIMIT data[] to 1");
  }

  @Test
  void everyPacketOverALossyLinkArrivesOnceOrComesBack() {
    network.links().lose(0.2);
    List<TestPacket> packets = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      packets.add(network.send(i % 3, (i + 1 + i / 3 % 2) % 3));
      network.runFor(Time.millis(20));
    }
    network.runSeconds(10);

    assertThat(packets).allMatch(packet -> packet.deliveries() <= 1);
    assertThat(packets).filteredOn(TestPacket::isDelivered).hasSizeGreaterThan(240);
    assertThat(packets)
        .filteredOn(packet -> !packet.isDelivered())
        .allSatisfy(
            packet ->
                assertThat(packet.drops())
                    .map(TestPacket.Drop::reason)
                    .containsAnyOf(DropReason.RETRY_LIMIT, DropReason.LINK_BROKEN));
  }

  @Test
  void aRebootedSendersPacketsAreNotTakenForDuplicates() {
    for (int boot = 0; boot < 5; boot++) {
      network.reboot(A);
      network.runSeconds(0.7);
      TestPacket packet = network.send(A, C);
      network.runSeconds(0.1);
      assertThat(packet.isDelivered()).isTrue();
    }
  }

  @Test
  void controlGoesAheadOfWaitingDataAndAFullQueueIsNoLinkBreak() {
    network = figure1(published().set("queue-length", "1"));
    network.send(A, B);
    network.send(A, B);
    TestPacket third = network.send(A, B);
    Probe.at(network, A).link.unicast(Address.ofNode(B), Probe.control(1));
    network.runSeconds(1);

    assertThat(Probe.at(network, B).events)
        .containsExactly("data[] from 0", "control port 7000 ttl 5 01 from 0", "data[] from 0");
    assertThat(third.drops()).containsExactly(new TestPacket.Drop(A, DropReason.QUEUE_FULL));
    assertThat(Probe.at(network, A).events).isEmpty();
  }

  @Test
  void anUnacknowledgedUnicastIsSentOnceAndABestEffortOneFailsInSilence() {
    network.block((frame, receiver) -> !frame.isControl());
    Probe probe = Probe.at(network, A);
    for (UnicastMode mode : List.of(UnicastMode.UNACKNOWLEDGED, UnicastMode.BEST_EFFORT)) {
      probe.how = packet -> Transmission.to(packet.destination(), packet).using(mode);
      network.send(A, B);
      network.runSeconds(1);
    }
    assertThat(dataFrames()).hasSize(1 + 4);
    assertThat(probe.events).isEmpty();
  }

  @Test
  void aPacketWhoseTtlRunsOutOnTheWayIsNoLinkBreak() {
    TestPacket expiring = network.send(B, A, 1);
    TestPacket arriving = network.send(B, A, 2);
    network.runSeconds(1);
    assertThat(expiring.drops()).containsExactly(new TestPacket.Drop(C, DropReason.TTL_EXPIRED));
    assertThat(arriving.path()).containsExactly(B, C, A);
    assertThat(Probe.at(network, B).events).isEmpty();
  }

  @Test
  void macAcknowledgementsAreAskedForOnlyWhereTheyCanCome() {
    network = figure1(Probe.over(new BraProvider()));
    network.send(A, B);
    network.runSeconds(1);
    assertThat(network.frames())
        .filteredOn(frame -> !frame.isBroadcast())
        .map(Frame::mode)
        .containsExactly(
            UnicastMode.UNACKNOWLEDGED, UnicastMode.ACKNOWLEDGED, UnicastMode.ACKNOWLEDGED);
  }

  @ParameterizedTest
  @CsvSource({"acknowledged, 0", "unacknowledged, 1", "best-effort, 1"})
  void theLayerAcknowledgesOnATwoWayLinkOnlyIfTheMacReportsNothing(String unicast, int acks) {
    network = figure1(published().set("unicast", unicast));
    TestPacket packet = network.send(A, C);
    network.runSeconds(1);
    assertThat(packet.deliveries()).isOne();
    assertThat(network.count("layer_acks")).isEqualTo(acks);
  }

  @Test
  void sequenceNumbersWrapAndMayComeOutOfOrder() {
    SeenNumbers seen = new SeenNumbers();
    assertThat(List.of(65_534, 0, 65_535, 1)).allMatch(seen::add);
    assertThat(List.of(65_534, 65_535, 0, 1)).noneMatch(seen::add);
  }

  private List<Frame> dataFrames() {
    return network.frames().stream().filter(frame -> !frame.isControl()).toList();
  }
}
