package org.backhop.api;

/**
 * A user's packet. Its bytes stay in the simulator; this is a claim on them.
 *
 * <p>Whoever is handed one owns it, and gives it up exactly once: by sending it on a {@link Link},
 * or with {@link #deliver} or {@link #drop}. Doing so twice ends the run. The addresses, TTL and
 * size stay readable afterwards.
 *
 * <p>The runtime takes one from the TTL at each relay, and drops the packet when none is left.
 */
public non-sealed interface DataPacket extends Payload {
  Address source();

  Address destination();

  /** 6 for TCP, 17 for UDP, and so on. */
  int ipProtocol();

  /** As the packet arrived, or left the local stack. */
  int ttl();

  /** A copy of the attached header: what the previous hop set, or empty. */
  byte[] header();

  /**
   * Replaces the attached header, which travels with the packet and costs its length on the air. A
   * link layer puts its own bytes in front, and takes them off again at the receiver.
   */
  void setHeader(byte[] header);

  /** A second claim on the same packet, with its own header, to be given up separately. */
  DataPacket copy();

  /** Hands the packet to this node's stack. It must be addressed to this node. */
  void deliver();

  void drop(DropReason reason);
}
