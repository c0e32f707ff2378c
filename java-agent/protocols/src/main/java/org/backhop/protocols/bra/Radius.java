package org.backhop.protocols.bra;

/** How a node chooses its locality radius. */
interface Radius {
  int choose(Rdbfa rdbfa);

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
