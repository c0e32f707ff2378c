package org.backhop.protocols.loadng.rfc5444;

import static org.backhop.protocols.loadng.rfc5444.Flags.ADDRESS_OCTETS;
import static org.backhop.protocols.loadng.rfc5444.Flags.has;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.backhop.api.Address;

/** Reads the messages of a packet one by one, in any encoding that §5 allows. */
public final class PacketReader {
  private static final int FIXED_HEADER_OCTETS = 4;

  private final Cursor packet;
  private boolean lost;

  /** A TLV as it stands in a block: for the addresses from {@code first} to {@code last}. */
  private record Span(Tlv tlv, int first, int last, boolean divided) {
    Tlv at(int index) {
      if (!divided) {
        return tlv;
      }
      int each = tlv.value().size() / (last - first + 1);
      int from = (index - first) * each;
      return new Tlv(tlv.type(), tlv.extension(), tlv.value().subList(from, from + each));
    }
  }

  /** Reads the packet's header (§5.1). */
  public PacketReader(ByteBuffer octets) throws MalformedException {
    packet = new Cursor(octets);
    int header = packet.number(1);
    check(header >> 4 == 0, "unknown version");
    if (has(header, Flags.PACKET_SEQUENCE)) {
      packet.number(2);
    }
    if (has(header, Flags.PACKET_TLVS)) {
      readTlvs(packet, 0);
    }
  }

  public boolean hasNext() {
    return !lost && packet.hasMore();
  }

  /** Reads a message (§5.2). After a malformed one the next is still there, if it can be found. */
  public GenericMessage next() throws MalformedException {
    lost = true;
    int type = packet.number(1);
    int flags = packet.number(1);
    Cursor body = packet.element(packet.number(2) - FIXED_HEADER_OCTETS);
    lost = false;

    check((flags & 0x0f) + 1 == ADDRESS_OCTETS, "addresses are not IPv4");
    Address originator = has(flags, Flags.ORIGINATOR) ? new Address(body.number(4)) : null;
    Integer hopLimit = has(flags, Flags.HOP_LIMIT) ? body.number(1) : null;
    Integer hopCount = has(flags, Flags.HOP_COUNT) ? body.number(1) : null;
    Integer sequence = has(flags, Flags.SEQUENCE) ? body.number(2) : null;
    List<Tlv> tlvs = new ArrayList<>();
    for (Span span : readTlvs(body, 0)) {
      tlvs.add(span.tlv());
    }
    List<TaggedAddress> addresses = new ArrayList<>();
    while (body.hasMore()) {
      List<Address> block = readAddresses(body);
      tag(block, readTlvs(body, block.size()), addresses);
    }
    return new GenericMessage(type, originator, hopLimit, hopCount, sequence, tlvs, addresses);
  }

  private static void tag(List<Address> block, List<Span> spans, List<TaggedAddress> into) {
    for (int i = 0; i < block.size(); i++) {
      List<Tlv> tlvs = new ArrayList<>();
      for (Span span : spans) {
        if (span.first() <= i && i <= span.last()) {
          tlvs.add(span.at(i));
        }
      }
      into.add(new TaggedAddress(block.get(i), tlvs));
    }
  }

  /** §5.3. Only whole addresses are of use here, so a shorter prefix is refused. */
  private static List<Address> readAddresses(Cursor in) throws MalformedException {
    int count = in.number(1);
    int flags = in.number(1);
    check(count > 0, "an address block is empty");
    check(!has(flags, Flags.FULL_TAIL | Flags.ZERO_TAIL), "two kinds of tail");
    check(!has(flags, Flags.ONE_PREFIX | Flags.MANY_PREFIXES), "two kinds of prefix length");

    int headOctets = has(flags, Flags.HEAD) ? in.number(1) : 0;
    check(headOctets <= ADDRESS_OCTETS, "a head is longer than an address");
    long head = in.number(headOctets);
    int tailOctets = (flags & (Flags.FULL_TAIL | Flags.ZERO_TAIL)) != 0 ? in.number(1) : 0;
    int midOctets = ADDRESS_OCTETS - headOctets - tailOctets;
    check(midOctets >= 0, "head and tail are longer than an address");
    long tail = has(flags, Flags.FULL_TAIL) ? in.number(tailOctets) : 0;

    List<Address> addresses = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      long start = (head << (8 * midOctets)) | in.number(midOctets);
      addresses.add(new Address((int) ((start << (8 * tailOctets)) | tail)));
    }
    int prefixes = has(flags, Flags.MANY_PREFIXES) ? count : has(flags, Flags.ONE_PREFIX) ? 1 : 0;
    for (int i = 0; i < prefixes; i++) {
      check(in.number(1) == 8 * ADDRESS_OCTETS, "a prefix is not a whole address");
    }
    return addresses;
  }

  /** §5.4. {@code addresses} is zero for a packet's or message's own block. */
  private static List<Span> readTlvs(Cursor in, int addresses) throws MalformedException {
    Cursor block = in.element(in.number(2));
    List<Span> spans = new ArrayList<>();
    while (block.hasMore()) {
      spans.add(readTlv(block, addresses));
    }
    return spans;
  }

  private static Span readTlv(Cursor in, int addresses) throws MalformedException {
    int type = in.number(1);
    int flags = in.number(1);
    int extension = has(flags, Flags.EXTENSION) ? in.number(1) : 0;

    int first = 0;
    int last = addresses - 1;
    check(!has(flags, Flags.ONE_INDEX | Flags.TWO_INDEXES), "two kinds of index");
    if ((flags & (Flags.ONE_INDEX | Flags.TWO_INDEXES)) != 0) {
      first = in.number(1);
      last = has(flags, Flags.TWO_INDEXES) ? in.number(1) : first;
      check(first <= last && last < addresses, "an index names no address");
    }

    boolean valued = has(flags, Flags.VALUE);
    check(valued || !has(flags, Flags.LONG_VALUE), "a length without a value");
    int length = valued ? in.number(has(flags, Flags.LONG_VALUE) ? 2 : 1) : 0;
    boolean divided = has(flags, Flags.MANY_VALUES);
    check(
        !divided || (valued && addresses > 0 && length % (last - first + 1) == 0),
        "a value cannot be divided among its addresses");
    return new Span(new Tlv(type, extension, in.octets(length)), first, last, divided);
  }

  private static void check(boolean holds, String fault) throws MalformedException {
    if (!holds) {
      throw new MalformedException(fault);
    }
  }
}
