package org.backhop.protocols.aodv.message;

/** The numbers of RFC 3561 §5 and §9, and of our three extensions, which IANA has not assigned. */
final class Wire {
  static final int RREQ = 1;
  static final int RREP = 2;
  static final int RERR = 3;
  static final int RREP_ACK = 4;

  static final int RREQ_BYTES = 24;
  static final int RREP_BYTES = 20;
  static final int RERR_HEADER_BYTES = 4;
  static final int RERR_ENTRY_BYTES = 8;
  static final int ADDRESS_BYTES = 4;

  static final int RREQ_FLAGS = 0xfc;
  static final int RREP_ACK_REQUIRED = 0x40;
  static final int RERR_NO_DELETE = 0x80;

  static final int EXTENSION_HEADER_BYTES = 2;
  static final int FIRST_UNSKIPPABLE_EXTENSION = 128;
  static final int NEIGHBOURS_EXTENSION = 64;
  static final int COST_EXTENSION = 65;
  static final int BACKTRACK_EXTENSION = 192;

  static final long NANOS_PER_MILLI = 1_000_000;

  private Wire() {}
}
