package org.backhop.protocols.aodv;

import static org.backhop.api.Address.ofNode;

import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.Route;
import org.backhop.api.Time;
import org.backhop.protocols.aodv.message.Codec;
import org.backhop.protocols.aodv.message.Message;
import org.backhop.protocols.aodv.message.Rrep;
import org.backhop.protocols.aodv.message.Rreq;
import org.backhop.testkit.Frame;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;

/** Reads the AODV messages of a test network, and slips in others. */
final class Wiretap {
  static final int ALL = -1;

  record Sent<M extends Message>(long time, int from, int to, int ttl, M message) {
    double seconds() {
      return Time.toSeconds(time);
    }
  }

  private Wiretap() {}

  /** Without jitter, so that the order of messages follows from the links alone. */
  static TestNetwork.Builder steady(String protocol, int nodes) {
    return TestNetwork.of(protocol).nodes(nodes).set("max-jitter", "0").set("hello-jitter", "0");
  }

  static <M extends Message> List<Sent<M>> sent(TestNetwork network, Class<M> type) {
    return network.frames().stream()
        .filter(frame -> is(frame, type))
        .map(
            frame ->
                new Sent<>(
                    frame.time(),
                    frame.sender(),
                    frame.isBroadcast() ? ALL : frame.nextHop().nodeIndex(),
                    frame.control().ttl(),
                    type.cast(Codec.decode(frame.control()).orElseThrow())))
        .toList();
  }

  static <M extends Message> List<Sent<M>> sentBy(TestNetwork network, int node, Class<M> type) {
    return sent(network, type).stream().filter(each -> each.from() == node).toList();
  }

  static <M extends Message> M lastBy(TestNetwork network, int node, Class<M> type) {
    List<Sent<M>> all = sentBy(network, node, type);
    return all.get(all.size() - 1).message();
  }

  static boolean is(Frame frame, Class<? extends Message> type) {
    return frame.isControl() && type.isInstance(Codec.decode(frame.control()).orElseThrow());
  }

  static void inject(TestNetwork network, int sender, int receiver, Message message) {
    network.injectControl(sender, receiver, message.toPacket(10), !(message instanceof Rrep));
    network.runFor(Time.millis(2));
  }

  /** A request that knows no sequence number for its destination. */
  static Rreq request(int originator, int sequence, int destination, int hops) {
    return new Rreq(
        Rreq.UNKNOWN_SEQUENCE,
        hops,
        sequence,
        ofNode(destination),
        0,
        ofNode(originator),
        sequence);
  }

  static Rrep reply(int destination, int sequence, int originator, int hops) {
    return new Rrep(
        false, hops, ofNode(destination), sequence, ofNode(originator), Time.seconds(6));
  }

  /** Sends a packet and lets a second pass. */
  static TestPacket sendAndWait(TestNetwork network, int from, int to) {
    TestPacket packet = network.send(from, to);
    network.runSeconds(1);
    return packet;
  }

  /** The next hops of a node's valid paths to a destination, best first. */
  static List<Integer> nextHops(TestNetwork network, int node, int destination) {
    return network.routes(node).stream()
        .filter(route -> route.valid() && route.destination().equals(ofNode(destination)))
        .map(Route::nextHop)
        .map(Address::nodeIndex)
        .toList();
  }

  /** The table's line for a destination, valid or not; null if there is none. */
  static Route entry(TestNetwork network, int node, int destination) {
    return network.routes(node).stream()
        .filter(route -> route.destination().equals(ofNode(destination)))
        .findFirst()
        .orElse(null);
  }
}
