package org.backhop.lab.network;

import java.util.List;
import java.util.Random;

/**
 * The five power scenarios of the SRL paper's Table I. With other than 80 nodes, each level keeps
 * its share of them.
 *
 * @param number from 1 to {@link #COUNT}
 */
public record SrlScenario(int number) implements Asymmetry {
  public static final int COUNT = 5;

  private record Level(int nodes, double dbm) {
    /** §IV: -1 dBm reaches 100 m and -9 dBm 40 m, which is the law of free space. */
    double range() {
      return 100 * Math.sqrt(PathLoss.ratio(dbm + 1));
    }
  }

  private static final double PAPER_NODES = 80;
  private static final List<List<Level>> TABLE =
      List.of(
          List.of(new Level(30, -2), new Level(50, -8)),
          List.of(new Level(30, -3), new Level(50, -7)),
          List.of(new Level(20, -2), new Level(30, -5), new Level(30, -8)),
          List.of(new Level(20, -1), new Level(30, -5), new Level(30, -9)),
          List.of(new Level(10, -2), new Level(20, -4), new Level(20, -6), new Level(30, -8)));

  @Override
  public void draw(Radios radios, List<Trajectory> nodes, Area area, Random random) {
    List<Integer> order = radios.shuffledNodes(random);
    int inPaper = 0;
    int next = 0;
    for (Level level : TABLE.get(number - 1)) {
      inPaper += level.nodes;
      for (; next < Math.round(inPaper / PAPER_NODES * order.size()); next++) {
        radios.setRange(order.get(next), level.range());
      }
    }
  }
}
