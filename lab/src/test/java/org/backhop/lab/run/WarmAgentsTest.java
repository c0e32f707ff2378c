package org.backhop.lab.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.scenario.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarmAgentsTest {
  @ParameterizedTest
  @CsvSource({
    "10, 10s, cbr, 2, true",
    "50, 60s, cbr, 20, false",
    "3, 60s, tcp, 1, false",
    "100, 500s, cbr, 1, false"
  })
  void onlyShortRunsLeaveTheSimulatorsProcess(
      int nodes, String duration, String type, int flows, boolean warm) {
    String text =
        "{duration: %s, nodes: {count: %d, area: [500m, 500m]}, traffic: [{type: %s, flows: %d}]}"
            .formatted(duration, nodes, type, flows);
    assertThat(WarmAgents.suit(Scenario.of(Yaml.parse(text, Path.of("a.yaml"))).plan()))
        .isEqualTo(warm);
  }
}
