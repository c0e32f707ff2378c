package org.backhop.api.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.backhop.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"1.5", "1.5s", " 1.5 S ", "1500ms", "1500\u00a0MS", "1.5e6µs", "+.025 min"})
  void readsATimeHoweverItIsTyped(String text) {
    assertThat(Quantity.nanoseconds(text)).isEqualTo(1_500_000_000L);
  }

  @Test
  void convertsToTheFirstUnit() {
    assertThat(Quantity.SPEED.parse("36 km / h")).isCloseTo(10, within(1e-12));
    assertThat(Quantity.BIT_RATE.parse("5.5Mb/s")).isEqualTo(5.5e6);
    assertThat(Quantity.SIZE.parse("2 KiB")).isEqualTo(2048);
    assertThat(Quantity.FRACTION.parse("25%")).isEqualTo(0.25);
    assertThat(Quantity.POWER.parse("\u22129 dBm")).isEqualTo(-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5s | has a comma",
        "1,500 | has a comma",
        "1 500s | is not a time",
        "1.2.3 | is not a time",
        "NaN | is not a time",
        "1e999 | too large",
        "1e12 | too long",
        "10mss | did you mean 'ms'"
      })
  void refusesWhatIsAmbiguousOrWrong(String text, String message) {
    assertThatThrownBy(() -> Quantity.nanoseconds(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void doesNotGuessBetweenBitsAndBytes() {
    assertThatThrownBy(() -> Quantity.BIT_RATE.parse("2MB/s"))
        .hasMessageContaining("bits or bytes");
    assertThatThrownBy(() -> Quantity.SIZE.parse("2Mb")).hasMessageContaining("bits or bytes");
  }
}
