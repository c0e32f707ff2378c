package org.backhop.protocols.loadng.rfc5444;

/** The flag bits of §5, which numbers them from the most significant. */
final class Flags {
  static final int ADDRESS_OCTETS = 4;

  static final int PACKET_SEQUENCE = 0x08;
  static final int PACKET_TLVS = 0x04;

  static final int ORIGINATOR = 0x80;
  static final int HOP_LIMIT = 0x40;
  static final int HOP_COUNT = 0x20;
  static final int SEQUENCE = 0x10;

  static final int HEAD = 0x80;
  static final int FULL_TAIL = 0x40;
  static final int ZERO_TAIL = 0x20;
  static final int ONE_PREFIX = 0x10;
  static final int MANY_PREFIXES = 0x08;

  static final int EXTENSION = 0x80;
  static final int ONE_INDEX = 0x40;
  static final int TWO_INDEXES = 0x20;
  static final int VALUE = 0x10;
  static final int LONG_VALUE = 0x08;
  static final int MANY_VALUES = 0x04;

  private Flags() {}

  static boolean has(int flags, int bits) {
    return (flags & bits) == bits;
  }
}
