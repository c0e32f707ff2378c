package org.backhop.protocols.abp;

import java.nio.ByteBuffer;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.jspecify.annotations.Nullable;

/**
 * The empty packet of a silent receiver (§V-C). It is learnt from and forwarded as data is, but
 * travels as a control packet, so that each of its hops counts as overhead (§IX).
 */
record Dummy(Address source, Address destination, PacketId id, int ttl) {
  static final int PORT = 6542;
  static final int INITIAL_TTL = 64;

  private static final int BYTES = 2 * Integer.BYTES + PacketId.BYTES;

  Dummy relayed() {
    return new Dummy(source, destination, id, ttl - 1);
  }

  ControlPacket encode() {
    ByteBuffer out = ByteBuffer.allocate(BYTES).putInt(source.bits()).putInt(destination.bits());
    return new ControlPacket(PORT, ttl, out.put(id.encode()).array());
  }

  /** Null if the packet is not a dummy from one node to another. */
  static @Nullable Dummy decode(ControlPacket packet) {
    ByteBuffer in = packet.buffer();
    if (in.remaining() != BYTES) {
      return null;
    }
    Address source = new Address(in.getInt());
    Address destination = new Address(in.getInt());
    PacketId id = PacketId.decode(in);
    boolean betweenNodes =
        !source.equals(destination)
            && !source.equals(Address.BROADCAST)
            && !destination.equals(Address.BROADCAST);
    return id != null && betweenNodes ? new Dummy(source, destination, id, packet.ttl()) : null;
  }
}
