package org.backhop.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Link;
import org.backhop.api.Transmission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestNetworkTest {
  private static final ControlPacket HELLO = new ControlPacket(Puppet.PORT, 1, new byte[] {1});

  @ParameterizedTest
  @CsvSource({"acknowledged, RETRY_LIMIT 5", "unacknowledged, SENT 5", "best-effort, SENT 5"})
  void aOneWayLinkCarriesAUnicastOnceAndOnlyAcknowledgedReportsFailure(String mode, String told) {
    TestNetwork network = Puppet.network(Puppet::alongChain).set("unicast", mode).build();
    network.links().oneWay(0, 1);

    link(network).send(Transmission.to(Address.ofNode(1), HELLO).confirmed(5));
    network.runSeconds(1);

    assertThat(events(network, 0)).containsExactly(told);
    assertThat(events(network, 1)).containsExactly("control from 0");
  }

  @Test
  void aBroadcastReachesOnlyThoseWhoHear() {
    TestNetwork network = Puppet.network(Puppet::alongChain).nodes(4).build();
    network.links().oneWay(0, 1).oneWay(2, 0).broadcastOnly(0, 3);

    link(network).broadcast(HELLO);
    link(network).unicast(Address.ofNode(3), HELLO);
    network.runSeconds(1);

    assertThat(events(network, 1)).hasSize(1);
    assertThat(events(network, 2)).isEmpty();
    assertThat(events(network, 3)).hasSize(1);
  }

  @Test
  void controlOvertakesDataAndPushesItOutOfAFullQueue() {
    TestNetwork network = Puppet.network(Puppet::alongChain).queue(2).build();
    network.links().chain(0, 1);

    network.send(0, 1);
    network.send(0, 1);
    TestPacket last = network.send(0, 1);
    link(network).broadcast(HELLO);
    network.runSeconds(1);

    assertThat(network.frames()).map(Frame::isControl).containsExactly(false, true, false);
    assertThat(last.drops()).containsExactly(new TestPacket.Drop(0, DropReason.QUEUE_FULL));
  }

  @Test
  void withdrawTakesBackAllButTheFrameOnTheAir() {
    TestNetwork network = Puppet.network(Puppet::alongChain).build();
    network.links().chain(0, 1);

    TestPacket first = network.send(0, 1);
    TestPacket second = network.send(0, 1);
    link(network).withdraw(Address.ofNode(1));
    network.runSeconds(1);

    assertThat(first.isDelivered()).isTrue();
    assertThat(second.drops()).containsExactly(new TestPacket.Drop(0, DropReason.LINK_BROKEN));
    assertThat(network.handlesHeld()).isZero();
  }

  @Test
  void eachRelayTakesOneFromTheTtl() {
    TestNetwork network = Puppet.network(Puppet::alongChain).nodes(4).build();
    network.links().chain(0, 1, 2, 3);

    TestPacket enough = network.send(0, 3, 3);
    TestPacket tooFew = network.send(0, 3, 2);
    network.runSeconds(1);

    assertThat(enough.path()).containsExactly(0, 1, 2, 3);
    assertThat(tooFew.drops()).containsExactly(new TestPacket.Drop(2, DropReason.TTL_EXPIRED));
  }

  @Test
  void pathLengthsTellOneWayLinksApart() {
    Links links = new Links(4).chain(0, 1, 2).oneWay(0, 2, 3);

    assertThat(links.hops(0, 2)).isEqualTo(1);
    assertThat(links.twoWayHops(0, 2)).isEqualTo(2);
    assertThat(links.hops(3, 0)).isEqualTo(-1);
  }

  private static Link link(TestNetwork network) {
    return network.protocol(0, Puppet.class).context.link();
  }

  private static List<String> events(TestNetwork network, int node) {
    return network.protocol(node, Puppet.class).events;
  }
}
