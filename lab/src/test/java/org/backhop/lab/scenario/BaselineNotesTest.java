package org.backhop.lab.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.backhop.lab.input.Yaml;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineNotesTest {
  @ParameterizedTest
  @CsvSource({
    "ns3-aodv, '', 1",
    "ns3-aodv, 'TtlStart: 2', 1",
    "ns3-aodv, 'EnableHello: true', 0",
    "ns3-aodv, 'enablehello: false', 0",
    "ns3-olsr, '', 0"
  })
  void aRunSaysThatHellosAreOffUnlessTheUserChose(String protocol, String parameters, int notes) {
    String text =
        "duration: 1s\nnodes: {positions: [[0, 0], [9, 0]]}\nprotocol: %s\nparameters: {%s}";
    Scenario scenario =
        Scenario.of(Yaml.parse(text.formatted(protocol, parameters), Path.of("s.yaml")));
    assertThat(scenario.notes()).filteredOn(note -> note.contains("Hellos off")).hasSize(notes);
  }
}
