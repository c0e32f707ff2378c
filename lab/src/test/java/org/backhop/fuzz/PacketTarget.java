package org.backhop.fuzz;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.ControlPacket;
import org.backhop.api.Metrics;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.Time;
import org.backhop.runtime.Catalog;
import org.backhop.testkit.Frame;
import org.backhop.testkit.TestNetwork;

/**
 * Control packets and attached headers, for every protocol. An input is a byte that picks the
 * protocol, then frames of: nodes and flags, port (zero for data), TTL, length, bytes.
 */
final class PacketTarget implements Target {
  private static final int NODES = 4;
  private static final int FRAME_HEAD_BYTES = 5;
  private static final int BROADCAST = 16;

  private final List<ProtocolProvider> protocols = Catalog.load().protocols();

  @Override
  public List<byte[]> samples() {
    List<byte[]> samples = new ArrayList<>();
    for (int index = 0; index < protocols.size(); index++) {
      TestNetwork network = network(index);
      network.runSeconds(5);
      network.send(3, 0);
      network.runSeconds(1);
      network.links().cut(2, 3);
      network.send(0, 3);
      network.send(3, 0);
      network.runSeconds(5);
      Map<Integer, byte[]> oneOfEachLength = new LinkedHashMap<>();
      for (Frame frame : network.frames()) {
        byte[] sample = encode(index, frame);
        oneOfEachLength.put(sample.length, sample);
      }
      samples.addAll(oneOfEachLength.values());
    }
    return samples;
  }

  @Override
  public boolean accepts(byte[] input) {
    if (input.length == 0) {
      return false;
    }
    ByteBuffer in = ByteBuffer.wrap(input);
    TestNetwork network = network(Byte.toUnsignedInt(in.get()) % protocols.size());
    network.runSeconds(2);
    while (in.remaining() >= FRAME_HEAD_BYTES) {
      inject(in, network);
      network.runFor(Time.millis(20));
    }
    network.send(3, 0);
    network.send(1, 3);
    network.runSeconds(4);
    return network.count(Metrics.MALFORMED_PACKETS) == 0;
  }

  private TestNetwork network(int protocol) {
    TestNetwork network = TestNetwork.of(protocols.get(protocol)).nodes(NODES).build();
    network.links().chain(0, 1, 2, 3).oneWay(0, 2);
    network.send(0, 3);
    return network;
  }

  private static void inject(ByteBuffer in, TestNetwork network) {
    int flags = in.get();
    int sender = flags & 3;
    int receiver = (sender + 1 + (flags >> 2 & 3) % (NODES - 1)) % NODES;
    boolean broadcast = (flags & BROADCAST) != 0;
    int port = Short.toUnsignedInt(in.getShort());
    int ttl = Byte.toUnsignedInt(in.get());
    byte[] bytes = new byte[Math.min(Byte.toUnsignedInt(in.get()), in.remaining())];
    in.get(bytes);
    if (port == 0) {
      network.injectData(sender, receiver, ttl & 3, ttl >> 2 & 3, bytes, broadcast);
    } else {
      network.injectControl(sender, receiver, new ControlPacket(port, ttl, bytes), broadcast);
    }
  }

  private static byte[] encode(int protocol, Frame frame) {
    byte[] bytes = frame.isControl() ? frame.control().bytes() : frame.header();
    int ahead =
        frame.isBroadcast()
            ? 0
            : Math.floorMod(frame.nextHop().nodeIndex() - frame.sender() - 1, NODES);
    int ttl =
        frame.isControl()
            ? frame.control().ttl()
            : frame.data().source() | frame.data().destination() << 2;
    return ByteBuffer.allocate(1 + FRAME_HEAD_BYTES + bytes.length)
        .put((byte) protocol)
        .put((byte) (frame.sender() | ahead << 2 | (frame.isBroadcast() ? BROADCAST : 0)))
        .putShort((short) (frame.isControl() ? frame.control().port() : 0))
        .put((byte) ttl)
        .put((byte) bytes.length)
        .put(bytes)
        .array();
  }
}
