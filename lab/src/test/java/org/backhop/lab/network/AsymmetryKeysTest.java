package org.backhop.lab.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.backhop.api.BadInputException;
import org.backhop.lab.input.Yaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AsymmetryKeysTest {
  private static Asymmetry model(String keys) {
    return AsymmetryKeys.read(Yaml.parse(keys, Path.of("s.yaml")));
  }

  @Test
  void everyModelReadsItsKeys() {
    assertThat(model("{model: probabilistic, probability: 30%}"))
        .isEqualTo(new Probabilistic(0.3, Probabilistic.Per.DIRECTION));
    assertThat(model("{model: probabilistic, probability: 0.7, per: link}"))
        .isEqualTo(new Probabilistic(0.7, Probabilistic.Per.LINK));
    assertThat(model("{model: noise, sources: 30}")).isEqualTo(new Noise(30, 0.02, 10));
    assertThat(model("{model: noise, sources: 5, power: 0.1, snr: 4dB}"))
        .isEqualTo(new Noise(5, 0.1, 4));
    assertThat(model("{model: diversity, diversity: 280m}")).isEqualTo(new Diversity(280, 40));
    assertThat(model("{model: two-power, low-fraction: 0.25, short-range: 125m}"))
        .isEqualTo(new TwoPower(0.25, 125.0));
    assertThat(model("{model: Random_Power}")).isEqualTo(new RandomPower(null));
    assertThat(model("{model: rodoplu-meng}")).isEqualTo(new RodopluMeng());
    assertThat(model("{model: srl, scenario: 4}")).isEqualTo(new SrlScenario(4));
    assertThat(model("{model: none}")).isSameAs(Asymmetry.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{model: twopower} | did you mean 'two-power'",
        "{model: noise, source: 3} | did you mean 'sources'",
        "{model: srl, scenario: 6} | from 1 to 5",
      })
  void aMistakeIsNamedWithItsLine(String line, String cause) {
    assertThatThrownBy(() -> model(line))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("s.yaml:1: ")
        .hasMessageContaining(cause);
  }
}
