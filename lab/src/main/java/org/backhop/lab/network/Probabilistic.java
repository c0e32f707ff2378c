package org.backhop.lab.network;

import java.util.List;
import java.util.Random;

/** The P model of the BRA paper, §III-B: irregular propagation blocks directions at random. */
public record Probabilistic(double probability, Per per) implements Asymmetry {
  /** What the probability applies to. */
  public enum Per {
    /** Each direction is lost by itself, so a link may lose both. This fits the BRA paper. */
    DIRECTION,
    /** A link becomes one-way, in either direction alike. This is the LOADng paper's α. */
    LINK
  }

  @Override
  public void draw(Radios radios, List<Trajectory> nodes, Area area, Random random) {
    // Nodes that never come in range have no link to lose, and must still sense each other.
    LinkGraph.LinkTest linked = Network.of(nodes, radios).possibleLinks(0, Long.MAX_VALUE);
    for (int b = 1; b < radios.count(); b++) {
      for (int a = 0; a < b; a++) {
        boolean hit = random.nextDouble() < probability;
        double second = random.nextDouble();
        boolean forth = per == Per.DIRECTION ? hit : hit && second < 0.5;
        boolean back = per == Per.DIRECTION ? second < probability : hit && !forth;
        if (forth && linked.holds(a, b)) {
          radios.block(a, b);
        }
        if (back && linked.holds(b, a)) {
          radios.block(b, a);
        }
      }
    }
  }
}
