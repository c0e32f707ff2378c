package org.backhop.protocols.bra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.backhop.api.Address;
import org.backhop.api.Time;
import org.backhop.testkit.Frame;
import org.backhop.testkit.TestNetwork;
import org.junit.jupiter.api.Test;

/** BRA §IV-B, SRL §III-C and §V. */
class PeriodicMessagesTest {
  @Test
  void aNodeSendsTwoMessagesASecondAndEveryNinthIsComplete() {
    TestNetwork network = Probe.over(new SrlProvider()).nodes(3).build();
    network.links().oneWay(0, 1, 2, 0);
    network.runSeconds(240);

    assertThat(network.count("periodic_packets")).isBetween(3 * 479L, 3 * 480L);
    assertThat(network.count("complete_updates")).isBetween(3 * 53L, 3 * 54L);
    assertThat(network.count("hello_updates") + network.count("incremental_updates"))
        .isEqualTo(network.count("periodic_packets") - network.count("complete_updates"));
    assertThat(network.observed("periodic_packet_bytes").getMin()).isEqualTo(32);
    assertThat(network.observed("complete_update_bytes").getMax()).isEqualTo(32 + 2 * 9);
    assertThat(network.observed("reverse_route_hops").getAverage()).isEqualTo(2);
    assertThat(network.observed("in_neighbours").getAverage()).isCloseTo(1, within(0.01));
    assertThat(network.observed("locality_nodes").getAverage()).isCloseTo(2, within(0.01));
    assertThat(network.observed("radius_hops").getAverage()).isEqualTo(2);
  }

  @Test
  void eachChangeIsBroadcastTwiceAtNineBytesAnEntry() {
    TestNetwork network =
        Probe.over(new BraProvider()).set("complete-update-interval", "86400s").build();
    network.links().oneWay(0, 1);
    network.runSeconds(5);
    network.links().cut(0, 1);
    network.runSeconds(5);

    String found = "control port 6541 ttl 1 20" + "0a000001" + "0a000002" + "01";
    String lost = "control port 6541 ttl 1 20" + "0a000001" + "00000000" + "00";
    assertThat(network.frames())
        .filteredOn(frame -> Probe.type(frame) != Wire.HELLO)
        .map(frame -> frame.control().toString())
        .containsExactly(found, found, lost, lost);
  }

  @Test
  void dbraFitsTheRadiiIntoTheSameBytes() throws Wire.Malformed {
    Update update =
        new Update(
            Wire.COMPLETE, 3, List.of(new Entry(Address.ofNode(0), Address.ofNode(1), 2, 8)));
    assertThat(update.encode(true).bytes()).asHexString().isEqualTo("330A0000010A00000282");
    assertThat(Update.decode(update.encode(true).buffer(), 1)).isEqualTo(update);
  }

  @Test
  void aNeighbourIsLostAtTheThirdMissedMessageAndNotTheSecond() {
    for (int missed = 2; missed <= 3; missed++) {
      TestNetwork network = Probe.over(new BraProvider()).build();
      network.links().chain(0, 1);
      network.runSeconds(3);
      int[] toLose = {missed};
      network.block((frame, receiver) -> receiver == 1 && toLose[0]-- > 0);
      network.runSeconds(5);
      assertThat(Probe.at(network, 1).neighbourEvents)
          .isEqualTo(missed == 2 ? List.of("found 0") : List.of("found 0", "lost 0", "found 0"));
    }
  }

  @Test
  void aVectorTooLongForOneFrameIsSplit() {
    int leaves = Update.MAX_ENTRIES + 7;
    TestNetwork network = Probe.over(new BraProvider()).nodes(leaves + 2).build();
    IntStream.range(2, leaves + 2).forEach(leaf -> network.links().oneWay(leaf, 0));
    network.runSeconds(3);
    network.links().oneWay(0, 1);
    network.runFor(Time.millis(5100));

    assertThat(Probe.layer(network, 1).rdbfa().vector().entries()).hasSize(leaves + 1);
    assertThat(network.frames()).map(Frame::control).allMatch(sent -> sent.sizeBytes() <= 1500);
  }
}
