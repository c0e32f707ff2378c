package org.backhop.protocols.policy;

import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.Overheard;
import org.backhop.api.Sense;

/** A look at each data packet. */
public interface DataPolicy {
  /** Leaves every packet to the protocol. */
  DataPolicy STOCK = new DataPolicy() {};

  /**
   * Sees each packet that comes to the node, before the protocol does. Returns true to keep it from
   * the protocol, and so to own it.
   *
   * @param sender the neighbour that it came from, or this node for one from its own stack
   */
  default boolean intercept(Address sender, DataPacket packet) {
    return false;
  }

  /**
   * The packet is about to go to this next hop. Its header may be set, but it stays the protocol's.
   */
  default void onSending(Address nextHop, DataPacket packet) {}

  /** Only if the provider's {@code senses} has {@link Sense#OVERHEARING}. */
  default void onOverheard(Overheard.Data frame) {}
}
