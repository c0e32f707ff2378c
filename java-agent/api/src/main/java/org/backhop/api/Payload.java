package org.backhop.api;

/** What one frame carries: a routing message or a user's packet. */
public sealed interface Payload permits ControlPacket, DataPacket {
  /** The size of the IP datagram, with any attached header. */
  int sizeBytes();
}
