package org.backhop.api;

/** What a {@link Link} tells the layer above it. */
public interface LinkListener {
  /**
   * A routing message came to one of the protocol's ports. It may hold anything: count nonsense as
   * {@link Metrics#MALFORMED_PACKETS} and go on.
   */
  void onControl(Address sender, ControlPacket packet, boolean broadcast);

  /** A data packet came, for this node or to be forwarded. The listener now owns it. */
  void onData(Address sender, DataPacket packet, boolean broadcast);

  /**
   * The radio decoded a frame for another node, as it does again at each of the sender's retries.
   * Only with {@link Sense#OVERHEARING}. A link layer passes it on without its own bytes.
   */
  default void onOverheard(Overheard frame) {}

  default void onSendFailed(SendFailure failure) {
    failure.discard();
  }

  /** The link has finished with a {@link Transmission#confirmed} frame, and saw no failure. */
  default void onSent(Address nextHop, int token) {}

  /** A link layer has begun to hear this neighbour. The radio never says so. */
  default void onNeighbourFound(Address neighbour) {}

  /** A link layer no longer hears this neighbour. The radio never says so. */
  default void onNeighbourLost(Address neighbour) {}
}
