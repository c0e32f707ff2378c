package org.backhop.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.api.Address.ofNode;
import static org.backhop.protocols.aodv.Wiretap.ALL;
import static org.backhop.protocols.aodv.Wiretap.inject;
import static org.backhop.protocols.aodv.Wiretap.nextHops;
import static org.backhop.protocols.aodv.Wiretap.reply;
import static org.backhop.protocols.aodv.Wiretap.request;
import static org.backhop.protocols.aodv.Wiretap.sendAndWait;
import static org.backhop.protocols.aodv.Wiretap.sent;

import java.util.Map;
import org.backhop.api.Address;
import org.backhop.api.Link;
import org.backhop.api.Link.WayBack;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.SendFailure;
import org.backhop.api.Transmission;
import org.backhop.protocols.aodv.Wiretap.Sent;
import org.backhop.protocols.aodv.message.Rerr;
import org.backhop.testkit.TestNetwork;
import org.junit.jupiter.api.Test;

/** What AODV makes of a link layer's knowledge of the way back. */
class OverALinkLayerTest {
  @Test
  void aRequestFromANodeWithNoWayBackIsIgnoredButItsReplyIsTaken() {
    TestNetwork network = over(Map.of(ofNode(1), WayBack.NONE));
    inject(network, 1, 0, request(2, 1, 3, 1));
    assertThat(network.frames()).isEmpty();
    assertThat(network.routes(0)).isEmpty();
    inject(network, 1, 0, reply(3, 1, 0, 1));
    assertThat(nextHops(network, 0, 3)).containsExactly(1);
  }

  @Test
  void aPrecursorThatNoBroadcastReachesGetsItsOwnError() {
    TestNetwork network = over(Map.of(ofNode(2), WayBack.INDIRECT));
    network.links().chain(2, 0, 1).chain(3, 0, 4);
    for (int source = 2; source <= 4; source++) {
      network.send(source, 1);
    }
    network.runSeconds(1);
    network.links().cut(0, 1);
    sendAndWait(network, 3, 1);
    assertThat(sent(network, Rerr.class)).extracting(Sent::to).containsExactly(2, ALL);
  }

  @Test
  void routesOutliveTheLossOfAnInNeighbourButNotOfTheWayToIt() {
    TestNetwork network = over(Map.of());
    inject(network, 1, 0, reply(3, 1, 0, 1));
    Protocol aodv = network.protocol(0, Protocol.class);
    aodv.onNeighbourLost(ofNode(1));
    aodv.onSendFailed(failedReply(SendFailure.Cause.RETRY_LIMIT));
    assertThat(nextHops(network, 0, 3)).containsExactly(1);
    aodv.onSendFailed(failedReply(SendFailure.Cause.UNREACHABLE));
    assertThat(nextHops(network, 0, 3)).isEmpty();
  }

  private static SendFailure failedReply(SendFailure.Cause cause) {
    return new SendFailure(ofNode(1), reply(0, 1, 4, 0).toPacket(1), cause, 0);
  }

  private static TestNetwork over(Map<Address, WayBack> ways) {
    AodvProvider provider =
        new AodvProvider() {
          @Override
          public Protocol create(NodeContext context, Parameters parameters) {
            return super.create(context.withLink(new Knowing(context.link(), ways)), parameters);
          }
        };
    return TestNetwork.of(provider).nodes(5).set("max-jitter", "0").build();
  }

  private record Knowing(Link radio, Map<Address, WayBack> ways) implements Link {
    @Override
    public void send(Transmission transmission) {
      radio.send(transmission);
    }

    @Override
    public void withdraw(Address nextHop) {
      radio.withdraw(nextHop);
    }

    @Override
    public boolean reportsFailures() {
      return true;
    }

    @Override
    public WayBack wayBack(Address neighbour) {
      return ways.getOrDefault(neighbour, WayBack.DIRECT);
    }
  }
}
