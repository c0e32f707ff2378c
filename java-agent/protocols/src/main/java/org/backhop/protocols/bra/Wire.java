package org.backhop.protocols.bra;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;

/**
 * What the layer's messages share. Each starts with one byte: its type in the high four bits, and
 * in the low four whatever that type needs.
 */
final class Wire {
  static final int PORT = 6541;

  static final int HELLO = 1;
  static final int INCREMENTAL = 2;
  static final int COMPLETE = 3;
  static final int CARRIED = 4;
  static final int ACK = 5;
  static final int BREAK_NOTICE = 6;

  static final int NIBBLE_MAX = 15;

  private Wire() {}

  /** Bytes off the air that were cut short or make no sense. */
  static final class Malformed extends Exception {
    Malformed() {
      super(null, null, false, false);
    }
  }

  static void require(boolean sensible) throws Malformed {
    if (!sensible) {
      throw new Malformed();
    }
  }

  static byte nibbles(int high, int low) {
    return (byte) (high << 4 | low);
  }

  static int high(byte both) {
    return both >> 4 & NIBBLE_MAX;
  }

  static int low(byte both) {
    return both & NIBBLE_MAX;
  }

  static byte readByte(ByteBuffer in) throws Malformed {
    require(in.hasRemaining());
    return in.get();
  }

  static int readUnsignedShort(ByteBuffer in) throws Malformed {
    require(in.remaining() >= Short.BYTES);
    return Short.toUnsignedInt(in.getShort());
  }

  static Address readNode(ByteBuffer in) throws Malformed {
    require(in.remaining() >= Integer.BYTES);
    Address address = new Address(in.getInt());
    require(!address.equals(Address.BROADCAST));
    return address;
  }

  /** As {@link #readNode}, for an update's many addresses, where a buffer's checks are dear. */
  static int nodeAt(byte[] bytes, int at) throws Malformed {
    int bits = 0;
    for (int i = at; i < at + Integer.BYTES; i++) {
      bits = (bits << Byte.SIZE) | Byte.toUnsignedInt(bytes[i]);
    }
    require(bits != Address.BROADCAST.bits());
    return bits;
  }

  static byte[] readRest(ByteBuffer in) {
    byte[] rest = new byte[in.remaining()];
    in.get(rest);
    return rest;
  }

  static byte[] join(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  static ControlPacket packet(int ttl, byte[] bytes) {
    return new ControlPacket(PORT, ttl, bytes);
  }
}
