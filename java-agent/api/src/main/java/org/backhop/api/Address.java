package org.backhop.api;

import org.jspecify.annotations.Nullable;

/**
 * A node's IPv4 address. It names neighbours too: the runtime pairs it with the station's MAC
 * address, so no protocol needs ARP, which cannot work over a one-way link.
 *
 * @param bits the address with its first octet highest, as it stands in a packet
 */
public record Address(int bits) implements Comparable<Address> {
  /** 0.0.0.0, which stands for a sender whose address is not known. */
  public static final Address UNSPECIFIED = new Address(0);

  /** 255.255.255.255, the next hop of a broadcast. */
  public static final Address BROADCAST = new Address(-1);

  private static final int FIRST_NODE = 0x0a000001;

  /** The address of a node in a scenario or the testkit: node 0 is 10.0.0.1. */
  public static Address ofNode(int index) {
    return new Address(FIRST_NODE + index);
  }

  /** The inverse of {@link #ofNode}. */
  public int nodeIndex() {
    return bits - FIRST_NODE;
  }

  // A record's own equals and hashCode go through method handles, which the quick compiler that
  // simulators run does not inline. Keys that every frame looks up spell them out.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Address address && bits == address.bits;
  }

  @Override
  public int hashCode() {
    return bits;
  }

  @Override
  public int compareTo(Address other) {
    return Integer.compareUnsigned(bits, other.bits);
  }

  @Override
  public String toString() {
    return (bits >>> 24)
        + "."
        + (bits >>> 16 & 255)
        + "."
        + (bits >>> 8 & 255)
        + "."
        + (bits & 255);
  }
}
