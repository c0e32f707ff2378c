package org.backhop.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
  private static final List<String> VALID =
      List.of(
          "abp",
          "abp-srl",
          "aodv",
          "aodv-bra",
          "seed",
          "m",
          "--jobs",
          "ns3-olsr",
          "ns3-dsr",
          "ns2-dsr");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "sede | 'seed'",
        "AODV_BAR | 'aodv-bra'",
        "olsr | 'ns3-olsr'",
        "dsr | 'ns3-dsr' or 'ns2-dsr'",
        "--job | '--jobs'"
      })
  void suggestsWhatIsNearOrContainsTheWord(String typed, String suggestion) {
    assertThat(Spelling.unknown("name", typed, VALID))
        .isEqualTo("unknown name '" + typed + "'; did you mean " + suggestion + "?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"energy", "dsdv", "x", "--json", "inet-olsr", ""})
  void otherwiseListsTheChoices(String typed) {
    assertThat(Spelling.unknown("name", typed, VALID))
        .isEqualTo("unknown name '" + typed + "' (valid: " + String.join(", ", VALID) + ")");
  }
}
