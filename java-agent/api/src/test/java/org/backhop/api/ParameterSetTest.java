package org.backhop.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterSetTest {
  private static final Parameter<Long> HOP_TIME =
      Parameter.interval("hop-time", Time.millis(40), "");
  private static final Parameter<Integer> DIAMETER =
      Parameter.integer("diameter", 35, 1, 255, "hops", "");
  private static final Parameter<Long> CROSSING =
      Parameter.time("crossing", 0, "")
          .derived("hop-time * diameter", values -> values.get(HOP_TIME) * values.get(DIAMETER));
  private static final ParameterSet SET = ParameterSet.of(HOP_TIME, DIAMETER, CROSSING);

  @Test
  void aDerivedDefaultFollowsItsInputsUnlessItIsGiven() {
    assertThat(CROSSING.format(SET.defaults())).isEqualTo("1.4s");
    assertThat(CROSSING.format(SET.resolve(Map.of("diameter", "10")))).isEqualTo("400ms");
    assertThat(CROSSING.format(SET.resolve(Map.of("diameter", "10", "crossing", "2"))))
        .isEqualTo("2s");
  }

  @Test
  void aVariantsDefaultIsReadThroughTheOriginalConstant() {
    Parameters values =
        SET.and(DIAMETER.withDefault(2), Parameters.UNICAST.withDefault(UnicastMode.BEST_EFFORT))
            .defaults();

    assertThat(values.get(CROSSING)).isEqualTo(Time.millis(80));
    assertThat(values.get(Parameters.UNICAST)).isEqualTo(UnicastMode.BEST_EFFORT);
  }

  @Test
  void takesTheSpecificationsSpelling() {
    assertThat(SET.resolve(Map.of("HOP_TIME", "1 ms")).get(HOP_TIME)).isEqualTo(Time.millis(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "daimeter | 3 | did you mean 'diameter'",
        "diameter | 0 | parameter diameter: must be from 1 to 255, not 0",
        "diameter | 2.5 | not a whole number",
        "hop-time | 0 | must be more than zero",
        "unicast | best-efort | did you mean 'best-effort'"
      })
  void namesTheCauseOfABadSetting(String name, String value, String message) {
    assertThatThrownBy(() -> SET.resolve(Map.of(name, value)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesOneParameterUnderTwoSpellings() {
    assertThatThrownBy(() -> SET.resolve(Map.of("hop-time", "1", "HOP_TIME", "2")))
        .hasMessageContaining("given twice");
  }

  @Test
  void asPublishedTurnsOffEachDepartureThatTheUserDidNotSet() {
    Parameter<Integer> tries = Parameter.integer("tries", 3, 1, 9, "", "").asPublished(1);
    Parameter<Boolean> paced = Parameter.flag("paced", true, "").asPublished(false);
    ParameterSet set = ParameterSet.of(tries, paced);
    assertThat(set.defaults().departures()).containsExactly("tries", "paced");
    assertThat(set.resolve(Map.of("tries", "1")).departures()).containsExactly("paced");

    Parameters published = set.resolve(Map.of("as-published", "true"));
    assertThat(published.get(tries)).isEqualTo(1);
    assertThat(published.departures()).isEmpty();
    assertThat(set.resolve(Map.of("as-published", "true", "tries", "2")).departures())
        .containsExactly("tries");
  }
}
