package org.backhop.protocols.aodv.message;

import org.backhop.api.ControlPacket;

/** Something that AODV sends to UDP port 654. */
public sealed interface Message permits Rreq, Rrep, Rerr, RrepAck, Hello, Brrep {
  default ControlPacket toPacket(int ttl) {
    return new ControlPacket(Codec.PORT, ttl, Encoder.encode(this));
  }
}
