package org.backhop.api;

/** A position or a velocity. In a scenario {@code z} is the same for all nodes. */
public record Vector3(double x, double y, double z) {
  public static final Vector3 ZERO = new Vector3(0, 0, 0);

  public double distanceTo(Vector3 other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  /** Where a node at this position is after so many nanoseconds at that velocity. */
  public Vector3 moved(Vector3 velocity, long duration) {
    double seconds = Time.toSeconds(duration);
    return new Vector3(
        x + velocity.x * seconds, y + velocity.y * seconds, z + velocity.z * seconds);
  }
}
