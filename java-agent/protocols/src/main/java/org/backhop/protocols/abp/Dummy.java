package org.backhop.protocols.abp;

import java.nio.ByteBuffer;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.jspecify.annotations.Nullable;

/**
 * The empty packet of a silent receiver (§V-C). It is learnt from and forwarded as data is, but
 * travels as a control packet, so that each of its hops counts as overhead (§IX).
 *
 * @param probe whether it is flooded to ask its destination for a dummy: see {@link Repair#PROBE}
 */
record Dummy(Address source, Address destination, PacketId id, int ttl, boolean probe) {
  static final int PORT = 6542;
  static final int INITIAL_TTL = 64;

  private static final int BYTES = 2 * Integer.BYTES + PacketId.BYTES;
  private static final byte PROBE_MARK = 1;

  Dummy relayed() {
    return new Dummy(source, destination, id, ttl - 1, probe);
  }

  ControlPacket encode() {
    ByteBuffer out = ByteBuffer.allocate(probe ? BYTES + 1 : BYTES);
    out.putInt(source.bits()).putInt(destination.bits()).put(id.encode());
    if (probe) {
      out.put(PROBE_MARK);
    }
    return new ControlPacket(PORT, ttl, out.array());
  }

  /** Null if the packet is not a dummy from one node to another. */
  static @Nullable Dummy decode(ControlPacket packet) {
    ByteBuffer in = packet.buffer();
    boolean probe = in.remaining() == BYTES + 1 && in.get(BYTES) == PROBE_MARK;
    if (!probe && in.remaining() != BYTES) {
      return null;
    }
    Address source = new Address(in.getInt());
    Address destination = new Address(in.getInt());
    boolean betweenNodes =
        !source.equals(destination)
            && !source.equals(Address.BROADCAST)
            && !destination.equals(Address.BROADCAST);
    return betweenNodes
        ? new Dummy(source, destination, PacketId.read(in), packet.ttl(), probe)
        : null;
  }
}
