package org.backhop.lab.imports;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.backhop.api.Time.seconds;
import static org.backhop.lab.imports.Imported.assertAt;
import static org.backhop.lab.imports.Imported.position;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.backhop.api.BadInputException;
import org.backhop.contract.run.Outage;
import org.backhop.lab.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovementTest {
  private static final String NS2 =
      """
      # out of order, with a leg that interrupts another and a stop
      set god_ [God instance]
      $ns_ at 30 "$node_(4) setdest 0 0 0"
      $ns at 20.0 {$node_(4) setdest 50 400 10}; # turns
      $ns_\tat 10 "$node_(4) setdest 500 0 10"
      $ns_ at 5 "$god_ set-dist 4 9 1"
      $node_(4) set X_ -50; $node_(4) set Y_ 0
      set north 1e2
      $node_(9) set X_ 7
      $node_(9) set Y_ \\
          $north
      $ns_ at 40 "$node_(9) set X_ 8; $node_(9) off"
      $ns_ at 60 "$node_(9) on"
      """;

  private Imported files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new Imported(folder);
  }

  @Test
  void ns2LegsInterruptEachOtherInOrderOfTime() {
    Scenario scenario = files.movement(NS2);
    assertAt(scenario, 4, 10, -50, 0);
    assertAt(scenario, 4, 20, 50, 0);
    assertAt(scenario, 4, 25, 50, 50);
    assertAt(scenario, 4, 99, 50, 100);
    assertAt(scenario, 9, 39.9, 7, 100);
    assertAt(scenario, 9, 40, 8, 100);
    assertThat(scenario.plan().getNodes(1).getOutagesList())
        .containsExactly(
            Outage.newBuilder().setFromNs(seconds(40)).setUntilNs(seconds(60)).build());
    assertThat(scenario.notes()).isEmpty();
  }

  @Test
  void theScenarioCallsNodesByTheFilesNumbers() {
    files.write("moves", NS2);
    String nodes = "nodes: {movement: moves}\n";
    Scenario scenario =
        files.scenario(nodes + "radio: {one-way: [[4, 9]]}\ntraffic: {from: 9, to: 4}");
    assertThat(scenario.plan().getNodesCount()).isEqualTo(2);
    assertThat(scenario.plan().getFlows(0).getFrom()).isEqualTo(1);
    assertThat(scenario.plan().getRadio().getBlocked(0).getFrom()).isEqualTo(1);
    assertThatThrownBy(() -> files.scenario(nodes + "traffic: {from: 0, to: 4}"))
        .hasMessageContaining("no node 0; the nodes are 4 to 9, with gaps");
  }

  @Test
  void gzipUtf16AndWindowsLineEndsChangeNothing() throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(files.write("m.gz", "")))) {
      out.write(NS2.replace("\n", " \r\n").getBytes(UTF_16));
    }
    assertThat(files.scenario("nodes: {movement: m.gz}").plan())
        .isEqualTo(files.movement(NS2).plan());
  }

  @Test
  void bonnMotionHasALineForEachNodeInTwoOrThreeDimensions() {
    Scenario flat = files.movement("0.0 10 20 50.0 110 20 200 110 170\n\n0.0 5 5\n");
    assertAt(flat, 0, 25, 60, 20);
    assertAt(flat, 0, 100, 110, 70);
    assertAt(flat, 1, 25, 5, 5);
    Scenario tall = files.movement("0.0 10 20 3 50.0 110 20 3 200 110 170 3\n0.0 5 5 0\n");
    assertThat(tall.plan()).isEqualTo(flat.plan());
    assertThat(tall.notes()).singleElement().asString().contains("heights are left out");
  }

  @Test
  void bonnMotionsMarkOrTheScenarioSettlesWhatFitsBothWays() {
    String lines = "0 600 50 2 10 610 50 2 20 620 50 2\n0 600 500 2 10 610 500 2 20 620 500 2\n";
    Scenario marked = files.movement("#3D\n" + lines);
    assertAt(marked, 1, 15, 615, 500);
    assertThat(files.movement(lines, "columns: bonnmotion-3d").plan()).isEqualTo(marked.plan());
    assertAt(files.movement(lines, "columns: bonnmotion-2d"), 1, 2, 10, 610);
  }

  @Test
  void nodesAtRestFromTimeZeroAreBonnMotions() {
    String lines = "# time x y\n0.0 10 20\n0.0 30 40\n";
    files.write("still.movements", lines);
    Scenario named = files.scenario("nodes: {movement: still.movements}");
    assertAt(named, 1, 0, 30, 40);
    assertThat(named.notes()).isEmpty();
    assertThat(files.movement(lines).notes()).singleElement().asString().contains("as BonnMotion");
  }

  @Test
  void gloMoSimsShortFormHasNoTime() {
    assertAt(files.movement("0 (50 50)\n1(150, 50, 0)\n"), 1, 0, 150, 50);
  }

  @Test
  void theQuickReadingOfNumbersRoundsAsJavaDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String text = random.nextInt(2000) + "." + random.nextLong(1L << (1 + random.nextInt(50)));
      assertThat(new Place(Path.of("f"), 1).number(text)).isEqualTo(Double.parseDouble(text));
    }
  }

  /** The first line could not be parsed, so the refusal comes from the count alone. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$ns_ fly | $ns_ at 0.5 \"$node_(0) setdest 1 2 3\"",
        "0 ? | 0 1 2",
        "0 (?) | 0 1S (1, 2)",
        "id,time,x,y;?,0,0,0 | 0,1,2,3",
        "<fcd-export><?> | <vehicle id=\"a\"/>"
      })
  void aFileWithTooManyWaypointsIsRefusedBeforeItIsParsed(String start, String line) {
    Path file = files.write("long", start.replace(';', '\n') + "\n" + (line + "\n").repeat(101));
    Scope scope = new Scope(seconds(1), 9, 9, 100);
    assertThatThrownBy(() -> Movement.read(List.of(file), scope, Reading.byContent(List.of())))
        .hasMessageContaining("passes the limit of 100 waypoints");
  }

  @Test
  void whatFollowsTheRunDoesNotCountAgainstTheLimit() {
    String late = "$ns_ at 1.0 \"$node_(0) setdest 1 2 3\"\n$ns_ at 0 \"$god_ set-dist 0 1 1\"\n";
    List<Path> file = List.of(files.write("long", late.repeat(101)));
    assertThat(
            Movement.read(file, new Scope(seconds(1), 9, 9, 100), Reading.byContent(List.of()))
                .nodes())
        .hasSize(1);
  }

  @Test
  void aGloMoSimLineSaysWhenTheNodeArrives() {
    files.write("nodes.input", "# placement\n1 0 (0, 0, 0)\n2 0S (9.5,9.5)\n");
    files.write("mobility.in", "1 0 (5, 5)\n1 1M (100, 50, 0)\n1 20000 ms (100, 0, 0) # first\n");
    Scenario scenario = files.scenario("nodes: {movement: [mobility.in, nodes.input]}");
    assertAt(scenario, 1, 10, 50, 0);
    assertAt(scenario, 1, 40, 100, 25);
    assertAt(scenario, 2, 40, 9.5, 9.5);
  }

  @Test
  void aGloMoSimTraceCanMoveNodesThatTheScenarioPlaces() {
    files.write("mobility.in", "1 10S (100, 50, 0)\n");
    Scenario moved = files.scenario("nodes: {count: 3, area: [9, 9], movement: mobility.in}");
    Scenario placed = files.scenario("nodes: {count: 3, area: [9, 9]}");
    assertThat(moved.plan().getNodes(2)).isEqualTo(placed.plan().getNodes(2));
    assertThat(position(moved, 1, 0)).isEqualTo(position(placed, 1, 0));
    assertAt(moved, 1, 10, 100, 50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "$node_(0) set X_ 12,5 | has a comma",
        "$node_(0) set X_ NaN | not a number",
        "$node_(0) set X_ [exec touch made] | nothing in a file is",
        "for {set i 0} {$i < 3} {incr i} {} | nothing in a file is",
        "$ns_ at 1 \"$node_(0) setdest 1 2\" | x, y and a speed",
        "$ns_ at 1 \"$node_(0) setdest 1 2 -3\" | negative",
        "$ns_ at -1 \"$node_(0) setdest 1 2 3\" | a time must be",
        "$ns_ at 500ms \"$node_(0) setdest 1 2 3\" | not a number",
        "$ns_ at 1 \"$node_(0) setdest 1 2 | cut short",
        "$ns_ at 999 \"$node_(0) fly\" | not movement",
        "$node_(0) random-motion 1 | not movement",
        "$node_(0) set X_ 1; $base(0) set X_ 2 | one name",
        "$god_ set-dist 0 1 1 | places no node",
        "<routes/> | the only XML",
        "<fcd-export><timestep time=\"0\"/></fcd-export> | no vehicle",
        "0.0 1 2 5.0 3 | 5 numbers",
        "0.0 1,5 2,5 | nodes.columns",
        "0 600 50 2 10 610 50 2 20 620 50 2 | bonnmotion-2d, or bonnmotion-3d",
        "0.0 1 2 0.0 3 4 | two places",
        "12.5 100 200 0 | DisasterArea",
        "0 0 (20,5, 30) | could mark decimals",
        "0 5X (20, 30) | none of the units",
        "0 5S (20, 30) | no place to start",
      })
  void aLineThatCannotBeUnderstoodIsNamed(String line, String cause) {
    assertThatThrownBy(() -> files.movement("# first\n" + line + "\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("moves:2: ")
        .hasMessageContaining(cause);
  }

  @Test
  void anEmptyFileAndOneOverTheLimitsAreRefused() {
    assertThatThrownBy(() -> files.movement("# nothing\n")).hasMessageContaining("no movement");
    List<Path> three = List.of(files.write("three", "0 1 1\n0 2 2\n0 3 3\n"));
    assertThatThrownBy(
            () -> Movement.read(three, new Scope(1, 2, 1, 9), Reading.byContent(List.of())))
        .hasMessageContaining("three:3: the file passes the limit of 2 nodes");
  }
}
