package org.backhop.lab.network;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Marina and Das, §2.2: a fraction of the nodes, rounded to the nearest, has a short range.
 *
 * @param shortRange in metres; null for half the node's range, as in the paper
 */
public record TwoPower(double lowFraction, @Nullable Double shortRange) implements Asymmetry {
  @Override
  public void draw(Radios radios, List<Trajectory> nodes, Area area, Random random) {
    List<Integer> order = radios.shuffledNodes(random);
    for (int node : order.subList(0, (int) Math.round(lowFraction * order.size()))) {
      radios.setRange(node, radios.reducedRange(node, "short-range", shortRange));
    }
  }
}
