package org.backhop.lab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscoveryModelTest {
  @Test
  void aChainOfSingleHopsMultipliesItsLinks() {
    DiscoveryModel chain = new DiscoveryModel(4, 1, 0.5, 0.8, 0.2);
    assertThat(chain.request()).isCloseTo(Math.pow(0.65, 3), within(1e-12));
    assertThat(chain.discovery()).isCloseTo(Math.pow(0.4, 3), within(1e-12));
    assertThat(chain.bound()).isCloseTo(Math.pow(0.65, 6), within(1e-12));
  }

  @Test
  void aRequestThatOvershootsCanStillArrive() {
    // 1 reaches 2; or only 3, which reaches 2; or 3 reaches just 4, which reaches 2.
    assertThat(new DiscoveryModel(2, 2, 0, 0.5, 0).request())
        .isCloseTo(0.5 + 0.25 * (0.5 + 0.25 * 0.5), within(1e-12));
  }

  @Test
  void withEveryLinkAsymmetricDiscoveryAlmostNeverSucceeds() {
    DiscoveryModel model = new DiscoveryModel(5, 2, 1);
    assertThat(model.discovery()).isCloseTo(0.002, within(0.001));
    assertThat(model.bound()).isCloseTo(0.19, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"5, 2, 0", "5, 2, 0.5", "5, 2, 1", "16, 4, 0.4", "3, 6, 0.9", "2, 1, 0.3"})
  void monteCarloAgrees(int routers, int density, double alpha) {
    DiscoveryModel model = new DiscoveryModel(routers, density, alpha);
    DiscoveryTrials trials = DiscoveryTrials.run(model, 100_000, 1);
    assertThat(trials.agreesWith(model)).isTrue();
    assertThat(trials.share(trials.discoveries()).mean())
        .isCloseTo(model.discovery(), within(0.006));
  }

  @Test
  void monteCarloNoticesAnotherProcess() {
    DiscoveryTrials trials = DiscoveryTrials.run(new DiscoveryModel(5, 2, 0.5), 100_000, 1);
    assertThat(trials.agreesWith(new DiscoveryModel(5, 2, 0.52))).isFalse();
  }
}
