package org.backhop.api;

import java.nio.ByteBuffer;

/** A unicast frame between two other nodes. It is only to be looked at, so nobody gives it up. */
public sealed interface Overheard {
  Address sender();

  /** The node that the frame was for, or {@link Address#UNSPECIFIED} if it is not known. */
  Address nextHop();

  /** A routing message on one of the protocol's ports. It may hold anything. */
  record Control(Address sender, Address nextHop, ControlPacket packet) implements Overheard {}

  /**
   * A user's packet, with the fields of a {@link DataPacket}.
   *
   * @param sizeBytes with the attached header
   */
  record Data(
      Address sender,
      Address nextHop,
      Address source,
      Address destination,
      int ipProtocol,
      int ttl,
      int sizeBytes,
      ByteBuffer header)
      implements Overheard {
    public Data {
      header = header.slice();
    }

    /** A new read-only view of the attached header. */
    @Override
    public ByteBuffer header() {
      return header.asReadOnlyBuffer();
    }
  }
}
