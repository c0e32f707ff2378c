package org.backhop.api;

/**
 * A frame that came back unsent or unanswered. The listener owns a {@link DataPacket} in it.
 *
 * @param payload as it was sent, with its header
 * @param token as in the {@link Transmission}
 */
public record SendFailure(Address nextHop, Payload payload, Cause cause, int token) {

  /** Why a frame came back. */
  public enum Cause {
    /** The next hop did not answer. It may still have received the frame. */
    RETRY_LIMIT(DropReason.RETRY_LIMIT),
    /** A link layer knows that the next hop cannot be reached, and did not try. */
    UNREACHABLE(DropReason.LINK_BROKEN),
    /** Taken back by {@link Link#withdraw}. */
    WITHDRAWN(DropReason.LINK_BROKEN),
    /** Congestion. Reported only for a transmission with a token. */
    QUEUE_FULL(DropReason.QUEUE_FULL);

    private final DropReason dropReason;

    Cause(DropReason dropReason) {
      this.dropReason = dropReason;
    }
  }

  /** Whether this is news that the link to the next hop is broken. */
  public boolean isLinkBreak() {
    return cause == Cause.RETRY_LIMIT || cause == Cause.UNREACHABLE;
  }

  /** Gives up on the frame: drops a data packet with the matching reason. */
  public void discard() {
    if (payload instanceof DataPacket packet) {
      packet.drop(cause.dropReason);
    }
  }
}
