package org.backhop.testkit;

import java.util.Arrays;
import java.util.function.LongSupplier;
import org.backhop.api.Vector3;
import org.backhop.runtime.NodeReading;

/**
 * Where a test's nodes are, and what their batteries hold, for protocols that ask. At first node i
 * rests at x = 100 i metres and has 100 J. Neither bears on the links, and nothing uses energy up.
 */
public final class Surroundings {
  private static final double SPACING_METRES = 100;
  private static final double FULL_JOULES = 100;

  private record Course(Vector3 start, Vector3 velocity, long since) {}

  private final LongSupplier clock;
  private final Links links;
  private final Course[] courses;
  private final double[] joules;

  Surroundings(int nodes, LongSupplier clock, Links links) {
    this.clock = clock;
    this.links = links;
    courses = new Course[nodes];
    Arrays.setAll(courses, i -> new Course(new Vector3(SPACING_METRES * i, 0, 0), Vector3.ZERO, 0));
    joules = new double[nodes];
    Arrays.fill(joules, FULL_JOULES);
  }

  /** Puts a node at rest there, in metres. */
  public Surroundings place(int node, double x, double y) {
    courses[node] = new Course(new Vector3(x, y, 0), Vector3.ZERO, clock.getAsLong());
    return this;
  }

  /** Sets a node moving from where it is now, in metres a second. */
  public Surroundings move(int node, double x, double y) {
    courses[node] = new Course(position(node), new Vector3(x, y, 0), clock.getAsLong());
    return this;
  }

  public Surroundings energy(int node, double joulesLeft) {
    joules[node] = joulesLeft;
    return this;
  }

  /** Links the pairs that are within this many metres now, both ways, and cuts all others. */
  public Surroundings linkWithin(double range) {
    for (int a = 0; a < courses.length; a++) {
      for (int b = 0; b < a; b++) {
        if (position(a).distanceTo(position(b)) <= range) {
          links.chain(a, b);
        } else {
          links.cut(a, b);
        }
      }
    }
    return this;
  }

  public Vector3 position(int node) {
    Course course = courses[node];
    return course.start().moved(course.velocity(), clock.getAsLong() - course.since());
  }

  NodeReading read(int node, int queueLength) {
    return new NodeReading(position(node), courses[node].velocity(), joules[node], queueLength);
  }
}
