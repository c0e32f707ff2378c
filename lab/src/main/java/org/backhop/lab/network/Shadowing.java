package org.backhop.lab.network;

import java.util.Random;

/**
 * Log-normal shadowing: each direction between two nodes loses a further, normally distributed
 * number of decibels for the whole run. Pairs are independent of each other.
 *
 * @param sigmaDb the standard deviation in each direction
 * @param correlation between a pair's two directions: 1 makes them equal, and 0 independent
 */
public record Shadowing(double sigmaDb, double correlation) {
  /**
   * The same numbers are drawn whatever the settings, so that along a sweep one seed's network
   * changes steadily. More nodes change no pair of the fewer.
   */
  public void apply(Radios radios, long seed) {
    Random random = Seeds.stream(seed, "shadowing");
    double sharedDb = sigmaDb * Math.sqrt(correlation);
    double ownDb = sigmaDb * Math.sqrt(1 - correlation);
    float[][] lossDb = new float[radios.count()][radios.count()];
    for (int b = 1; b < radios.count(); b++) {
      for (int a = 0; a < b; a++) {
        double shared = sharedDb * random.nextGaussian();
        lossDb[a][b] = (float) (shared + ownDb * random.nextGaussian());
        lossDb[b][a] = (float) (shared + ownDb * random.nextGaussian());
      }
    }
    radios.shadow(lossDb);
  }
}
