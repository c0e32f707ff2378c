package org.backhop.lab.network;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.backhop.api.Time;

/**
 * Nodes follow a grid of streets, whose outer ones are the area's edges. It is the model of Bai,
 * Sadagopan and Helmy's "IMPORTANT", without lanes: no node slows for another.
 *
 * @param columns blocks from west to east
 * @param rows blocks from south to north
 * @param turnProbability at a crossing, left and right together
 * @param speed in metres a second, drawn for each block
 * @param pause in seconds, at each crossing
 */
public record Manhattan(
    Area area, int columns, int rows, double turnProbability, Interval speed, Interval pause)
    implements Mobility {
  /** The side of a block that leads from a crossing, one step east or north or their opposites. */
  private record Street(int column, int row, int east, int north) {
    Street ahead() {
      return new Street(column + east, row + north, east, north);
    }

    Street left() {
      return new Street(column + east, row + north, -north, east);
    }

    Street right() {
      return new Street(column + east, row + north, north, -east);
    }
  }

  @Override
  public boolean placesNodes() {
    return true;
  }

  @Override
  public Trajectory move(int node, Position start, long endNs, long seed, int mostWaypoints) {
    Random random = Mobility.streamOf(node, seed);
    Street street = anyStreet(random);
    Trajectory.Builder path =
        Trajectory.startingAt(startOf(street).towards(endOf(street), random.nextDouble()));
    long departure = 0;
    for (int legs = 1; path.travel(departure, endOf(street), speed.draw(random), endNs); legs++) {
      // A leg that takes no time may leave no waypoint.
      if (Math.max(legs, path.size()) > mostWaypoints) {
        throw Mobility.tooManyWaypoints(mostWaypoints);
      }
      departure = path.lastTime() + Time.seconds(pause.draw(random));
      street = after(street, random);
    }
    return path.build();
  }

  /** Every metre of street, in either direction, is as likely as any other. */
  private Street anyStreet(Random random) {
    double eastWest = area.width() * (rows + 1);
    double northSouth = area.height() * (columns + 1);
    int back = random.nextInt(2);
    return random.nextDouble() * (eastWest + northSouth) < eastWest
        ? new Street(random.nextInt(columns) + back, random.nextInt(rows + 1), 1 - 2 * back, 0)
        : new Street(random.nextInt(columns + 1), random.nextInt(rows) + back, 0, 1 - 2 * back);
  }

  /** At an edge, the turn that is left takes the other's chance. A street that ends forces one. */
  private Street after(Street street, Random random) {
    boolean turns = random.nextDouble() < turnProbability;
    List<Street> sides = Stream.of(street.left(), street.right()).filter(this::exists).toList();
    Street side = sides.get(random.nextInt(sides.size()));
    return turns || !exists(street.ahead()) ? side : street.ahead();
  }

  private boolean exists(Street street) {
    Street next = street.ahead();
    return next.column >= 0 && next.column <= columns && next.row >= 0 && next.row <= rows;
  }

  private Position startOf(Street street) {
    return new Position(
        area.minX() + area.width() * street.column / columns,
        area.minY() + area.height() * street.row / rows);
  }

  private Position endOf(Street street) {
    return startOf(street.ahead());
  }
}
