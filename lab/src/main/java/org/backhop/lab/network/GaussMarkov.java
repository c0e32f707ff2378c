package org.backhop.lab.network;

import java.util.Random;
import org.backhop.api.Time;

/**
 * Speed and direction each wander about a mean of the node's own, by the equations of ns-3's
 * GaussMarkovMobilityModel. Both begin in their steady state. The area's edges act as mirrors,
 * which keeps the nodes spread evenly.
 *
 * @param meanSpeed in metres a second, drawn once for each node
 * @param alpha the correlation of one step's values with the next's: 0 is Brownian, 1 a line
 * @param directionSigma in radians
 */
public record GaussMarkov(
    Area area,
    Interval meanSpeed,
    double speedSigma,
    double directionSigma,
    double alpha,
    long stepNs)
    implements Mobility {
  /** One coordinate of a point that bounces between two walls. */
  private static final class Axis {
    private final double min;
    private final double max;
    private double at;
    private double mirror = 1;

    Axis(double min, double max, double at) {
      this.min = min;
      this.max = max;
      this.at = Math.max(min, Math.min(max, at));
    }

    double secondsToWall(double unmirrored) {
      double velocity = mirror * unmirrored;
      return velocity == 0
          ? Double.POSITIVE_INFINITY
          : ((velocity > 0 ? max : min) - at) / velocity;
    }

    void advance(double unmirrored, double seconds) {
      boolean bounces = secondsToWall(unmirrored) <= seconds;
      at = Math.max(min, Math.min(max, at + mirror * unmirrored * seconds));
      mirror = bounces ? -mirror : mirror;
    }
  }

  @Override
  public Trajectory move(int node, Position start, long endNs, long seed, int mostWaypoints) {
    Random random = Mobility.streamOf(node, seed);
    double ownSpeed = meanSpeed.draw(random);
    double ownDirection = 2 * Math.PI * random.nextDouble();
    // In standard deviations from the means.
    double faster = random.nextGaussian();
    double turned = random.nextGaussian();
    Axis x = new Axis(area.minX(), area.maxX(), start.x());
    Axis y = new Axis(area.minY(), area.maxY(), start.y());
    Trajectory.Builder path = Trajectory.startingAt(new Position(x.at, y.at));
    int waypoints = 0;
    for (long stepEnd = stepNs; stepEnd - stepNs < endNs; stepEnd += stepNs) {
      double speed = ownSpeed + speedSigma * faster;
      double direction = ownDirection + directionSigma * turned;
      double east = speed * StrictMath.cos(direction);
      double north = speed * StrictMath.sin(direction);
      for (double left = Time.toSeconds(stepNs); left > 0; ) {
        if (++waypoints > mostWaypoints) {
          throw Mobility.tooManyWaypoints(mostWaypoints);
        }
        double seconds = Math.min(left, Math.min(x.secondsToWall(east), y.secondsToWall(north)));
        x.advance(east, seconds);
        y.advance(north, seconds);
        left -= seconds;
        // Rounding must not make a jump of a bounce.
        long time = stepEnd - Time.seconds(left);
        if (time > path.lastTime()) {
          path.reach(time, new Position(x.at, y.at));
        }
      }
      faster = next(faster, random);
      turned = next(turned, random);
    }
    return path.build().until(endNs);
  }

  private double next(double deviation, Random random) {
    return alpha * deviation + Math.sqrt(1 - alpha * alpha) * random.nextGaussian();
  }
}
