package example.gossip;

import org.backhop.testkit.ProtocolConformance;
import org.backhop.testkit.TestNetwork;

/** Any protocol runs over BRA when "-bra" is added to its name. */
class GossipOverBraTest extends ProtocolConformance {
  @Override
  protected TestNetwork.Builder network() {
    return TestNetwork.of("gossip-bra").set("radius", "2");
  }
}
