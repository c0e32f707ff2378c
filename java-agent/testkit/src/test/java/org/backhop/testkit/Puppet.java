package org.backhop.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.SendFailure;

/** A protocol that notes what it is told, and does with data what a test says. */
final class Puppet implements Protocol {
  static final int PORT = 700;

  final NodeContext context;
  final List<String> events = new ArrayList<>();
  private final BiConsumer<NodeContext, DataPacket> forward;

  private Puppet(NodeContext context, BiConsumer<NodeContext, DataPacket> forward) {
    this.context = context;
    this.forward = forward;
  }

  static TestNetwork.Builder network(BiConsumer<NodeContext, DataPacket> forward) {
    return TestNetwork.of(
        new ProtocolProvider() {
          @Override
          public String name() {
            return "puppet";
          }

          @Override
          public String description() {
            return "Does as it is told";
          }

          @Override
          public Set<Integer> ports() {
            return Set.of(PORT);
          }

          @Override
          public Protocol create(NodeContext context, Parameters parameters) {
            return new Puppet(context, forward);
          }
        });
  }

  /** Routes along a chain whose nodes stand in order. */
  static void alongChain(NodeContext context, DataPacket packet) {
    int step = packet.destination().compareTo(context.address()) > 0 ? 1 : -1;
    context.link().unicast(new Address(context.address().bits() + step), packet);
  }

  @Override
  public void onLocalPacket(DataPacket packet) {
    forward.accept(context, packet);
  }

  @Override
  public void onControl(Address sender, ControlPacket packet, boolean broadcast) {
    events.add("control from " + sender.nodeIndex());
  }

  @Override
  public void onData(Address sender, DataPacket packet, boolean broadcast) {
    if (packet.destination().equals(context.address())) {
      packet.deliver();
    } else {
      forward.accept(context, packet);
    }
  }

  @Override
  public void onSendFailed(SendFailure failure) {
    events.add(failure.cause() + " " + failure.token());
    failure.discard();
  }

  @Override
  public void onSent(Address nextHop, int token) {
    events.add("SENT " + token);
  }
}
