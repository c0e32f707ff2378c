package org.backhop.lab.imports;

import org.backhop.api.Time;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.Trajectory;

/**
 * Moves as ns-2's MobileNode does. It starts at the origin, and each coordinate by itself runs
 * towards the destination's and stops there. That differs from a straight line only after X_ or Y_
 * is set on a node that has had a destination.
 */
final class Ns2Node {
  /** Two coordinates that arrive this close together differ only by rounding. */
  private static final double SAME_MOMENT_SECONDS = 1e-6;

  private static final class Coordinate {
    double value;
    double destination;
    double direction;

    /** One that was set beyond its destination goes back at once. */
    void clamp() {
      if (direction * (value - destination) > 0) {
        value = destination;
      }
    }

    double secondsToArrive(double speed) {
      boolean moving = direction * speed != 0 && value != destination;
      return moving ? (destination - value) / (direction * speed) : Double.POSITIVE_INFINITY;
    }
  }

  private final Coordinate x = new Coordinate();
  private final Coordinate y = new Coordinate();
  private final Trajectory.Builder path = Trajectory.startingAt(new Position(0, 0));
  private double speed;
  private long now;

  void setX(double metres) {
    x.value = metres;
  }

  void setY(double metres) {
    y.value = metres;
  }

  /** Leaves from where the node is now, whatever it was doing. A speed of zero stops it. */
  void headFor(double toX, double toY, double metresPerSecond) {
    double distance = position().distanceTo(new Position(toX, toY));
    x.destination = toX;
    y.destination = toY;
    x.direction = distance == 0 ? 0 : (toX - x.value) / distance;
    y.direction = distance == 0 ? 0 : (toY - y.value) / distance;
    speed = metresPerSecond;
  }

  void advanceTo(long time) {
    if (time <= now) {
      return;
    }
    x.clamp();
    y.clamp();
    if (!position().equals(path.lastPosition())) {
      path.restUntil(now).reach(now, position());
    }
    while (now < time) {
      double toX = x.secondsToArrive(speed);
      double toY = y.secondsToArrive(speed);
      if (Double.isInfinite(Math.min(toX, toY))) {
        break;
      }
      double left = Time.toSeconds(time - now);
      double seconds = Math.min(left, Math.min(toX, toY));
      move(x, toX, seconds, left);
      move(y, toY, seconds, left);
      path.restUntil(now);
      now = seconds == left ? time : Math.min(time, now + Time.seconds(seconds));
      path.reach(now, position());
    }
    now = time;
  }

  private void move(Coordinate coordinate, double arrival, double seconds, double left) {
    if (arrival <= Math.min(left, seconds + SAME_MOMENT_SECONDS)) {
      coordinate.value = coordinate.destination;
    } else if (Double.isFinite(arrival)) {
      coordinate.value += coordinate.direction * speed * seconds;
      coordinate.clamp();
    }
  }

  Trajectory trajectoryUntil(long end) {
    advanceTo(end);
    return path.build();
  }

  private Position position() {
    return new Position(x.value, y.value);
  }
}
