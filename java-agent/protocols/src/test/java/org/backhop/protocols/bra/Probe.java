package org.backhop.protocols.bra;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Link;
import org.backhop.api.LinkLayerProvider;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Payload;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.SendFailure;
import org.backhop.api.Transmission;
import org.backhop.testkit.Frame;
import org.backhop.testkit.TestNetwork;

/** A protocol that takes every destination for a neighbour, and notes what its link tells it. */
final class Probe implements Protocol {
  static final int PORT = 7000;

  final List<String> events = new ArrayList<>();
  final List<String> neighbourEvents = new ArrayList<>();
  final Link link;
  Function<DataPacket, Transmission> how = packet -> Transmission.to(packet.destination(), packet);

  private final Address self;

  private Probe(NodeContext context) {
    link = context.link();
    self = context.address();
  }

  static TestNetwork.Builder over(LinkLayerProvider layer) {
    return TestNetwork.of(layer.under(new Provider()));
  }

  static SubLayer layer(TestNetwork network, int node) {
    return network.protocol(node, SubLayer.class);
  }

  static Probe at(TestNetwork network, int node) {
    return (Probe) layer(network, node).upper();
  }

  static List<Integer> reverseRoute(TestNetwork network, int node, int neighbour) {
    return layer(network, node).rdbfa().reverseRoute(Address.ofNode(neighbour)).stream()
        .map(Address::nodeIndex)
        .toList();
  }

  static ControlPacket control(int content) {
    return new ControlPacket(PORT, 5, new byte[] {(byte) content});
  }

  /** The type of one of the layer's own messages, or zero for any other frame. */
  static int type(Frame frame) {
    boolean own = frame.isControl() && frame.control().port() == Wire.PORT;
    return own ? Wire.high(frame.control().bytes()[0]) : 0;
  }

  static boolean isPeriodic(Frame frame) {
    return type(frame) >= Wire.HELLO && type(frame) <= Wire.COMPLETE;
  }

  /** All but the periodic messages, each as "sender>receiver kind". */
  static List<String> traffic(TestNetwork network) {
    return network.frames().stream().filter(frame -> !isPeriodic(frame)).map(Probe::hop).toList();
  }

  private static String hop(Frame frame) {
    String kind =
        switch (type(frame)) {
          case Wire.ACK -> "ack";
          case Wire.BREAK_NOTICE -> "notice";
          default -> frame.isControl() ? "control" : "data";
        };
    String receiver = frame.isBroadcast() ? "*" : "" + frame.nextHop().nodeIndex();
    return frame.sender() + ">" + receiver + " " + kind;
  }

  @Override
  public void onLocalPacket(DataPacket packet) {
    link.send(how.apply(packet));
  }

  @Override
  public void onControl(Address sender, ControlPacket packet, boolean broadcast) {
    events.add(describe(packet) + (broadcast ? " broadcast by " : " from ") + sender.nodeIndex());
  }

  @Override
  public void onData(Address sender, DataPacket packet, boolean broadcast) {
    events.add(describe(packet) + (broadcast ? " broadcast by " : " from ") + sender.nodeIndex());
    if (packet.destination().equals(self)) {
      packet.deliver();
    } else {
      packet.drop(DropReason.NO_ROUTE);
    }
  }

  @Override
  public void onSendFailed(SendFailure failure) {
    String token = failure.token() == 0 ? "" : " token " + failure.token();
    String target = " to " + failure.nextHop().nodeIndex();
    events.add(failure.cause() + " " + describe(failure.payload()) + target + token);
    failure.discard();
  }

  @Override
  public void onSent(Address nextHop, int token) {
    events.add("sent to " + nextHop + " token " + token);
  }

  @Override
  public void onNeighbourFound(Address neighbour) {
    neighbourEvents.add("found " + neighbour.nodeIndex());
  }

  @Override
  public void onNeighbourLost(Address neighbour) {
    neighbourEvents.add("lost " + neighbour.nodeIndex());
  }

  private static String describe(Payload payload) {
    return payload instanceof DataPacket data
        ? "data[" + HexFormat.of().formatHex(data.header()) + "]"
        : payload.toString();
  }

  private static final class Provider implements ProtocolProvider {
    @Override
    public String name() {
      return "probe";
    }

    @Override
    public String description() {
      return "Notes what its link tells it";
    }

    @Override
    public Set<Integer> ports() {
      return Set.of(PORT);
    }

    @Override
    public Protocol create(NodeContext context, Parameters parameters) {
      return new Probe(context);
    }
  }
}
