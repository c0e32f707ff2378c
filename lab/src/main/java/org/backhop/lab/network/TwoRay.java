package org.backhop.lab.network;

/**
 * Two-ray ground propagation as ns-3's TwoRayGroundPropagationLossModel has it: no loss within half
 * a metre, free space up to the crossover distance, and the fourth power of the distance beyond.
 */
public final class TwoRay extends PathLoss {
  /** ns-2's WaveLAN, whose crossover is at 86 m. */
  public static final TwoRay WAVELAN = new TwoRay(914e6, 1.5);

  /** The weakest frame that ns-2's WaveLAN decodes: 3.652e-10 W, which 24.5 dBm gives at 250 m. */
  public static final double WAVELAN_RECEIVE_DBM = decibels(3.652e-7);

  private static final double LOSSLESS_WITHIN = 0.5;

  private final double freeSpaceLossPerSquareMetre;
  private final double heightToTheFourth;

  public TwoRay(double frequencyHz, double antennaHeight) {
    freeSpaceLossPerSquareMetre = freeSpaceLossAtOneMetre(frequencyHz);
    heightToTheFourth = antennaHeight * antennaHeight * antennaHeight * antennaHeight;
  }

  /** The two laws meet at the crossover; the worse one holds. */
  @Override
  double loss(double distanceSquared) {
    if (distanceSquared <= LOSSLESS_WITHIN * LOSSLESS_WITHIN) {
      return 1;
    }
    double freeSpace = freeSpaceLossPerSquareMetre * distanceSquared;
    double reflected = distanceSquared * distanceSquared / heightToTheFourth;
    return freeSpace > reflected ? freeSpace : reflected;
  }

  @Override
  double distanceWithin(double loss) {
    if (loss < 1) {
      return 0;
    }
    double squared =
        Math.min(loss / freeSpaceLossPerSquareMetre, Math.sqrt(loss * heightToTheFourth));
    return Math.max(LOSSLESS_WITHIN, Math.sqrt(squared));
  }
}
