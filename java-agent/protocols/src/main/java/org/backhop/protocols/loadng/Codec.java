package org.backhop.protocols.loadng;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.backhop.api.Address;
import org.backhop.protocols.common.Cost;
import org.backhop.protocols.loadng.Message.Rerr;
import org.backhop.protocols.loadng.Message.Rrep;
import org.backhop.protocols.loadng.Message.RrepAck;
import org.backhop.protocols.loadng.Message.RrepLoop;
import org.backhop.protocols.loadng.Message.Rreq;
import org.backhop.protocols.loadng.Message.RreqPa;
import org.backhop.protocols.loadng.Message.Visit;
import org.backhop.protocols.loadng.rfc5444.GenericMessage;
import org.backhop.protocols.loadng.rfc5444.MalformedException;
import org.backhop.protocols.loadng.rfc5444.PacketReader;
import org.backhop.protocols.loadng.rfc5444.PacketWriter;
import org.backhop.protocols.loadng.rfc5444.TaggedAddress;
import org.backhop.protocols.loadng.rfc5444.Tlv;
import org.jspecify.annotations.Nullable;

/** LOADng's messages as RFC 5444 packets (Appendix B). */
final class Codec {
  /** The port of MANET protocols (RFC 5498). */
  static final int PORT = 269;

  // The draft assigns no message types. These are the first of RFC 5444's experimental range.
  private static final int RREQ = 224;
  private static final int RREP = 225;
  private static final int RREP_ACK = 226;
  private static final int RERR = 227;
  private static final int RREQ_PA = 228;
  private static final int RREP_LOOP = 229;

  // A message has a METRIC unless that is the hop count (B.1). Its type extension is our choice.
  private static final int METRIC = 128;
  private static final int OWN_METRIC_TYPE = 252;

  private static final int FLAGS = 129;
  private static final int ACK_REQUIRED = 0x80;
  private static final int LOOP_RETRIES = 130;

  // The type extensions of ADDR-TYPE. The last two are Loop Exploration's.
  private static final int ADDR_TYPE = 128;
  private static final int DESTINATION = 0;
  private static final int ERROR_CODE = 1;
  private static final int SOURCE = 2;
  private static final int VISIT = 3;

  /** An address that has one role in a message, and the number that goes with it. */
  private record Tagged(Address address, int value) {}

  private Codec() {}

  static byte[] encode(Message message) {
    return PacketWriter.write(toGeneric(message));
  }

  /** Hands over each message of a packet, or why it makes no sense. */
  static void decode(ByteBuffer packet, Consumer<Message> each, Consumer<String> malformed) {
    PacketReader reader;
    try {
      reader = new PacketReader(packet);
    } catch (MalformedException e) {
      malformed.accept(String.valueOf(e.getMessage()));
      return;
    }
    do {
      try {
        each.accept(fromGeneric(reader.next()));
      } catch (MalformedException e) {
        malformed.accept(String.valueOf(e.getMessage()));
      }
    } while (reader.hasNext());
  }

  private static GenericMessage toGeneric(Message message) {
    if (message instanceof Rreq m) {
      List<TaggedAddress> to = List.of(tag(m.destination(), DESTINATION));
      return new GenericMessage(
          RREQ, m.originator(), m.hopLimit(), m.hopCount(), m.sequence(), metric(m.cost()), to);
    } else if (message instanceof Rrep m) {
      Tlv flags = Tlv.of(FLAGS, 0, m.ackRequired() ? ACK_REQUIRED : 0);
      return reply(RREP, m, List.of(flags), List.of(tag(m.destination(), DESTINATION)));
    } else if (message instanceof RrepAck m) {
      List<TaggedAddress> to = List.of(tag(m.destination(), DESTINATION));
      return new GenericMessage(RREP_ACK, null, null, null, m.sequence(), List.of(), to);
    } else if (message instanceof Rerr m) {
      List<TaggedAddress> ends =
          List.of(tag(m.destination(), DESTINATION), tag(m.unreachable(), ERROR_CODE, m.code()));
      return new GenericMessage(RERR, m.originator(), m.hopLimit(), null, null, List.of(), ends);
    } else if (message instanceof RreqPa m) {
      List<TaggedAddress> path = path(m.source(), m.flood(), m.path());
      return new GenericMessage(
          RREQ_PA, m.explorer(), m.hopLimit(), m.path().size(), m.sequence(), List.of(), path);
    }
    RrepLoop m = (RrepLoop) message;
    List<TaggedAddress> loop = path(m.reply().destination(), m.flood(), m.loop().visits());
    return reply(RREP_LOOP, m.reply(), List.of(), loop);
  }

  private static GenericMessage reply(int type, Rrep m, List<Tlv> tlvs, List<TaggedAddress> to) {
    List<Tlv> all = new ArrayList<>(tlvs);
    all.addAll(metric(m.cost()));
    if (m.loopRetries() != null) {
      all.add(Tlv.of(LOOP_RETRIES, 0, m.loopRetries()));
    }
    return new GenericMessage(
        type, m.originator(), m.hopLimit(), m.hopCount(), m.sequence(), all, to);
  }

  private static List<Tlv> metric(Cost cost) {
    return cost.isCarried() ? List.of(new Tlv(METRIC, OWN_METRIC_TYPE, cost.octets())) : List.of();
  }

  private static List<TaggedAddress> path(Address source, int flood, List<Visit> visits) {
    List<TaggedAddress> addresses = new ArrayList<>();
    addresses.add(tag(source, SOURCE, flood >> 8, flood & 0xff));
    visits.forEach(visit -> addresses.add(tag(visit.router(), VISIT, visit.distance())));
    return addresses;
  }

  private static TaggedAddress tag(Address address, int role, Integer... value) {
    return new TaggedAddress(address, Tlv.of(ADDR_TYPE, role, value));
  }

  private static Message fromGeneric(GenericMessage m) throws MalformedException {
    return switch (m.type()) {
      case RREQ ->
          new Rreq(
              originator(m),
              field(m.sequence()),
              destination(m),
              hopCount(m),
              hopLimit(m),
              cost(m));
      case RREP -> readReply(m, destination(m), ackRequired(m));
      case RREP_ACK -> new RrepAck(destination(m), field(m.sequence()));
      case RERR -> {
        Tagged lost = only(m, ERROR_CODE, 1);
        yield new Rerr(originator(m), destination(m), lost.address(), lost.value(), hopLimit(m));
      }
      case RREQ_PA -> readPathRequest(m);
      case RREP_LOOP -> readLoopReply(m);
      default -> throw new MalformedException("unknown message type " + m.type());
    };
  }

  private static Rrep readReply(GenericMessage m, Address destination, boolean ackRequired)
      throws MalformedException {
    check(!destination.equals(m.originator()), "a reply is addressed to its own originator");
    return new Rrep(
        originator(m),
        field(m.sequence()),
        destination,
        hopCount(m),
        hopLimit(m),
        ackRequired,
        firstOctet(m, LOOP_RETRIES),
        cost(m));
  }

  private static RreqPa readPathRequest(GenericMessage m) throws MalformedException {
    Tagged source = only(m, SOURCE, 2);
    List<Visit> path = visits(m);
    check(path.size() == hopCount(m), "the path and the hop count disagree");
    check(path.size() + hopLimit(m) <= LoopExploration.MAX_SCOPE, "the scope is too wide");
    check(new Loop(path).positionOf(originator(m)) < 0, "the path passes its own explorer");
    return new RreqPa(
        originator(m), field(m.sequence()), source.address(), source.value(), hopLimit(m), path);
  }

  private static RrepLoop readLoopReply(GenericMessage m) throws MalformedException {
    Tagged source = only(m, SOURCE, 2);
    Loop loop = new Loop(visits(m));
    check(loop.length() > 1 && loop.isValid(), "the loop has no anchor");
    check(loop.length() <= LoopExploration.MAX_SCOPE, "the loop is too long");
    return new RrepLoop(readReply(m, source.address(), false), source.value(), loop);
  }

  private static List<Visit> visits(GenericMessage m) throws MalformedException {
    List<Visit> visits = new ArrayList<>();
    for (Tagged each : all(m, VISIT, 1)) {
      check(new Loop(visits).positionOf(each.address()) < 0, "a path passes a router twice");
      visits.add(new Visit(each.address(), each.value()));
    }
    return visits;
  }

  private static boolean ackRequired(GenericMessage m) throws MalformedException {
    Integer flags = firstOctet(m, FLAGS);
    if (flags == null) {
      throw new MalformedException("a reply has no FLAGS");
    }
    return (flags & ACK_REQUIRED) != 0;
  }

  private static Cost cost(GenericMessage m) {
    for (Tlv tlv : m.tlvs()) {
      if (tlv.is(METRIC, OWN_METRIC_TYPE)) {
        return Cost.of(tlv.value());
      }
    }
    return Cost.NONE;
  }

  private static @Nullable Integer firstOctet(GenericMessage m, int type) {
    for (Tlv tlv : m.tlvs()) {
      if (tlv.is(type, 0) && !tlv.value().isEmpty()) {
        return tlv.value().get(0);
      }
    }
    return null;
  }

  private static Address destination(GenericMessage m) throws MalformedException {
    return only(m, DESTINATION, 0).address();
  }

  private static Tagged only(GenericMessage m, int role, int octets) throws MalformedException {
    List<Tagged> found = all(m, role, octets);
    check(found.size() == 1, "an address is missing or given twice");
    return found.get(0);
  }

  private static List<Tagged> all(GenericMessage m, int role, int octets)
      throws MalformedException {
    List<Tagged> found = new ArrayList<>();
    for (TaggedAddress each : m.addresses()) {
      for (Tlv tlv : each.tlvs()) {
        if (tlv.is(ADDR_TYPE, role)) {
          check(tlv.value().size() == octets, "an address has a value of the wrong length");
          int value = 0;
          for (int octet : tlv.value()) {
            value = (value << 8) | octet;
          }
          found.add(new Tagged(router(each.address()), value));
        }
      }
    }
    return found;
  }

  private static Address originator(GenericMessage m) throws MalformedException {
    return router(field(m.originator()));
  }

  private static Address router(Address address) throws MalformedException {
    check(
        !address.equals(Address.BROADCAST) && !address.equals(Address.UNSPECIFIED),
        "an address is no router's");
    return address;
  }

  private static int hopCount(GenericMessage m) throws MalformedException {
    int hops = field(m.hopCount());
    check(hops < Message.MAX_HOP_COUNT, "the hop count is too high to have been sent");
    return hops;
  }

  private static int hopLimit(GenericMessage m) throws MalformedException {
    int limit = field(m.hopLimit());
    check(limit > 0, "the hop limit is too low to have been sent");
    return limit;
  }

  private static <T> T field(@Nullable T value) throws MalformedException {
    if (value == null) {
      throw new MalformedException("a header field is missing");
    }
    return value;
  }

  private static void check(boolean holds, String fault) throws MalformedException {
    if (!holds) {
      throw new MalformedException(fault);
    }
  }
}
