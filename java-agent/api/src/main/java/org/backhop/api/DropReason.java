package org.backhop.api;

/** Why a protocol gave up a packet. The result record's fates are made from these. */
public enum DropReason {
  OTHER,
  NO_ROUTE,
  /** The next hop did not acknowledge, at the MAC or in a link layer above it. */
  RETRY_LIMIT,
  QUEUE_FULL,
  /** The protocol's own buffer of waiting packets had no room. */
  BUFFER_FULL,
  BUFFER_TIMEOUT,
  TTL_EXPIRED,
  /** Not a loss: this node has seen the packet before. */
  DUPLICATE,
  /** Not a loss: a copy kept for retransmission is no longer needed. */
  SPARE_COPY,
  NODE_DOWN,
  /** Its attached header made no sense. */
  MALFORMED,
  /** Its next hop is known to be gone, so it was not tried. */
  LINK_BROKEN,
  /** A node that attracted it with a forged route threw it away. */
  BLACKHOLE
}
