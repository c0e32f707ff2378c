package org.backhop.lab.network;

import org.backhop.contract.run.RadioPlan;

/**
 * Two-ray ground propagation as ns-3's TwoRayGroundPropagationLossModel has it: no loss within half
 * a metre, free space up to the crossover distance, and the fourth power of the distance beyond.
 */
public final class TwoRay {
  /** ns-2's WaveLAN, whose crossover is at 86 m. */
  public static final TwoRay WAVELAN = new TwoRay(914e6, 1.5);

  /** The weakest frame that ns-2's WaveLAN decodes: 3.652e-10 W, which 24.5 dBm gives at 250 m. */
  public static final double WAVELAN_RECEIVE_DBM = decibels(3.652e-7);

  private static final double SPEED_OF_LIGHT = 299_792_458;
  private static final double LOSSLESS_WITHIN = 0.5;

  // Puts a node at exactly the range inside it, however a simulator rounds. It adds 14 µm to 250 m.
  private static final double ROUNDING_MARGIN_DB = 1e-6;

  private final double freeSpaceLossPerSquareMetre;
  private final double heightToTheFourth;

  public TwoRay(double frequencyHz, double antennaHeight) {
    double perMetre = 4 * Math.PI * frequencyHz / SPEED_OF_LIGHT;
    freeSpaceLossPerSquareMetre = perMetre * perMetre;
    heightToTheFourth = antennaHeight * antennaHeight * antennaHeight * antennaHeight;
  }

  public static TwoRay of(RadioPlan radio) {
    return new TwoRay(radio.getFrequencyHz(), radio.getAntennaHeightM());
  }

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
    double budget = ratio(transmitDbm - thresholdDbm);
    if (budget < 1) {
      return 0;
    }
    double squared =
        Math.min(budget / freeSpaceLossPerSquareMetre, Math.sqrt(budget * heightToTheFourth));
    return Math.max(LOSSLESS_WITHIN, Math.sqrt(squared));
  }

  /** Power sent over power received. The two laws meet at the crossover; the worse one holds. */
  double loss(double distanceSquared) {
    if (distanceSquared <= LOSSLESS_WITHIN * LOSSLESS_WITHIN) {
      return 1;
    }
    double freeSpace = freeSpaceLossPerSquareMetre * distanceSquared;
    double reflected = distanceSquared * distanceSquared / heightToTheFourth;
    return freeSpace > reflected ? freeSpace : reflected;
  }

  // StrictMath gives the same plan on every machine.
  static double decibels(double ratio) {
    return 10 * StrictMath.log10(ratio);
  }

  static double ratio(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }
}
