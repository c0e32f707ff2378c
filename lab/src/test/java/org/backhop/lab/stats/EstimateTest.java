package org.backhop.lab.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EstimateTest {
  @Test
  void theIntervalIsStudents() {
    Estimate estimate = Estimate.of(1, 2, Double.NaN, 3, 4, 5);
    assertThat(estimate.mean()).isEqualTo(3);
    assertThat(estimate.count()).isEqualTo(5);
    assertThat(estimate.margin()).isCloseTo(2.776 * Math.sqrt(2.5 / 5), within(0.001));
  }

  @Test
  void oneSampleHasNoIntervalAndNoneNoMean() {
    assertThat(Estimate.of(7).mean()).isEqualTo(7);
    assertThat(Estimate.of(7).hasInterval()).isFalse();
    assertThat(Estimate.of(Double.NaN).isKnown()).isFalse();
    assertThat(Estimate.ratio(new double[] {1, 2}, new double[2]).isKnown()).isFalse();
  }

  @Test
  void aRatiosIntervalHoldsTheTruthNineteenTimesInTwenty() {
    Random random = new Random(1);
    int held = 0;
    for (int trial = 0; trial < 1000; trial++) {
      double[] below = random.doubles(40, 1, 9).toArray();
      double[] above = new double[40];
      Arrays.setAll(above, i -> below[i] * random.nextDouble());
      Estimate ratio = Estimate.ratio(above, below);
      held += ratio.low() < 0.5 && 0.5 < ratio.high() ? 1 : 0;
    }
    assertThat(held).isBetween(925, 970);
  }
}
