package org.backhop.protocols.aodv.message;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.protocols.common.Cost;
import org.jspecify.annotations.Nullable;

/** Reads messages. {@link Message#toPacket} writes them. */
public final class Codec {
  public static final int PORT = 654;

  /** A hop count that leaves no room for the hop just made. */
  private static final int TOO_MANY_HOPS = 255;

  private record Extensions(@Nullable List<Address> neighbours, boolean backtrack, Cost cost) {}

  private Codec() {}

  /** Empty if the packet is cut short, is of no known type, or makes no sense. */
  public static Optional<Message> decode(ControlPacket packet) {
    ByteBuffer in = packet.buffer();
    if (in.remaining() < 2) {
      return Optional.empty();
    }
    int type = unsigned(in);
    int flags = unsigned(in);
    return Optional.ofNullable(
        switch (type) {
          case Wire.RREQ -> in.limit() < Wire.RREQ_BYTES ? null : request(flags, in);
          case Wire.RREP -> in.limit() < Wire.RREP_BYTES ? null : reply(flags, in);
          case Wire.RERR -> in.limit() < Wire.RERR_HEADER_BYTES ? null : error(flags, in);
          case Wire.RREP_ACK -> in.hasRemaining() ? null : new RrepAck();
          default -> null;
        });
  }

  private static @Nullable Message request(int flags, ByteBuffer in) {
    Rreq request =
        new Rreq(
            flags & Wire.RREQ_FLAGS,
            count(in),
            in.getInt(),
            address(in),
            in.getInt(),
            address(in),
            in.getInt());
    Extensions extensions = extensions(in);
    if (extensions == null
        || extensions.backtrack()
        || request.hopCount() == TOO_MANY_HOPS
        || !areTwoNodes(request.originator(), request.destination())) {
      return null;
    }
    return request.withCost(extensions.cost());
  }

  private static @Nullable Message reply(int flags, ByteBuffer in) {
    int hops = count(in);
    Address destination = address(in);
    int sequence = in.getInt();
    Address originator = address(in);
    long lifetime = Integer.toUnsignedLong(in.getInt()) * Wire.NANOS_PER_MILLI;
    Extensions extensions = extensions(in);
    if (extensions == null || hops == TOO_MANY_HOPS) {
      return null;
    }
    if (areTwoNodes(originator, destination)) {
      boolean wantsAck = (flags & Wire.RREP_ACK_REQUIRED) != 0;
      return extensions.backtrack()
          ? new Brrep(destination, originator)
          : new Rrep(
              wantsAck, hops, destination, sequence, originator, lifetime, extensions.cost());
    }
    // §6.9 leaves a Hello's originator open: ns-3 repeats the destination, and INET writes zero.
    boolean isHello =
        hops == 0
            && isNode(destination)
            && !originator.equals(Address.BROADCAST)
            && !extensions.backtrack();
    if (!isHello) {
      return null;
    }
    List<Address> neighbours = extensions.neighbours();
    if (neighbours != null) {
      neighbours = neighbours.stream().filter(each -> !each.equals(destination)).toList();
    }
    return new Hello(destination, sequence, lifetime, neighbours);
  }

  private static @Nullable Message error(int flags, ByteBuffer in) {
    int count = count(in);
    if (count == 0 || in.remaining() != count * Wire.RERR_ENTRY_BYTES) {
      return null;
    }
    List<Rerr.Unreachable> destinations = new ArrayList<>();
    while (in.hasRemaining()) {
      destinations.add(new Rerr.Unreachable(address(in), in.getInt()));
    }
    return new Rerr((flags & Wire.RERR_NO_DELETE) != 0, destinations);
  }

  /** §9. Null if one is cut short, or is unknown and may not be skipped. */
  private static @Nullable Extensions extensions(ByteBuffer in) {
    List<Address> neighbours = null;
    boolean backtrack = false;
    Cost cost = Cost.NONE;
    while (in.remaining() >= Wire.EXTENSION_HEADER_BYTES) {
      int type = unsigned(in);
      int length = unsigned(in);
      int end = in.position() + length;
      if (type == 0 || end > in.limit()) {
        return null;
      }
      if (type == Wire.NEIGHBOURS_EXTENSION) {
        if (length % Wire.ADDRESS_BYTES != 0) {
          return null;
        }
        neighbours = neighbours == null ? new ArrayList<>() : neighbours;
        while (in.position() < end) {
          neighbours.add(address(in));
        }
      } else if (type == Wire.COST_EXTENSION) {
        List<Integer> octets = new ArrayList<>();
        while (in.position() < end) {
          octets.add(unsigned(in));
        }
        cost = Cost.of(octets);
      } else if (type == Wire.BACKTRACK_EXTENSION) {
        backtrack = true;
      } else if (type >= Wire.FIRST_UNSKIPPABLE_EXTENSION) {
        return null;
      }
      in.position(end);
    }
    return in.hasRemaining() ? null : new Extensions(neighbours, backtrack, cost);
  }

  private static boolean areTwoNodes(Address one, Address other) {
    return isNode(one) && isNode(other) && !one.equals(other);
  }

  private static boolean isNode(Address address) {
    return !address.equals(Address.UNSPECIFIED) && !address.equals(Address.BROADCAST);
  }

  /** The hop or destination count, which follows a byte that we do not use. */
  private static int count(ByteBuffer in) {
    return in.getShort() & 0xff;
  }

  private static int unsigned(ByteBuffer in) {
    return Byte.toUnsignedInt(in.get());
  }

  private static Address address(ByteBuffer in) {
    return new Address(in.getInt());
  }
}
