package org.backhop.lab.network;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.backhop.api.Time;
import org.backhop.contract.run.Waypoint;

/**
 * Where a node is at every time. It moves in a straight line from each waypoint to the next, jumps
 * between two of the same time, and rests at the last. Times are in nanoseconds.
 */
public final class Trajectory {
  private final long[] times;
  private final Position[] points;

  private Trajectory(List<Long> times, List<Position> points) {
    this.times = times.stream().mapToLong(Long::longValue).toArray();
    this.points = points.toArray(Position[]::new);
  }

  public static Trajectory restingAt(Position position) {
    return startingAt(position).build();
  }

  public static Builder startingAt(Position position) {
    return new Builder(position);
  }

  /** The waypoints of a plan, of which the first is at time zero. */
  public static Trajectory of(List<Waypoint> waypoints) {
    checkArgument(!waypoints.isEmpty() && waypoints.get(0).getTimeNs() == 0, "no start");
    Builder builder = startingAt(position(waypoints.get(0)));
    waypoints.forEach(waypoint -> builder.reach(waypoint.getTimeNs(), position(waypoint)));
    return builder.build();
  }

  private static Position position(Waypoint waypoint) {
    return new Position(waypoint.getXM(), waypoint.getYM());
  }

  public List<Waypoint> waypoints() {
    List<Waypoint> waypoints = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      waypoints.add(
          Waypoint.newBuilder()
              .setTimeNs(times[i])
              .setXM(points[i].x())
              .setYM(points[i].y())
              .build());
    }
    return waypoints;
  }

  public boolean moves() {
    Area bounds = bounds(0, Long.MAX_VALUE);
    return bounds.width() > 0 || bounds.height() > 0;
  }

  /** At the moment of a jump, the node is where it lands. */
  public Position at(long time) {
    int last = lastWaypointBy(time);
    if (last == times.length - 1) {
      return points[last];
    }
    double share = (double) (time - times[last]) / (times[last + 1] - times[last]);
    return points[last].towards(points[last + 1], share);
  }

  /** The same movement, stopped at {@code end}. */
  public Trajectory until(long end) {
    Builder builder = startingAt(points[0]);
    int last = lastWaypointBy(end);
    for (int i = 1; i <= last; i++) {
      builder.reach(times[i], points[i]);
    }
    Position stop = at(end);
    return stop.equals(points[last]) ? builder.build() : builder.reach(end, stop).build();
  }

  int size() {
    return times.length;
  }

  /** This movement with another on top of it. Neither may jump. */
  Trajectory plus(Trajectory offset) {
    Builder sum = startingAt(points[0]);
    LongStream.concat(Arrays.stream(times), Arrays.stream(offset.times))
        .sorted()
        .forEachOrdered(time -> sum.reach(time, at(time).plus(offset.at(time))));
    return sum.build();
  }

  /** The rectangle that the node stays in between two times, both included. */
  Area bounds(long from, long to) {
    Area bounds = Area.at(at(from)).union(Area.at(at(to)));
    for (int i = lastWaypointBy(from) + 1; i < times.length && times[i] <= to; i++) {
      bounds = bounds.union(Area.at(points[i]));
    }
    return bounds;
  }

  private int lastWaypointBy(long time) {
    int low = 0;
    int high = times.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (times[middle] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Takes waypoints in order of time. */
  public static final class Builder {
    private final List<Long> times = new ArrayList<>();
    private final List<Position> points = new ArrayList<>();

    private Builder(Position start) {
      times.add(0L);
      points.add(start);
    }

    public long lastTime() {
      return times.get(times.size() - 1);
    }

    public Position lastPosition() {
      return points.get(points.size() - 1);
    }

    /** Moves in a straight line from the last waypoint, to arrive at {@code time}. */
    public Builder reach(long time, Position position) {
      checkArgument(time >= lastTime(), "waypoints out of order");
      if (time == 0) {
        points.set(0, position);
      } else if (time > lastTime() || !position.equals(lastPosition())) {
        times.add(time);
        points.add(position);
      }
      return this;
    }

    public Builder restUntil(long time) {
      return reach(time, lastPosition());
    }

    /**
     * Rests until the departure and then heads for the target, but does nothing after {@code end}.
     *
     * @return whether the node went there, and arrived before the end
     */
    boolean travel(long departure, Position target, double metresPerSecond, long end) {
      Position here = lastPosition();
      if (departure >= end || metresPerSecond == 0 || here.equals(target)) {
        return false;
      }
      restUntil(departure);
      double needed = here.distanceTo(target) / metresPerSecond;
      double left = Time.toSeconds(end - departure);
      if (needed >= left) {
        reach(end, here.towards(target, left / needed));
        return false;
      }
      reach(departure + Time.seconds(needed), target);
      return true;
    }

    int size() {
      return times.size();
    }

    public Trajectory build() {
      return new Trajectory(times, points);
    }
  }
}
