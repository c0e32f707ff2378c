package org.backhop.protocols.abp;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.Time;
import org.backhop.testkit.Frame;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;

/** What ABP's tests share. */
final class AbpNetworks {
  private AbpNetworks() {}

  /** With no jitter, the links alone decide which copy of a flood comes first. */
  static TestNetwork.Builder abp(int nodes) {
    return TestNetwork.of(new AbpProvider()).nodes(nodes).set("flood-jitter", "0s");
  }

  static TestNetwork.Builder published(int nodes) {
    return abp(nodes).set("as-published", "true");
  }

  static byte[] id(int number) {
    return new PacketId((byte) 0, (short) number).encode();
  }

  /** Sends a packet and lets it run its course. */
  static TestPacket send(TestNetwork network, int from, int to) {
    TestPacket packet = network.send(from, to);
    network.runFor(Time.millis(100));
    return packet;
  }

  /** Ten packets a second. */
  static List<TestPacket> flow(TestNetwork network, int from, int to, int packets) {
    List<TestPacket> sent = new ArrayList<>();
    while (sent.size() < packets) {
      sent.add(send(network, from, to));
    }
    return sent;
  }

  /** The frames that carried a packet, each as "sender>receiver". */
  static List<String> hops(TestNetwork network, TestPacket packet) {
    return network.frames().stream()
        .filter(frame -> packet.equals(frame.data()))
        .map(AbpNetworks::hop)
        .toList();
  }

  static String hop(Frame frame) {
    return frame.sender() + ">" + (frame.isBroadcast() ? "*" : frame.nextHop().nodeIndex());
  }

  /** -1 if the node has no valid route. */
  static int nextHop(TestNetwork network, int node, int destination) {
    return network.route(node, destination).map(route -> route.nextHop().nodeIndex()).orElse(-1);
  }
}
