package org.backhop.lab.network;

import java.util.Random;

/**
 * Reference point group mobility, after Hong, Gerla, Pei and Chiang, "A Group Mobility Model for Ad
 * Hoc Wireless Networks". A node's place is that of its group's centre, plus an offset of its own.
 * Both move by random waypoint, so that no node is faster than the two speeds together.
 *
 * @param size nodes 0 to {@code size - 1} are the first group, and so on
 * @param centres over an area that leaves room for the radius
 * @param memberSpeed in metres a second, as seen from the centre; more than zero, or just zero
 */
public record GroupMobility(int size, RandomWaypoint centres, double radius, Interval memberSpeed)
    implements Mobility {
  private record Disc(double radius) implements Region {
    @Override
    public Position randomPosition(Random random) {
      double distance = radius * Math.sqrt(random.nextDouble());
      double angle = 2 * Math.PI * random.nextDouble();
      return new Position(distance * StrictMath.cos(angle), distance * StrictMath.sin(angle));
    }

    @Override
    public double diameter() {
      return 2 * radius;
    }
  }

  @Override
  public boolean placesNodes() {
    return true;
  }

  @Override
  public Trajectory move(int node, Position start, long endNs, long seed, int mostWaypoints) {
    RandomWaypoint offsets =
        new RandomWaypoint(
            new Disc(radius), memberSpeed, Interval.exactly(0), memberSpeed.min() > 0);
    Trajectory centre = anywhere(centres, endNs, Seeds.stream(seed, "group", node / size));
    Trajectory path = centre.plus(anywhere(offsets, endNs, Mobility.streamOf(node, seed)));
    if (path.size() > mostWaypoints) {
      throw Mobility.tooManyWaypoints(mostWaypoints);
    }
    return path;
  }

  private static Trajectory anywhere(RandomWaypoint model, long endNs, Random random) {
    return model.move(model.region().randomPosition(random), endNs, random);
  }
}
