package org.backhop.protocols.bra;

import java.nio.ByteBuffer;
import java.util.List;
import org.backhop.api.ControlPacket;

/**
 * A periodic message: a hello, an incremental update or a complete one (BRA §IV-B).
 *
 * <p>An entry takes 9 bytes (SRL §V-C). Under DBRA its last byte holds the origin's radius beside
 * the distance, so that it stays at 9.
 *
 * @param type {@link Wire#HELLO}, {@link Wire#INCREMENTAL} or {@link Wire#COMPLETE}
 * @param radius the sender's
 */
record Update(int type, int radius, Entries entries) {
  /** As many as fit a 1500-byte datagram. */
  static final int MAX_ENTRIES = 163;

  private static final int ENTRY_BYTES = 9;

  /** SRL §V-C: an IP header, and the 12-byte MAC header of the papers' simulator. */
  private static final int PAPER_HEADER_BYTES = 32;

  Update(int type, int radius, List<Entry> entries) {
    this(type, radius, Entries.copyOf(entries));
  }

  /** The size by which the papers compare periodic packets. */
  int paperBytes() {
    return PAPER_HEADER_BYTES + ENTRY_BYTES * entries.size();
  }

  ControlPacket encode(boolean withRadii) {
    ByteBuffer out = ByteBuffer.allocate(1 + ENTRY_BYTES * entries.size());
    out.put(Wire.nibbles(type, withRadii ? radius : 0));
    for (Entry entry : entries) {
      out.putInt(entry.origin().bits()).putInt(entry.firstHop().bits());
      out.put(Wire.nibbles(withRadii ? entry.radius() : 0, entry.distance()));
    }
    return Wire.packet(1, out.array());
  }

  /**
   * Reads a message whose type is one of the three.
   *
   * @param commonRadius the radius of every node, if the message names none
   */
  static Update decode(ByteBuffer in, int commonRadius) throws Wire.Malformed {
    byte first = Wire.readByte(in);
    int type = Wire.high(first);
    boolean withRadii = Wire.low(first) != 0;
    Wire.require(in.remaining() % ENTRY_BYTES == 0);
    Wire.require(type == Wire.COMPLETE || in.hasRemaining() == (type == Wire.INCREMENTAL));
    byte[] bytes = Wire.readRest(in);
    Entries entries = new Entries(bytes.length / ENTRY_BYTES);
    for (int at = 0; at < bytes.length; at += ENTRY_BYTES) {
      int origin = Wire.nodeAt(bytes, at);
      int firstHop = Wire.nodeAt(bytes, at + Integer.BYTES);
      byte last = bytes[at + 2 * Integer.BYTES];
      int distance = withRadii ? Wire.low(last) : Byte.toUnsignedInt(last);
      Wire.require(distance == Entry.WITHDRAWN ? type == Wire.INCREMENTAL : origin != firstHop);
      entries.append(origin, firstHop, distance, withRadii ? Wire.high(last) : commonRadius);
    }
    return new Update(type, withRadii ? Wire.low(first) : commonRadius, entries);
  }
}
