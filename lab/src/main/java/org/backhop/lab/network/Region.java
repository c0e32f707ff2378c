package org.backhop.lab.network;

import java.util.Random;

/** A convex part of the ground. */
public interface Region {
  /** Uniform over the region. */
  Position randomPosition(Random random);

  /** The greatest distance between two of its points. */
  double diameter();
}
