package org.backhop.protocols.bra;

import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;

/** DBRA's radius (BRA §IV-C): the greater of what the node needs and what others need of it. */
final class DynamicRadius implements Radius {
  private final NodeContext context;
  private final int max;
  private final int tolerancePercent;
  private final long holdTime;
  private int ownNeed;
  private long heldUntil;

  DynamicRadius(NodeContext context, Parameters parameters) {
    this.context = context;
    this.max = parameters.get(LayerParameters.MAX_RADIUS);
    this.tolerancePercent = parameters.get(LayerParameters.ASYMMETRY_TOLERANCE_THRESHOLD);
    this.holdTime = parameters.get(LayerParameters.RADIUS_HOLD_TIME);
  }

  /**
   * Grows at once and shrinks late. Each change is news to the whole locality, and a moving node
   * would otherwise go to the maximum and back for every new neighbour.
   */
  @Override
  public int choose(Rdbfa rdbfa) {
    int need = localCriterion(rdbfa);
    if (need >= ownNeed || context.now() >= heldUntil) {
      ownNeed = need;
      heldUntil = context.now() + holdTime;
    }
    return Math.min(max, Math.max(ownNeed, globalCriterion(rdbfa)));
  }

  @Override
  public int max() {
    return max;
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
    Entries entries = rdbfa.vector().entries();
    for (int i = 0; i < entries.size(); i++) {
      needed = Math.max(needed, entries.radius(i) - entries.distance(i));
    }
    return needed;
  }
}
