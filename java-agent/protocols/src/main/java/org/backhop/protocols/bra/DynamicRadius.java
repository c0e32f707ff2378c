package org.backhop.protocols.bra;

/**
 * DBRA's radius (BRA §IV-C): the greater of what the node needs and what others need of it.
 *
 * @param tolerancePercent the share of in-neighbours that may go without a reverse route
 */
record DynamicRadius(int max, int tolerancePercent) implements Radius {
  @Override
  public int choose(Rdbfa rdbfa) {
    return Math.min(max, Math.max(localCriterion(rdbfa), globalCriterion(rdbfa)));
  }

  @Override
  public boolean varies() {
    return true;
  }

  private int localCriterion(Rdbfa rdbfa) {
    int longest = 1;
    int withoutRoute = 0;
    for (InNeighbour neighbour : rdbfa.neighbours()) {
      longest = Math.max(longest, neighbour.reverseRoute().size());
      withoutRoute += neighbour.reverseRoute().isEmpty() ? 1 : 0;
    }
    return 100 * withoutRoute > tolerancePercent * rdbfa.neighbours().size() ? max : longest;
  }

  /** This node may be a hop of another's reverse route, so its entry must travel as far. */
  private static int globalCriterion(Rdbfa rdbfa) {
    int needed = 0;
    for (Entry entry : rdbfa.vector().values()) {
      needed = Math.max(needed, entry.radius() - entry.distance());
    }
    return needed;
  }
}
