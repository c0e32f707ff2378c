package org.backhop.api;

import java.nio.ByteBuffer;
import java.util.HexFormat;

/** A routing message: real bytes in a UDP datagram that travels one hop. It is immutable. */
public final class ControlPacket implements Payload {
  private static final int IP_AND_UDP_HEADER_BYTES = 28;

  /** The most that a UDP datagram holds. */
  public static final int MAX_BYTES = 65_535 - IP_AND_UDP_HEADER_BYTES;

  private final int port;
  private final int ttl;
  private final byte[] bytes;

  /**
   * Makes a packet from a copy of {@code bytes}.
   *
   * @param port the UDP port at both ends
   * @param ttl the IP TTL, which arrives as it was sent
   */
  public ControlPacket(int port, int ttl, byte[] bytes) {
    if (port < 1 || port > 65_535 || ttl < 0 || ttl > 255 || bytes.length > MAX_BYTES) {
      throw new IllegalArgumentException(
          "no UDP datagram has port " + port + ", TTL " + ttl + " and " + bytes.length + " bytes");
    }
    this.port = port;
    this.ttl = ttl;
    this.bytes = bytes.clone();
  }

  public int port() {
    return port;
  }

  public int ttl() {
    return ttl;
  }

  /** A copy of the UDP payload. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** A new read-only view of the UDP payload, in network byte order. */
  public ByteBuffer buffer() {
    return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
  }

  @Override
  public int sizeBytes() {
    return IP_AND_UDP_HEADER_BYTES + bytes.length;
  }

  @Override
  public String toString() {
    return "control port " + port + " ttl " + ttl + " " + HexFormat.of().formatHex(bytes);
  }
}
