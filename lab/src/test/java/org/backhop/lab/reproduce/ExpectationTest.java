package org.backhop.lab.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.stats.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectationTest {
  private static Expectation read(String yaml) {
    return Expectation.read(Yaml.parse("{" + yaml + "}", Path.of("claims.yaml")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          about: 80%             | 0.84  | 0.04  | REPRODUCED
          about: 80%             | 0.80  | 0.06  | INCONCLUSIVE
          about: 80%             | 0.86  | 0.02  | INCONCLUSIVE
          about: 80%             | 0.88  | 0.02  | DIFFERS
          about: 7%              | 0.10  | 0.005 | DIFFERS
          about: 10%             | 0.15  | 0     | REPRODUCED
          about: 20000           | 24000 | 4000  | REPRODUCED
          about: 20000           | 14000 | 500   | DIFFERS
          about: 0%, within: 5%  | -0.04 | 0.01  | REPRODUCED
          between: [25%, 35%]    | 0.39  | 0     | REPRODUCED
          at-least: 80%          | 0.95  | 0.15  | REPRODUCED
          at-least: 80%          | 0.70  | 0.02  | DIFFERS
          at-most: 5, within: 0  | 5     | 0     | REPRODUCED
          at-most: 5, within: 0  | 5.001 | 0     | DIFFERS
          above: 0               | 2     | 1.9   | REPRODUCED
          above: 0               | 2     | 2.1   | INCONCLUSIVE
          above: 0               | 0     | 0     | DIFFERS
          below: 0               | 2     | 1     | DIFFERS
          """)
  void judgesByTheInterval(String published, double mean, double margin, Verdict verdict) {
    Estimate ours = new Estimate(mean, mean - margin, mean + margin, 5);
    assertThat(read(published).judge(ours)).isEqualTo(verdict);
  }

  @Test
  void oneSeedOrNoneDecidesNothing() {
    assertThat(read("about: 5").judge(Estimate.of(5))).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(read("about: 5").judge(Estimate.NONE)).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void refusesWhatHasNoMeaning() {
    assertThatThrownBy(() -> read("within: 1")).hasMessageContaining("needs one of about");
    assertThatThrownBy(() -> read("above: 0, within: 1")).hasMessageContaining("no tolerance");
    assertThatThrownBy(() -> read("between: [2, 1]")).hasMessageContaining("[low, high]");
  }
}
