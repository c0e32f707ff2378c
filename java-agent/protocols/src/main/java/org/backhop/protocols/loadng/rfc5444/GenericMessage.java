package org.backhop.protocols.loadng.rfc5444;

import java.util.List;
import org.backhop.api.Address;
import org.jspecify.annotations.Nullable;

/** A message (§5.2). A header field that is left out is null. */
public record GenericMessage(
    int type,
    @Nullable Address originator,
    @Nullable Integer hopLimit,
    @Nullable Integer hopCount,
    @Nullable Integer sequence,
    List<Tlv> tlvs,
    List<TaggedAddress> addresses) {

  public GenericMessage {
    tlvs = List.copyOf(tlvs);
    addresses = List.copyOf(addresses);
  }
}
