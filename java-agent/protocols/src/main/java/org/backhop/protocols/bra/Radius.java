package org.backhop.protocols.bra;

import org.backhop.api.Address;

/** How a node chooses its locality radius. */
interface Radius {
  int choose(Rdbfa rdbfa);

  /** The protocol's broadcast was heard, and passed up unless {@code hidden}. */
  default void onRoutingBroadcast(Address sender, boolean hidden) {}

  /** The most that it ever chooses. */
  int max();

  /** Whether radii differ between nodes, so that updates must carry them. */
  boolean varies();

  /** One radius for the whole network, as in BRA and SRL. */
  record Fixed(int max) implements Radius {
    @Override
    public int choose(Rdbfa rdbfa) {
      return max;
    }

    @Override
    public boolean varies() {
      return false;
    }
  }
}
