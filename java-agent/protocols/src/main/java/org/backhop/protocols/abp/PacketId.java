package org.backhop.protocols.abp;

import java.nio.ByteBuffer;

/**
 * Names a packet among its source's. §VII uses the IP Identification field, but simulators do not
 * keep that unique across a host's flows, so ABP numbers packets itself, as §III allows.
 *
 * @param boot drawn when the source starts, so that its numbers after a reboot do not look old
 * @param number counts the source's packets from a start that is drawn too, and wraps at 16 bits
 */
record PacketId(byte boot, short number) {
  static final int BYTES = 3;

  PacketId next() {
    return new PacketId(boot, (short) (number + 1));
  }

  byte[] encode() {
    return ByteBuffer.allocate(BYTES).put(boot).putShort(number).array();
  }

  static PacketId read(ByteBuffer in) {
    return new PacketId(in.get(), in.getShort());
  }
}
