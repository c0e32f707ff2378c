package org.backhop.protocols.bra;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.backhop.api.ControlPacket;
import org.backhop.api.Overheard;

/** Takes the layer's envelope off a frame between two other nodes. */
final class Overhearing {
  private Overhearing() {}

  /** The frame as the protocol above sent it. Empty if it is the layer's own, or makes no sense. */
  static Optional<Overheard> unwrap(Overheard frame) {
    try {
      return frame instanceof Overheard.Data data
          ? Optional.of(unwrapData(data))
          : unwrapControl((Overheard.Control) frame);
    } catch (Wire.Malformed e) {
      // Its next hop counts it.
      return Optional.empty();
    }
  }

  private static Overheard unwrapData(Overheard.Data data) throws Wire.Malformed {
    ByteBuffer header = data.header();
    if (header.hasRemaining()) {
      Wire.require(Envelope.decode(header).type() == Wire.CARRIED);
    }
    return new Overheard.Data(
        data.sender(),
        data.nextHop(),
        data.source(),
        data.destination(),
        data.ipProtocol(),
        data.ttl(),
        data.sizeBytes() - header.position(),
        header);
  }

  private static Optional<Overheard> unwrapControl(Overheard.Control frame) throws Wire.Malformed {
    ControlPacket packet = frame.packet();
    if (packet.port() != Wire.PORT) {
      return Optional.of(frame);
    }
    ByteBuffer in = packet.buffer();
    if (!in.hasRemaining() || Wire.high(in.get(0)) != Wire.CARRIED) {
      return Optional.empty();
    }
    Envelope.decode(in);
    ControlPacket carried = Envelope.decodeControl(in, packet.ttl());
    return Optional.of(new Overheard.Control(frame.sender(), frame.nextHop(), carried));
  }
}
