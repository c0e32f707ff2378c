package org.backhop.protocols.loadng.rfc5444;

import java.util.List;
import org.backhop.api.Address;

/** An address with the TLVs that apply to it, however its block was compressed (§5.3). */
public record TaggedAddress(Address address, List<Tlv> tlvs) {
  public TaggedAddress {
    tlvs = List.copyOf(tlvs);
  }

  public TaggedAddress(Address address, Tlv tlv) {
    this(address, List.of(tlv));
  }
}
