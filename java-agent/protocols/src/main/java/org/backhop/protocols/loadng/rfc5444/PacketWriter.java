package org.backhop.protocols.loadng.rfc5444;

import static org.backhop.protocols.loadng.rfc5444.Flags.ADDRESS_OCTETS;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** Writes a packet of one message, whose addresses share one block. */
public final class PacketWriter {
  private static final int MAX_OCTET = 255;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private PacketWriter() {}

  public static byte[] write(GenericMessage message) {
    PacketWriter body = new PacketWriter();
    int flags = body.optionalHeader(message);
    PacketWriter tlvs = new PacketWriter();
    message.tlvs().forEach(tlv -> tlvs.tlv(tlv, 0, List.of()));
    body.sized(tlvs, 0);
    if (!message.addresses().isEmpty()) {
      body.addresses(message.addresses());
      body.sized(addressTlvs(message.addresses()), 0);
    }

    PacketWriter packet = new PacketWriter();
    packet.number(0, 1); // Version 0, with no packet number and no packet TLVs.
    packet.number(message.type(), 1);
    packet.number(flags | (ADDRESS_OCTETS - 1), 1);
    packet.sized(body, 4); // A message's size counts its own first four octets.
    return packet.out.toByteArray();
  }

  private int optionalHeader(GenericMessage message) {
    int flags = 0;
    if (message.originator() != null) {
      flags |= Flags.ORIGINATOR;
      number(message.originator().bits(), ADDRESS_OCTETS);
    }
    if (message.hopLimit() != null) {
      flags |= Flags.HOP_LIMIT;
      number(message.hopLimit(), 1);
    }
    if (message.hopCount() != null) {
      flags |= Flags.HOP_COUNT;
      number(message.hopCount(), 1);
    }
    if (message.sequence() != null) {
      flags |= Flags.SEQUENCE;
      number(message.sequence(), 2);
    }
    return flags;
  }

  /** §5.3: what the addresses have in common at the front is written once. */
  private void addresses(List<TaggedAddress> addresses) {
    if (addresses.size() > MAX_OCTET) {
      throw new IllegalArgumentException("no block holds " + addresses.size() + " addresses");
    }
    int first = addresses.get(0).address().bits();
    int differing = 1;
    for (TaggedAddress each : addresses) {
      differing |= first ^ each.address().bits();
    }
    int headOctets = addresses.size() == 1 ? 0 : Integer.numberOfLeadingZeros(differing) / 8;
    int midOctets = ADDRESS_OCTETS - headOctets;
    number(addresses.size(), 1);
    number(headOctets > 0 ? Flags.HEAD : 0, 1);
    if (headOctets > 0) {
      number(headOctets, 1);
      number(first >>> (8 * midOctets), headOctets);
    }
    addresses.forEach(each -> number(each.address().bits(), midOctets));
  }

  /** §5.4.1: adjacent addresses that each have one TLV, of one kind, share a multivalue TLV. */
  private static PacketWriter addressTlvs(List<TaggedAddress> addresses) {
    PacketWriter block = new PacketWriter();
    int first = 0;
    while (first < addresses.size()) {
      TaggedAddress start = addresses.get(first);
      int end = first + 1;
      while (end < addresses.size() && alike(start, addresses.get(end))) {
        end++;
      }
      if (end - first > 1) {
        Tlv joined = join(addresses.subList(first, end));
        int divided = joined.value().isEmpty() ? 0 : Flags.MANY_VALUES;
        block.tlv(joined, Flags.TWO_INDEXES | divided, List.of(first, end - 1));
      } else {
        List<Integer> index = addresses.size() == 1 ? List.of() : List.of(first);
        start.tlvs().forEach(tlv -> block.tlv(tlv, index.isEmpty() ? 0 : Flags.ONE_INDEX, index));
      }
      first = end;
    }
    return block;
  }

  private static boolean alike(TaggedAddress one, TaggedAddress other) {
    if (one.tlvs().size() != 1 || other.tlvs().size() != 1) {
      return false;
    }
    Tlv tlv = one.tlvs().get(0);
    Tlv otherTlv = other.tlvs().get(0);
    return otherTlv.is(tlv.type(), tlv.extension())
        && otherTlv.value().size() == tlv.value().size();
  }

  private static Tlv join(List<TaggedAddress> run) {
    List<Integer> values = new ArrayList<>();
    run.forEach(each -> values.addAll(each.tlvs().get(0).value()));
    Tlv kind = run.get(0).tlvs().get(0);
    return new Tlv(kind.type(), kind.extension(), values);
  }

  private void tlv(Tlv tlv, int indexFlags, List<Integer> indexes) {
    int length = tlv.value().size();
    number(tlv.type(), 1);
    number(
        indexFlags
            | (tlv.extension() != 0 ? Flags.EXTENSION : 0)
            | (length > 0 ? Flags.VALUE : 0)
            | (length > MAX_OCTET ? Flags.LONG_VALUE : 0),
        1);
    if (tlv.extension() != 0) {
      number(tlv.extension(), 1);
    }
    indexes.forEach(out::write);
    if (length > 0) {
      number(length, length > MAX_OCTET ? 2 : 1);
      tlv.value().forEach(out::write);
    }
  }

  private void sized(PacketWriter content, int extra) {
    number(content.out.size() + extra, 2);
    out.writeBytes(content.out.toByteArray());
  }

  private void number(int value, int octets) {
    for (int i = octets - 1; i >= 0; i--) {
      out.write(value >>> (8 * i));
    }
  }
}
