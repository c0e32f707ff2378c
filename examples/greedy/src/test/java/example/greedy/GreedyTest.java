package example.greedy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.backhop.api.DropReason;
import org.backhop.testkit.ProtocolConformance;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.api.Test;

class GreedyTest extends ProtocolConformance {
  @Override
  protected TestNetwork.Builder network() {
    return TestNetwork.of("greedy");
  }

  /** Nodes at these x and y, in a range of 250 m, that have heard each other's beacons. */
  private TestNetwork at(double... places) {
    TestNetwork network = network().nodes(places.length / 2).build();
    for (int node = 0; node < network.size(); node++) {
      network.surroundings().place(node, places[2 * node], places[2 * node + 1]);
    }
    network.surroundings().linkWithin(250);
    network.runSeconds(2);
    return network;
  }

  private static TestPacket sendToTheLast(TestNetwork network) {
    TestPacket packet = network.send(0, network.size() - 1);
    network.runSeconds(1);
    return packet;
  }

  @Test
  void takesTheNeighbourNearestTheDestinationAndTheNextIfThatIsGone() {
    TestNetwork network = at(0, 0, 180, 50, 220, 0, 400, 0);
    assertEquals(List.of(0, 2, 3), sendToTheLast(network).path());

    network.stop(2);
    assertEquals(List.of(0, 1, 3), sendToTheLast(network).path());
  }

  @Test
  void reckonsWhereANeighbourHasMovedSinceItsBeacon() {
    TestNetwork network = at(0, 0, 180, 0, 220, 0, 400, 0);
    network.surroundings().move(2, -10, 0);
    network.runSeconds(2);
    assertEquals(List.of(0, 2, 3), sendToTheLast(network).path());

    // Node 2 is last heard ahead of node 1, and falls behind it after another second.
    network.block((frame, receiver) -> frame.isControl() && frame.sender() == 2);
    network.runSeconds(1.2);
    assertEquals(List.of(0, 1, 3), sendToTheLast(network).path());
  }

  @Test
  void givesUpAtADeadEndThoughThereIsAWayRound() {
    TestNetwork network = at(0, 0, 0, 240, 200, 340, 400, 240, 400, 0);
    TestPacket packet = sendToTheLast(network);

    assertEquals(4, network.links().hops(0, 4));
    assertEquals(List.of(new TestPacket.Drop(0, DropReason.NO_ROUTE)), packet.drops());
    assertEquals(1, network.count("greedy_dead_ends"));
  }
}
