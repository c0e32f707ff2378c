package org.backhop.protocols.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.api.Address.ofNode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.NodeContext;
import org.backhop.api.Overheard;
import org.backhop.api.Time;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each policy does the same in AODV and in LOADng. */
class PoliciesTest {
  /** From node 0 to node 3 by way of node 1, or the longer way by nodes 2 and 4. */
  private static TestNetwork twoWays(String protocol, Function<NodeContext, Policies> policies) {
    TestNetwork network = Variants.of(protocol, policies).nodes(5).build();
    network.links().chain(0, 1, 3).chain(0, 2, 4, 3);
    return network;
  }

  private static TestPacket send(TestNetwork network) {
    TestPacket packet = network.send(0, 3);
    network.runSeconds(2);
    return packet;
  }

  private static Function<NodeContext, Policies> onlyAt(
      int node, Function<NodeContext, Policies> policies) {
    return context ->
        context.address().equals(ofNode(node)) ? policies.apply(context) : Policies.STOCK;
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv", "loadng"})
  void aRequestThatIsNotPassedOnMakesNoRoute(String protocol) {
    TestNetwork network =
        twoWays(
            protocol, onlyAt(1, context -> Policies.STOCK.withFlood((request, broadcast) -> {})));

    assertThat(send(network).path()).containsExactly(0, 2, 4, 3);
    assertThat(network.frames()).noneMatch(frame -> frame.sender() == 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv", "loadng"})
  void aRequestMayWaitAndItsPolicySeesEveryCopy(String protocol) {
    List<RouteRequest> copies = new ArrayList<>();
    TestNetwork network =
        twoWays(
            protocol,
            onlyAt(
                2,
                context ->
                    Policies.STOCK.withFlood(
                        new FloodPolicy() {
                          @Override
                          public void passOn(RouteRequest request, Runnable broadcast) {
                            context.after(Time.seconds(1), broadcast);
                          }

                          @Override
                          public void onCopy(RouteRequest request) {
                            copies.add(request);
                          }
                        })));
    send(network);

    assertThat(network.frames())
        .filteredOn(frame -> frame.sender() == 2)
        .singleElement()
        .matches(frame -> frame.time() > Time.seconds(1));
    assertThat(copies)
        .containsExactly(
            new RouteRequest(ofNode(0), ofNode(0), ofNode(3), 1, 1, 1),
            new RouteRequest(ofNode(4), ofNode(0), ofNode(3), 1, 3, 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv", "loadng"})
  void aReplyCountsOnlyOnceItIsAdmitted(String protocol) {
    List<RouteReply> offers = new ArrayList<>();
    List<Runnable> held = new ArrayList<>();
    ReplyPolicy holding =
        (reply, process) -> {
          offers.add(reply);
          held.add(process);
        };
    TestNetwork network =
        twoWays(protocol, onlyAt(0, context -> Policies.STOCK.withReplies(holding)));
    network.links().cut(0, 2);
    TestPacket packet = send(network);

    assertThat(network.route(0, 3)).isEmpty();
    assertThat(offers)
        .containsExactly(
            new RouteReply(ofNode(1), ofNode(0), ofNode(3), offers.get(0).sequence(), 2, 2));
    held.get(0).run();
    network.runSeconds(1);
    assertThat(packet.path()).containsExactly(0, 1, 3);
  }

  /** Over a link layer too, whose own bytes must not show. */
  @ParameterizedTest
  @ValueSource(strings = {"aodv", "loadng", "aodv-bra", "aodv-srl", "loadng-dbra"})
  void aDataPolicySeesEachPacketComeGoAndPassBy(String protocol) {
    List<String> seen = new ArrayList<>();
    TestNetwork network =
        twoWays(protocol, context -> Policies.STOCK.withData(new Diary(context, seen)));
    network.links().cut(0, 2).cut(4, 3).signal(1, 0, -61);
    network.runSeconds(10);
    send(network);

    assertThat(seen)
        .containsExactly(
            "0 gets [] from 0",
            "0 sends to 1",
            "1 gets [0] from 0",
            "1 sends to 3",
            "0 overhears 1 to 3: [1] in 541 bytes at -61.0",
            "3 gets [1] from 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv", "loadng"})
  void anInterceptedPacketIsThePolicys(String protocol) {
    DataPolicy dropping =
        new DataPolicy() {
          @Override
          public boolean intercept(Address sender, DataPacket packet) {
            packet.drop(DropReason.OTHER);
            return true;
          }
        };
    for (int node : new int[] {0, 3}) {
      TestNetwork network =
          twoWays(protocol, onlyAt(node, context -> Policies.STOCK.withData(dropping)));
      TestPacket packet = send(network);

      assertThat(packet.isDelivered()).isFalse();
      assertThat(packet.drops()).containsExactly(new TestPacket.Drop(node, DropReason.OTHER));
    }
  }

  /** Notes what it sees, and stamps its node's number on what it sends. */
  private record Diary(NodeContext context, List<String> seen) implements DataPolicy {
    @Override
    public boolean intercept(Address sender, DataPacket packet) {
      note("gets " + Arrays.toString(packet.header()) + " from " + sender.nodeIndex());
      return false;
    }

    @Override
    public void onSending(Address nextHop, DataPacket packet) {
      packet.setHeader(new byte[] {(byte) context.address().nodeIndex()});
      note("sends to " + nextHop.nodeIndex());
    }

    @Override
    public void onOverheard(Overheard.Data frame) {
      byte[] header = new byte[frame.header().remaining()];
      frame.header().get(header);
      note(
          "overhears %d to %d: %s in %d bytes at %s"
              .formatted(
                  frame.sender().nodeIndex(),
                  frame.nextHop().nodeIndex(),
                  Arrays.toString(header),
                  frame.sizeBytes(),
                  context.sensors().signalDbm(frame.sender()).orElseThrow()));
    }

    private void note(String what) {
      seen.add(context.address().nodeIndex() + " " + what);
    }
  }
}
