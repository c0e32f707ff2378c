package example.gossip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.backhop.testkit.ProtocolConformance;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;

/** Inherits the tests that every protocol must pass, and adds Gossip's own. */
class GossipTest extends ProtocolConformance {
  @Override
  protected TestNetwork.Builder network() {
    return TestNetwork.of("gossip");
  }

  @Test
  void crossesOneWayLinksAndDeliversOnce() {
    TestNetwork network = network().nodes(4).build();
    network.links().oneWay(0, 1, 3).oneWay(0, 2, 3);

    TestPacket packet = network.send(0, 3);
    network.runSeconds(1);

    assertEquals(1, packet.deliveries());
  }

  @Test
  void goesNoFurtherThanOneHopWhenNobodyRelays() {
    TestNetwork network = network().nodes(3).set("probability", "0").build();
    network.links().chain(0, 1, 2);

    TestPacket near = network.send(0, 1);
    TestPacket far = network.send(0, 2);
    network.runSeconds(1);

    assertEquals(List.of(0, 1), near.path());
    assertFalse(far.isDelivered());
  }
}
