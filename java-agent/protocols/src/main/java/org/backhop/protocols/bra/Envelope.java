package org.backhop.protocols.bra;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.Payload;

/**
 * What the layer puts before a packet, in place of the IP options of BRA §V-A and §V-B. An
 * acknowledgement is an envelope with nothing in it.
 *
 * @param type {@link Wire#CARRIED} or {@link Wire#ACK}
 * @param number the sequence number, or {@link #UNNUMBERED} if no acknowledgement is wanted
 * @param route every node of a source route, both ends included; empty for a direct packet
 */
record Envelope(int type, int number, List<Address> route) {
  static final int UNNUMBERED = -1;

  /** One byte counts the route's nodes. */
  static final int MAX_HOPS = 254;

  /** It has nothing to say, and is left out wherever the receiver can tell. */
  static final Envelope PLAIN = new Envelope(Wire.CARRIED, UNNUMBERED, List.of());

  private static final int NUMBERED = 1;
  private static final int ROUTED = 2;
  private static final int FEWEST_ROUTE_NODES = 3;

  /** An envelope for a packet that goes from {@code origin} over {@code hops}. */
  static Envelope along(Address origin, List<Address> hops, int type, int number) {
    List<Address> route = new ArrayList<>();
    if (hops.size() > 1) {
      route.add(origin);
      route.addAll(hops);
    }
    return new Envelope(type, number, route);
  }

  boolean isNumbered() {
    return number != UNNUMBERED;
  }

  boolean isRouted() {
    return !route.isEmpty();
  }

  byte[] encode() {
    int size = 1 + (isNumbered() ? 2 : 0) + (isRouted() ? 1 + Integer.BYTES * route.size() : 0);
    ByteBuffer out = ByteBuffer.allocate(size);
    out.put(Wire.nibbles(type, (isNumbered() ? NUMBERED : 0) | (isRouted() ? ROUTED : 0)));
    if (isNumbered()) {
      out.putShort((short) number);
    }
    if (isRouted()) {
      out.put((byte) route.size());
      route.forEach(node -> out.putInt(node.bits()));
    }
    return out.array();
  }

  /** Puts this in front of a data packet's header, or makes a new control packet. */
  Payload around(Payload payload) {
    if (payload instanceof DataPacket data) {
      byte[] header = data.header();
      if (header.length > 0 || !equals(PLAIN)) {
        data.setHeader(Wire.join(encode(), header));
      }
      return data;
    }
    return equals(PLAIN) ? payload : enclose((ControlPacket) payload);
  }

  /** Makes a new control packet, even if this envelope is {@link #PLAIN}. */
  ControlPacket enclose(ControlPacket control) {
    byte[] port = ByteBuffer.allocate(Short.BYTES).putShort((short) control.port()).array();
    return Wire.packet(control.ttl(), Wire.join(Wire.join(encode(), port), control.bytes()));
  }

  /** Reads the envelope and leaves {@code in} at what follows it. */
  static Envelope decode(ByteBuffer in) throws Wire.Malformed {
    byte first = Wire.readByte(in);
    int type = Wire.high(first);
    int flags = Wire.low(first);
    boolean numbered = (flags & NUMBERED) != 0;
    Wire.require(flags <= (NUMBERED | ROUTED));
    Wire.require(type == Wire.CARRIED || (type == Wire.ACK && numbered));
    int number = numbered ? Wire.readUnsignedShort(in) : UNNUMBERED;
    return new Envelope(type, number, (flags & ROUTED) != 0 ? decodeRoute(in) : List.of());
  }

  /** Reads the control packet that follows an envelope. */
  static ControlPacket decodeControl(ByteBuffer in, int ttl) throws Wire.Malformed {
    int port = Wire.readUnsignedShort(in);
    Wire.require(port != 0 && port != Wire.PORT);
    return new ControlPacket(port, ttl, Wire.readRest(in));
  }

  private static List<Address> decodeRoute(ByteBuffer in) throws Wire.Malformed {
    int nodes = Byte.toUnsignedInt(Wire.readByte(in));
    Wire.require(nodes >= FEWEST_ROUTE_NODES);
    List<Address> route = new ArrayList<>(nodes);
    while (route.size() < nodes) {
      Address node = Wire.readNode(in);
      Wire.require(!route.contains(node));
      route.add(node);
    }
    return route;
  }
}
