package org.backhop.lab.network;

/** A point on the ground, in metres. */
public record Position(double x, double y) {
  public double distanceTo(Position other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  Position plus(Position offset) {
    return new Position(x + offset.x, y + offset.y);
  }

  /** The point that lies this share of the way to {@code other}. */
  public Position towards(Position other, double share) {
    return new Position(x + (other.x - x) * share, y + (other.y - y) * share);
  }
}
