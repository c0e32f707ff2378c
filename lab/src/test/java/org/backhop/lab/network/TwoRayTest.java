package org.backhop.lab.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwoRayTest {
  private final TwoRay model = TwoRay.WAVELAN;

  @Test
  void waveLanHasTheThresholdsOfNs2() {
    assertThat(model.receivedDbm(24.5, 250)).isCloseTo(-64.374, within(0.001));
    assertThat(model.receivedDbm(24.5, 550)).isCloseTo(-78.071, within(0.001));
    assertThat(model.range(24.5, TwoRay.WAVELAN_RECEIVE_DBM)).isCloseTo(250, within(0.02));
  }

  @Test
  void freeSpaceHoldsUpToTheCrossoverAndTheFourthPowerBeyond() {
    assertThat(model.receivedDbm(0, 43) - model.receivedDbm(0, 86)).isCloseTo(6.02, within(0.01));
    assertThat(model.receivedDbm(0, 87) - model.receivedDbm(0, 174)).isCloseTo(12.04, within(0.01));
    assertThat(model.receivedDbm(0, 1)).isCloseTo(-31.667, within(0.001));
    assertThat(model.receivedDbm(3, 0.5)).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 40, 60, 86, 86.3, 125, 250, 380, 5000})
  void thePowerForARangeReachesThatFarAndNoFurther(double range) {
    double power = model.transmitDbmFor(range, -64);
    assertThat(model.receivedDbm(power, range)).isGreaterThan(-64);
    assertThat(model.receivedDbm(power, range + 0.001)).isLessThan(-64);
    assertThat(model.range(power, -64)).isCloseTo(range, within(0.001));
    assertThat(model.range(power, model.thresholdDbmFor(2.2 * range, power)))
        .isCloseTo(2.2 * range, within(0.01));
  }
}
