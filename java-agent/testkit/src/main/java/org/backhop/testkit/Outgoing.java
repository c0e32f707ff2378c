package org.backhop.testkit;

import java.util.HexFormat;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.Overheard;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;
import org.jspecify.annotations.Nullable;

/** A frame on its way through a node's queue and MAC. {@code data} is null for control. */
record Outgoing(
    int sender,
    Transmission transmission,
    UnicastMode mode,
    @Nullable Copy data,
    String headerHex) {

  Address nextHop() {
    return transmission.nextHop();
  }

  byte[] header() {
    return HexFormat.of().parseHex(headerHex);
  }

  Frame sentAt(long time) {
    return new Frame(
        time,
        sender,
        nextHop(),
        mode,
        transmission.payload() instanceof ControlPacket control ? control : null,
        data == null ? null : data.packet(),
        headerHex);
  }

  Overheard asOverheardBy(int hearer) {
    Address from = Address.ofNode(sender);
    if (data == null) {
      return new Overheard.Control(from, nextHop(), (ControlPacket) transmission.payload());
    }
    return data.movedTo(hearer).under(0).overheard(from, nextHop(), header());
  }
}
