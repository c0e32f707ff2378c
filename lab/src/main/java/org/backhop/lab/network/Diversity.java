package org.backhop.lab.network;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.backhop.api.BadInputException;

/**
 * The D model of the BRA paper, §III-B: ranges are drawn from evenly spaced levels around the
 * nominal one.
 *
 * @param diversity the longest range less the shortest, in metres
 * @param step between levels, stretched or shrunk so that both ends are levels; zero for any range
 */
public record Diversity(double diversity, double step) implements Asymmetry {
  public static final double PAPER_STEP = 40;

  public Diversity(double diversity) {
    this(diversity, PAPER_STEP);
  }

  @Override
  public void draw(Radios radios, List<Trajectory> nodes, Area area, Random random) {
    for (int node = 0; node < radios.count(); node++) {
      double shortest = radios.range(node) - diversity / 2;
      if (shortest <= 0) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "a diversity of %.1f m leaves some nodes no range; it must be less than twice the"
                    + " range of %.1f m",
                diversity,
                radios.range(node)));
      }
      radios.setRange(node, shortest + diversity * level(random.nextDouble()));
    }
  }

  private double level(double uniform) {
    if (step == 0) {
      return uniform;
    }
    double steps = Math.max(1, Math.floor(diversity / step + 0.5));
    return Math.floor(uniform * (steps + 1)) / steps;
  }
}
