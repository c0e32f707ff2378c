package org.backhop.api;

/**
 * A node's way to its neighbours: the radio, or a link layer such as BRA that wraps it.
 *
 * <p>A link never calls its listener from inside one of these methods.
 */
public interface Link {
  /** Sends a frame. A {@link DataPacket} in it is given up. */
  void send(Transmission transmission);

  default void unicast(Address nextHop, Payload payload) {
    send(Transmission.to(nextHop, payload));
  }

  default void broadcast(Payload payload) {
    send(Transmission.toAll(payload));
  }

  /**
   * Takes back the queued frames for a neighbour. Each returns through {@link
   * LinkListener#onSendFailed}.
   */
  void withdraw(Address nextHop);

  /** Whether a unicast that names no mode comes back when its next hop is gone. */
  boolean reportsFailures();

  /** What the link knows of the way to a neighbour that this node hears. */
  default WayBack wayBack(Address neighbour) {
    return WayBack.UNKNOWN;
  }

  /** How a frame gets to a neighbour that this node hears. */
  enum WayBack {
    /** The link keeps no record. The radio always says this. */
    UNKNOWN,
    /** The link is one-way, and no reverse route is known. */
    NONE,
    /** The link is two-way. */
    DIRECT,
    /** A unicast gets there through other nodes; a broadcast does not get there. */
    INDIRECT
  }
}
