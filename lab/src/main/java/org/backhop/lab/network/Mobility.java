package org.backhop.lab.network;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.backhop.api.BadInputException;

/**
 * A random model of movement. Each node has its own stream, so a longer run continues a shorter.
 */
public interface Mobility {
  /**
   * One node's way.
   *
   * @param start ignored by a model that {@linkplain #placesNodes places the nodes}
   * @param mostWaypoints the model gives up, with {@link #tooManyWaypoints}, beyond this
   */
  Trajectory move(int node, Position start, long endNs, long seed, int mostWaypoints);

  /** Whether the model also decides where the nodes start. */
  default boolean placesNodes() {
    return false;
  }

  default List<Trajectory> move(List<Position> starts, long endNs, long seed, int mostWaypoints) {
    return IntStream.range(0, starts.size())
        .mapToObj(node -> move(node, starts.get(node), endNs, seed, mostWaypoints))
        .toList();
  }

  static Random streamOf(int node, long seed) {
    return Seeds.stream(seed, "mobility", node);
  }

  static BadInputException tooManyWaypoints(int most) {
    return new BadInputException(
        "would give a node over "
            + most
            + " waypoints; check the speed against the area and the duration");
  }
}
