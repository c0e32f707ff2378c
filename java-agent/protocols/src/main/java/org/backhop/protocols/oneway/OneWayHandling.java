package org.backhop.protocols.oneway;

import java.util.function.BooleanSupplier;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.SendFailure;

/**
 * What one node of an on-demand protocol does about one-way links. The protocol calls it at fixed
 * points of route discovery; by default nothing is done at any of them.
 */
public interface OneWayHandling {
  /** Takes every link to be two-way. */
  OneWayHandling NONE =
      new OneWayHandling() {
        @Override
        public boolean comparesCopies() {
          return false;
        }
      };

  /** Sees each control packet before the protocol. Returns true to keep it from the protocol. */
  default boolean intercept(Address sender, ControlPacket packet, boolean broadcast) {
    return false;
  }

  /** Sees each failed frame before the protocol. Returns true to keep it, and so to own it. */
  default boolean intercept(SendFailure failure) {
    return false;
  }

  /**
   * Decides on a route request of which the protocol has recorded nothing yet.
   *
   * @param process has the protocol handle the request: run it now, later or never
   */
  default void admit(Address sender, Runnable process) {
    process.run();
  }

  /** The same, for a handling that takes its time and so has several copies to choose among. */
  default void admit(Copy copy) {
    admit(copy.sender(), copy.process());
  }

  /**
   * False spares the protocol the making of a {@link Copy} for each request: it then calls {@link
   * #admit(Address, Runnable)} itself.
   */
  default boolean comparesCopies() {
    return true;
  }

  /**
   * One copy of a flooded route request.
   *
   * @param flood equal for the copies of one request
   * @param hops how far it has come
   * @param answerable whether this node would reply to it, and not merely pass it on
   * @param wanted whether the protocol would still act on it; another copy may come first
   */
  record Copy(
      Address sender,
      Object flood,
      int hops,
      boolean answerable,
      BooleanSupplier wanted,
      Runnable process) {}

  /** A route reply is being sent. Returns whether it should ask for an acknowledgement. */
  default boolean onReplySending(Address nextHop) {
    return false;
  }

  default void onReplyAcknowledged(Address neighbour) {}

  /** The link reported that a route reply did not get to this neighbour. */
  default void onReplyFailed(Address nextHop) {}
}
