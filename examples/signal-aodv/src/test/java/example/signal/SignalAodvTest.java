package example.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.backhop.testkit.ProtocolConformance;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;

class SignalAodvTest extends ProtocolConformance {
  @Override
  protected TestNetwork.Builder network() {
    return TestNetwork.of("aodv-signal").set("expanding-ring", "false");
  }

  /** The way that data settles on, from node 0 to node 2, whose direct link has this strength. */
  private List<Integer> pathWhenTheShortcutHas(double dbm) {
    TestNetwork network = network().nodes(3).build();
    network.links().chain(0, 1, 2, 0).signal(0, 2, dbm);
    network.send(0, 2);
    network.runSeconds(1);
    TestPacket packet = network.send(0, 2);
    network.runSeconds(1);
    return packet.path();
  }

  @Test
  void goesRoundAWeakLinkButNotAStrongOne() {
    assertEquals(List.of(0, 1, 2), pathWhenTheShortcutHas(-63));
    assertEquals(List.of(0, 2), pathWhenTheShortcutHas(-58));
  }

  @Test
  void takesAWeakLinkWhereThereIsNoOther() {
    TestNetwork network = network().build();
    network.links().chain(0, 1).signal(0, 1, -63);
    TestPacket packet = network.send(0, 1);
    network.runSeconds(1);

    assertTrue(packet.isDelivered());
  }
}
