package org.backhop.protocols.bra;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;

/**
 * DBRA's radius (BRA §IV-C): the greater of what the node needs and what others need of it.
 *
 * <p>A node's locality is the nodes that it reaches. The SRL paper has it the other way round, but
 * the global criterion makes sense only this way. That criterion needs the radii of nodes several
 * hops away, so each entry carries its origin's. A node starts at radius 1.
 */
final class DynamicRadius implements Radius {
  private final NodeContext context;
  private final int max;
  private final int tolerancePercent;
  private final long holdTime;
  private final boolean gradual;
  private final boolean skipsBypassed;
  private final MissedFloods missedFloods;

  /** For each neighbour with no reverse route, the rounds for which this radius has sought one. */
  private Map<Address, Integer> roundsSought = new HashMap<>();

  private int ownNeed = 1;
  private long heldUntil;

  DynamicRadius(NodeContext context, Parameters parameters) {
    this.context = context;
    this.max = parameters.get(LayerParameters.MAX_RADIUS);
    this.tolerancePercent = parameters.get(LayerParameters.ASYMMETRY_TOLERANCE_THRESHOLD);
    this.holdTime = parameters.get(LayerParameters.RADIUS_HOLD_TIME);
    this.gradual = parameters.get(LayerParameters.GRADUAL_RADIUS);
    this.skipsBypassed = parameters.get(LayerParameters.SKIP_BYPASSED_LINKS);
    this.missedFloods = new MissedFloods(context, parameters.get(LayerParameters.UPDATE_INTERVAL));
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
  public void onRoutingBroadcast(Address sender, boolean hidden) {
    missedFloods.note(sender, hidden);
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
    Map<Address, Integer> withoutRoute = new HashMap<>();
    for (InNeighbour neighbour : rdbfa.neighbours()) {
      if (neighbour.isTwoWay() || (skipsBypassed && rdbfa.isBypassed(neighbour))) {
        continue;
      }
      longest = Math.max(longest, neighbour.reverseRoute().size());
      if (neighbour.reverseRoute().isEmpty()) {
        withoutRoute.put(
            neighbour.address(), roundsSought.getOrDefault(neighbour.address(), 0) + 1);
      }
    }
    roundsSought = withoutRoute;
    if (gradual) {
      return Math.max(longest, searchRadius(rdbfa));
    }
    return isTolerable(withoutRoute.size(), rdbfa) ? longest : max;
  }

  /**
   * The paper's DBRA starts at the maximum, having no route at all, and so finds even the links
   * that it would tolerate. This one seeks such a link when a flood has come by no other.
   */
  private int searchRadius(Rdbfa rdbfa) {
    Set<Address> needed = missedFloods.sendersAmong(roundsSought.keySet());
    if (needed.isEmpty() && isTolerable(roundsSought.size(), rdbfa)) {
      return 1;
    }
    // News of a reverse route of r hops takes up to r + 1 rounds to come round its cycle.
    Set<Address> overdue = new HashSet<>(roundsSought.keySet());
    overdue.removeIf(neighbour -> roundsSought.getOrDefault(neighbour, 0) <= ownNeed + 1);
    if (ownNeed == max) {
      missedFloods.forget(overdue);
    } else if (!isTolerable(overdue.size(), rdbfa) || !Collections.disjoint(overdue, needed)) {
      roundsSought.replaceAll((neighbour, rounds) -> 1);
      return Math.min(max, 2 * ownNeed);
    }
    return ownNeed;
  }

  private boolean isTolerable(int withoutRoute, Rdbfa rdbfa) {
    return 100 * withoutRoute <= tolerancePercent * rdbfa.neighbours().size();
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
