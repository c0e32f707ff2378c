package org.backhop.lab.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.backhop.lab.imports.Imported.assertAt;
import static org.backhop.lab.imports.Imported.outages;

import java.nio.file.Path;
import org.backhop.lab.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SumoTest {
  private static final String FCD =
      """

      <?xml version="1.0" encoding="UTF-8"?>
      <!-- <fcd-output value="trace.xml"/> -->
      <fcd-export xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
        <timestep time="0.00"><vehicle id="bus" x="0" y="5" speed="0" lane="a#1"/></timestep>
        <timestep time="10.00">
          <vehicle id="bus" x="100" y="5" speed="10"/>
          <vehicle y="7" x="7" id="car.0"/>
        </timestep>
        <timestep time="20.00"><vehicle id="bus" x="200" y="5"/></timestep>
        <timestep time="30.00"><vehicle id="car.0" x="70" y="7"/></timestep>
        <timestep time="40.00"><person id="bus" x="1" y="1"/></timestep>
      </fcd-export>
      """;

  private static final String EXPORT =
      """
      $node_(0) set X_ 0.0
      $node_(0) set Y_ 0.0
      $ns_ at 0.0 "$node_(0) setdest 0.0 0.0 0.00"
      $ns_ at 1.0 "$node_(0) setdest 2.0 0.0 2.00"
      $node_(1) set X_ 200.0
      $node_(1) set Y_ 9.0
      $ns_ at 60.0 "$node_(1) setdest 200.0 9.0 0.00"
      $ns_ at 200.0 "$node_(1) setdest 202.0 9.0 2.00"
      """;

  private Imported files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new Imported(folder);
  }

  @Test
  void vehiclesAreOffWhileTheStepsLackThem() {
    Scenario scenario = files.movement(FCD);
    assertAt(scenario, 0, 15, 150, 5);
    assertThat(outages(scenario, 0)).containsExactly("30-100");
    assertThat(outages(scenario, 1)).containsExactly("0-10", "20-30", "40-100");
    assertThat(outages(scenario, 2)).containsExactly("0-40");
    assertThat(scenario.notes().toString())
        .contains("0 is 'bus', 1 is 'car.0', 2 is 'person bus'", "the file ends at 40s");
    assertThat(outages(files.movement(FCD, "off-outside-trips: false"), 1)).isEmpty();
  }

  @Test
  void idsThatAreAllNumbersAreKept() {
    String numbered = FCD.replaceAll("<person[^>]*>", "").replace("bus", "8").replace("car.0", "3");
    Scenario scenario = files.movement(numbered);
    assertAt(scenario, 3, 10, 7, 7);
    assertThat(scenario.notes()).isEmpty();
  }

  @Test
  void theNs2ExportKeepsVehiclesOnWithANoteUnlessTheScenarioSays() {
    Scenario asInNs2 = files.movement(EXPORT);
    assertThat(outages(asInNs2, 1)).isEmpty();
    assertThat(asInNs2.notes())
        .singleElement()
        .asString()
        .contains("moves:7: node 1", "nodes.off-outside-trips");
    Scenario off = files.movement(EXPORT, "off-outside-trips: true");
    assertThat(outages(off, 0)).containsExactly("2-100");
    assertThat(outages(off, 1)).containsExactly("0-60");
    assertThat(off.notes()).isEmpty();
    assertThat(files.movement(EXPORT, "off-outside-trips: false").notes()).isEmpty();
  }

  @Test
  void degreesACutFileAndALateStartAreRefused() {
    assertRefused(
        FCD.replace("output value=\"trace.xml", "output.geo value=\"true"),
        "moves:3: the positions are degrees");
    assertRefused(FCD.replaceAll("([xy])=\"", "$1=\"48.00"), "the positions are degrees");
    assertRefused(FCD.substring(0, FCD.indexOf("x=\"200")), "the XML is broken or cut short");
    assertRefused(FCD.replace(" y=\"7\" x", " x"), "moves:8: <vehicle> has no y");
    assertRefused(FCD.replace("time=\"", "time=\"7:00:"), "the first trip begins at");
  }

  @Test
  void anEntityNeverReadsAnotherFile() {
    Path other = files.write("other", "<vehicle id=\"a\" x=\"1\" y=\"1\"/>");
    assertRefused(
        "<!DOCTYPE f [<!ENTITY e SYSTEM \"%s\">]><fcd-export><timestep time=\"0\">&e;</timestep></fcd-export>"
            .formatted(other.toUri()),
        "moves:1: ");
  }

  private void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> files.movement(text)).hasMessageContaining(cause);
  }
}
