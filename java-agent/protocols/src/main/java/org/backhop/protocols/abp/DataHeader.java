package org.backhop.protocols.abp;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * What ABP attaches to a data packet.
 *
 * @param detours how often the packet has waited on its way for a new route, which may lead back
 *     through nodes that have seen it. It is on the air only if it is not zero
 */
record DataHeader(PacketId id, int detours) {
  private static final int MAX_DETOURS = 255;

  DataHeader detoured() {
    return new DataHeader(id, Math.min(detours + 1, MAX_DETOURS));
  }

  byte[] encode() {
    return detours == 0
        ? id.encode()
        : ByteBuffer.allocate(PacketId.BYTES + 1).put(id.encode()).put((byte) detours).array();
  }

  /** Null if the bytes are no such header. */
  static @Nullable DataHeader decode(byte[] bytes) {
    if (bytes.length != PacketId.BYTES && bytes.length != PacketId.BYTES + 1) {
      return null;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    return new DataHeader(PacketId.read(in), in.hasRemaining() ? Byte.toUnsignedInt(in.get()) : 0);
  }
}
