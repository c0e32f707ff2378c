package org.backhop.lab.network;

import java.util.Random;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;

/**
 * A node pauses, picks a point of the region and a speed, goes there, and starts over. It begins
 * with a pause, as in ns-2's setdest, so a pause as long as the run gives a static network.
 *
 * @param speed in metres a second; the minimum may be zero, unless in the steady state
 * @param pause in seconds
 * @param steadyState begins as the model is found after an endless time: Navidi and Camp,
 *     "Stationary Distributions for the Random Waypoint Mobility Model"
 */
public record RandomWaypoint(Region region, Interval speed, Interval pause, boolean steadyState)
    implements Mobility {
  private static final int MOST_LEGS = 100_000;

  @Override
  public boolean placesNodes() {
    return steadyState;
  }

  /** Has a limit of its own, since the number of its waypoints can be estimated beforehand. */
  @Override
  public Trajectory move(int node, Position start, long endNs, long seed, int mostWaypoints) {
    return move(start, endNs, Mobility.streamOf(node, seed));
  }

  Trajectory move(Position start, long end, Random random) {
    return steadyState && region.diameter() > 0
        ? fromSteadyState(end, random)
        : roam(Trajectory.startingAt(start), pause.draw(random), end, random);
  }

  private Trajectory roam(Trajectory.Builder path, double firstPause, long end, Random random) {
    double seconds = firstPause;
    for (int leg = 0; leg < MOST_LEGS; leg++) {
      long departure = path.lastTime() + Math.min(Time.seconds(seconds), end);
      Position target = region.randomPosition(random);
      if (!path.travel(departure, target, speed.draw(random), end)) {
        return path.build();
      }
      seconds = pause.draw(random);
    }
    throw new BadInputException(
        "random waypoint would give a node over "
            + MOST_LEGS
            + " legs; check the speed against the area and the duration");
  }

  /**
   * A random moment falls in a pause or a leg in proportion to its length. A leg is proposed as if
   * it crossed the whole region, and kept by the share that it does, so no mean distance is needed.
   */
  private Trajectory fromSteadyState(long end, Random random) {
    double meanPause = (pause.min() + pause.max()) / 2;
    double longestLeg = region.diameter() * meanSecondsPerMetre();
    while (true) {
      Position from = region.randomPosition(random);
      if (random.nextDouble() * (meanPause + longestLeg) < meanPause) {
        return roam(Trajectory.startingAt(from), restOfAPause(random), end, random);
      }
      Position to = region.randomPosition(random);
      if (random.nextDouble() * region.diameter() < from.distanceTo(to)) {
        Trajectory.Builder path = Trajectory.startingAt(from.towards(to, random.nextDouble()));
        return path.travel(0, to, speedUnderWay(random), end)
            ? roam(path, pause.draw(random), end, random)
            : path.build();
      }
    }
  }

  private double meanSecondsPerMetre() {
    return speed.min() == speed.max()
        ? 1 / speed.min()
        : StrictMath.log(speed.max() / speed.min()) / (speed.max() - speed.min());
  }

  /** Slow legs last longer, so the density goes with 1 / speed. */
  private double speedUnderWay(Random random) {
    return speed.min() * StrictMath.pow(speed.max() / speed.min(), random.nextDouble());
  }

  /** A uniform share of a pause whose density goes with its length. */
  private double restOfAPause(Random random) {
    Interval squares = new Interval(pause.min() * pause.min(), pause.max() * pause.max());
    return Math.sqrt(squares.draw(random)) * random.nextDouble();
  }
}
