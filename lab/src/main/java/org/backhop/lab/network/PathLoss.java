package org.backhop.lab.network;

import org.backhop.contract.run.RadioPlanOrBuilder;

/** How much of a signal a distance takes, before any shadowing or fading. */
public abstract sealed class PathLoss permits TwoRay, LogDistance {
  private static final double SPEED_OF_LIGHT = 299_792_458;

  // Puts a node at exactly the range inside it, however a simulator rounds. It adds 14 µm to 250 m.
  private static final double ROUNDING_MARGIN_DB = 1e-6;

  public static PathLoss of(RadioPlanOrBuilder radio) {
    return radio.getLossExponent() == 0
        ? new TwoRay(radio.getFrequencyHz(), radio.getAntennaHeightM())
        : new LogDistance(radio.getFrequencyHz(), radio.getLossExponent());
  }

  /** Power sent over power received. It never falls as the distance grows. */
  abstract double loss(double distanceSquared);

  /** The greatest distance whose loss is no more than this ratio; zero if there is none. */
  abstract double distanceWithin(double loss);

  public double receivedDbm(double transmitDbm, double distance) {
    return transmitDbm - decibels(loss(distance * distance));
  }

  /** The power that arrives as {@code thresholdDbm} at {@code range} metres. */
  public double transmitDbmFor(double range, double thresholdDbm) {
    return thresholdDbm + decibels(loss(range * range)) + ROUNDING_MARGIN_DB;
  }

  /** The threshold that a signal still meets at {@code range} metres, and no further. */
  public double thresholdDbmFor(double range, double transmitDbm) {
    return receivedDbm(transmitDbm, range) - ROUNDING_MARGIN_DB;
  }

  /** The greatest distance at which a signal meets the threshold. */
  public double range(double transmitDbm, double thresholdDbm) {
    return distanceWithin(ratio(transmitDbm - thresholdDbm));
  }

  /** Friis's law. */
  static double freeSpaceLossAtOneMetre(double frequencyHz) {
    double perMetre = 4 * Math.PI * frequencyHz / SPEED_OF_LIGHT;
    return perMetre * perMetre;
  }

  // StrictMath gives the same plan on every machine.
  static double decibels(double ratio) {
    return 10 * StrictMath.log10(ratio);
  }

  static double ratio(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }
}
