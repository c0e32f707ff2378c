package org.backhop.lab.network;

import java.util.List;
import java.util.Random;

/**
 * A cause of one-way links. A model uses the random stream in the same way whatever its settings,
 * so that along a sweep one seed gives one network that grows steadily more asymmetric.
 */
public interface Asymmetry {
  Asymmetry NONE = (radios, nodes, area, random) -> {};

  /**
   * Changes the radios' ranges, thresholds or blocked directions.
   *
   * @throws org.backhop.api.BadInputException if the model does not suit their ranges
   */
  void draw(Radios radios, List<Trajectory> nodes, Area area, Random random);

  default void apply(Radios radios, List<Trajectory> nodes, Area area, long seed) {
    draw(radios, nodes, area, Seeds.stream(seed, "asymmetry"));
  }
}
