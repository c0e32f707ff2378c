package org.backhop.lab.network;

/**
 * Log-distance loss as ns-3's LogDistancePropagationLossModel has it: that of one metre of free
 * space, times a power of any greater distance.
 */
final class LogDistance extends PathLoss {
  private final double lossAtOneMetre;
  private final double exponent;

  LogDistance(double frequencyHz, double exponent) {
    this.lossAtOneMetre = freeSpaceLossAtOneMetre(frequencyHz);
    this.exponent = exponent;
  }

  @Override
  double loss(double distanceSquared) {
    return lossAtOneMetre * StrictMath.pow(Math.max(1, distanceSquared), exponent / 2);
  }

  @Override
  double distanceWithin(double loss) {
    return loss < lossAtOneMetre ? 0 : StrictMath.pow(loss / lossAtOneMetre, 1 / exponent);
  }
}
