package org.backhop.lab.network;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;

/**
 * A node pauses, picks a point of the area and a speed, goes there, and starts over. It begins with
 * a pause, as in ns-2's setdest, so a pause as long as the run gives a static network.
 *
 * @param speed in metres a second; the minimum may be zero
 * @param pause in seconds
 */
public record RandomWaypoint(Area area, Interval speed, Interval pause) {
  private static final int MOST_LEGS = 100_000;

  /** Each node has its own stream, so a longer run continues a shorter one. */
  public List<Trajectory> move(List<Position> starts, long durationNs, long seed) {
    return IntStream.range(0, starts.size())
        .mapToObj(i -> move(starts.get(i), durationNs, Seeds.stream(seed, "mobility", i)))
        .toList();
  }

  private Trajectory move(Position start, long end, Random random) {
    Trajectory.Builder path = Trajectory.startingAt(start);
    for (int leg = 0; leg < MOST_LEGS; leg++) {
      long departure = path.lastTime() + Math.min(Time.seconds(pause.draw(random)), end);
      Position here = path.lastPosition();
      Position target = area.randomPosition(random);
      double metresPerSecond = speed.draw(random);
      if (departure >= end || metresPerSecond == 0 || here.equals(target)) {
        return path.build();
      }
      path.restUntil(departure);
      double needed = here.distanceTo(target) / metresPerSecond;
      double left = Time.toSeconds(end - departure);
      if (needed >= left) {
        return path.reach(end, here.towards(target, left / needed)).build();
      }
      path.reach(departure + Time.seconds(needed), target);
    }
    throw new BadInputException(
        "random waypoint would give a node over "
            + MOST_LEGS
            + " legs; check the speed against the area and the duration");
  }
}
