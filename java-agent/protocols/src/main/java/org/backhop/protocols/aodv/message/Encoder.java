package org.backhop.protocols.aodv.message;

import java.nio.ByteBuffer;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.protocols.common.Cost;

/** Writes messages. */
final class Encoder {
  private static final int ADDRESSES_PER_EXTENSION = 255 / Wire.ADDRESS_BYTES;
  private static final long MOST_MILLIS = 0xffff_ffffL;

  /** Reserved. Wireshark takes an empty extension for a malformed one. */
  private static final int BACKTRACK_BYTES = 2;

  private Encoder() {}

  static byte[] encode(Message message) {
    ByteBuffer out = write(message);
    byte[] bytes = new byte[out.capacity()];
    out.get(0, bytes);
    return bytes;
  }

  private static ByteBuffer write(Message message) {
    if (message instanceof Rreq request) {
      return appendCost(request(request), request.cost());
    } else if (message instanceof Rrep reply) {
      return appendCost(reply(reply, sizeOf(reply.cost())), reply.cost());
    } else if (message instanceof Rerr error) {
      return error(error);
    } else if (message instanceof Hello hello) {
      return hello(hello);
    } else if (message instanceof Brrep backtrack) {
      return backtrack(backtrack);
    }
    return ByteBuffer.wrap(new byte[] {Wire.RREP_ACK, 0});
  }

  private static ByteBuffer request(Rreq request) {
    return start(
            Wire.RREQ_BYTES + sizeOf(request.cost()),
            Wire.RREQ,
            request.flags(),
            request.hopCount())
        .putInt(request.id())
        .putInt(request.destination().bits())
        .putInt(request.destinationSequence())
        .putInt(request.originator().bits())
        .putInt(request.originatorSequence());
  }

  private static ByteBuffer reply(Rrep reply, int extensionBytes) {
    int flags = reply.wantsAck() ? Wire.RREP_ACK_REQUIRED : 0;
    return start(Wire.RREP_BYTES + extensionBytes, Wire.RREP, flags, reply.hopCount())
        .putInt(reply.destination().bits())
        .putInt(reply.destinationSequence())
        .putInt(reply.originator().bits())
        .putInt((int) Math.min(reply.lifetime() / Wire.NANOS_PER_MILLI, MOST_MILLIS));
  }

  private static ByteBuffer error(Rerr error) {
    int count = error.destinations().size();
    int size = Wire.RERR_HEADER_BYTES + count * Wire.RERR_ENTRY_BYTES;
    ByteBuffer out = start(size, Wire.RERR, error.noDelete() ? Wire.RERR_NO_DELETE : 0, count);
    for (Rerr.Unreachable each : error.destinations()) {
      out.putInt(each.destination().bits()).putInt(each.sequence());
    }
    return out;
  }

  private static ByteBuffer hello(Hello hello) {
    // ns-3 knows a Hello only by its originator being its destination.
    Rrep reply =
        new Rrep(false, 0, hello.sender(), hello.sequence(), hello.sender(), hello.lifetime());
    List<Address> neighbours = hello.neighbours();
    if (neighbours == null) {
      return reply(reply, 0);
    }
    // An extension cannot be empty, so a node that hears nobody lists itself.
    List<Address> listed = neighbours.isEmpty() ? List.of(hello.sender()) : neighbours;
    int extensions = (listed.size() - 1) / ADDRESSES_PER_EXTENSION + 1;
    ByteBuffer out =
        reply(reply, extensions * Wire.EXTENSION_HEADER_BYTES + listed.size() * Wire.ADDRESS_BYTES);
    for (int i = 0; i < listed.size(); i++) {
      if (i % ADDRESSES_PER_EXTENSION == 0) {
        int count = Math.min(ADDRESSES_PER_EXTENSION, listed.size() - i);
        out.put((byte) Wire.NEIGHBOURS_EXTENSION).put((byte) (count * Wire.ADDRESS_BYTES));
      }
      out.putInt(listed.get(i).bits());
    }
    return out;
  }

  private static ByteBuffer backtrack(Brrep backtrack) {
    Rrep empty = new Rrep(false, 0, backtrack.destination(), 0, backtrack.originator(), 0);
    return reply(empty, Wire.EXTENSION_HEADER_BYTES + BACKTRACK_BYTES)
        .put((byte) Wire.BACKTRACK_EXTENSION)
        .put((byte) BACKTRACK_BYTES);
  }

  private static int sizeOf(Cost cost) {
    return cost.isCarried() ? Wire.EXTENSION_HEADER_BYTES + cost.bytes() : 0;
  }

  private static ByteBuffer appendCost(ByteBuffer out, Cost cost) {
    if (cost.isCarried()) {
      out.put((byte) Wire.COST_EXTENSION).put((byte) cost.bytes());
      cost.octets().forEach(octet -> out.put(octet.byteValue()));
    }
    return out;
  }

  private static ByteBuffer start(int size, int type, int flags, int count) {
    return ByteBuffer.allocate(size)
        .put((byte) type)
        .put((byte) flags)
        .put((byte) 0)
        .put((byte) count);
  }
}
