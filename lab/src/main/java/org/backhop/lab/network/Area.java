package org.backhop.lab.network;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A rectangle on the ground, in metres. */
public record Area(double minX, double minY, double maxX, double maxY) implements Region {
  /** A field with one corner at the origin. */
  public static Area of(double width, double height) {
    return new Area(0, 0, width, height);
  }

  /** The square that holds these nodes at this density. */
  public static Area square(int nodes, double nodesPerSquareKm) {
    double side = 1000 * Math.sqrt(nodes / nodesPerSquareKm);
    return of(side, side);
  }

  public static Area at(Position point) {
    return new Area(point.x(), point.y(), point.x(), point.y());
  }

  /** The smallest rectangle that these nodes never leave. There must be at least one. */
  public static Area around(List<Trajectory> nodes) {
    return nodes.stream()
        .map(node -> node.bounds(0, Long.MAX_VALUE))
        .reduce(Area::union)
        .orElseThrow();
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  @Override
  public double diameter() {
    return Math.sqrt(farthestSquared(this));
  }

  public boolean contains(Position point) {
    return nearestSquared(at(point)) == 0;
  }

  /** Without a margin of this width on every side. */
  public Area shrunkBy(double margin) {
    return new Area(minX + margin, minY + margin, maxX - margin, maxY - margin);
  }

  @Override
  public Position randomPosition(Random random) {
    double x = minX + width() * random.nextDouble();
    return new Position(x, minY + height() * random.nextDouble());
  }

  /** Uniform placement. A larger count adds nodes and moves none. */
  public List<Position> place(int count, long seed) {
    Random random = Seeds.stream(seed, "placement");
    return Stream.generate(() -> randomPosition(random)).limit(count).toList();
  }

  Area union(Area other) {
    return new Area(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  /** The square of the least distance between a point here and a point there. */
  double nearestSquared(Area other) {
    double dx = larger(0, larger(minX - other.maxX, other.minX - maxX));
    double dy = larger(0, larger(minY - other.maxY, other.minY - maxY));
    return dx * dx + dy * dy;
  }

  /** The square of the greatest distance between a point here and a point there. */
  double farthestSquared(Area other) {
    double dx = larger(maxX - other.minX, other.maxX - minX);
    double dy = larger(maxY - other.minY, other.maxY - minY);
    return dx * dx + dy * dy;
  }

  // Math.max minds NaN and signed zeros, which is slow in a loop over all pairs.
  private static double larger(double a, double b) {
    return a > b ? a : b;
  }
}
