package org.backhop.lab.network;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Marina and Das, §2.2: each range is uniform between a minimum and the node's full range.
 *
 * @param minRange in metres; null for half the node's range, as in the paper
 */
public record RandomPower(@Nullable Double minRange) implements Asymmetry {
  @Override
  public void draw(Radios radios, List<Trajectory> nodes, Area area, Random random) {
    for (int node = 0; node < radios.count(); node++) {
      double least = radios.reducedRange(node, "min-range", minRange);
      radios.setRange(node, new Interval(least, radios.range(node)).draw(random));
    }
  }
}
