package org.backhop.lab.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.backhop.lab.imports.Imported.assertAt;
import static org.backhop.lab.imports.Imported.outages;

import java.nio.file.Path;
import org.backhop.api.BadInputException;
import org.backhop.lab.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables here a tilde ends a line. */
class PositionTableTest {
  private Imported files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new Imported(folder);
  }

  private Scenario read(String table, String keys) {
    return files.movement(table.replace('~', '\n'), keys == null ? "" : keys);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "id,x,y~1,0,0~4,1200.5,30 |",
        "Y, Node , X~30, 4, 1200.5~0, 1, 0~,,~ |",
        "Survey of x and y, 2024~~ID;X;Y~1;0;0~4;1200,5;30 |",
        "2 nodes (field test)~id\tx\ty~1\t0\t0~4\t1200,50\t30,0 |",
        "sep=;~node;x;y;~1;0;0;~4;1.200,5;30; |",
        "id;x;y~1;0;0~4;1 200,5;30 |",
        "\"node_id\",\"pos_x\",\"pos_y\"~\"1\",\"0\",\"0\"~\"4\",\"1,200.5\",\"30\" |",
        "id,x,y~1,0,0~4,\"1200,5\",30 |",
        "# id x y~1.0e+00 0 0~# the sink~4.0   1.2005e3 30 |",
        "#,x,y~1,0,0~4,1200.5,30 |",
        "id  x (km)  y [cm]~1 0 0~4 1.2005 3000 |",
        "id,x_m,y_m,name~1,0,0,\"hill,~north\"~4,1200.5m,30 |",
        "id,x,y~1,0,0~y,x,id~30,1200.5,4 |",
        "1 0 0~4 1200.5 30 | columns: [id, x, y]",
        "Knoten;Ost;Nord;Akku~1;0;0;9~4;1200,5;30;8 | columns: [node, x, y, other]",
        "id;x;y~1;0;0~4;1.200,500;30,000 | decimal-mark: comma",
      })
  void aTableReadsTheSameHoweverItIsSaved(String table, String keys) {
    Scenario scenario = read(table, keys);
    assertThat(scenario.plan().getNodesCount()).isEqualTo(2);
    assertAt(scenario, 1, 0, 0, 0);
    assertAt(scenario, 4, 0, 1200.5, 30);
  }

  @Test
  void theScenarioSaysWhetherACommaMarksThousands() {
    String table = "id;x;y~0;800;0~1;1,200;0";
    assertAt(read(table, "decimal-mark: point"), 1, 0, 1200, 0);
    assertAt(read(table, "decimal-mark: comma"), 1, 0, 1.2, 0);
    assertAt(read("id;x;y~0;800,125;1,200", ""), 0, 0, 800.125, 1.2);
  }

  @Test
  void rowsWithoutIdsCountFromZeroAndNamesInTheOrderOfTheFile() {
    Scenario rows = read("0 0 1.5~400 0 1.5", "columns: [x, y, z]");
    assertAt(rows, 1, 0, 400, 0);
    assertThat(rows.notes()).singleElement().asString().contains("heights are left out");
    Scenario names = read("node,x,y,role~sink,5,5,a~hill,7,7,b", "");
    assertAt(names, 1, 0, 7, 7);
    assertThat(names.notes().toString()).contains("0 is 'sink', 1 is 'hill'", "left out: 'role'");
  }

  @Test
  void timedRowsInAnyOrderAreWaypoints() {
    String table = "Time (min);Node;X;Y~1;0;60;0~0;0;0;0~0,5;1;9;9~1;1;9;39~0;2;5;5";
    Scenario scenario = read(table, "");
    assertAt(scenario, 0, 15, 15, 0);
    assertAt(scenario, 1, 10, 9, 9);
    assertAt(scenario, 1, 45, 9, 24);
    assertThat(scenario.notes())
        .singleElement()
        .asString()
        .contains("node 1 is on", "begins at 30s");
    assertThat(outages(scenario, 1)).isEmpty();
    assertThat(outages(read(table, "off-outside-trips: true"), 1)).containsExactly("0-30");
    assertAt(read("t,id,x,y~0:00:00,0,0,0~0:01:20,0,80,0", ""), 0, 50, 50, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "0 0 1.5~400 0 1.5 | | 1 | [x, y, z], [id, x, y] or bonnmotion-2d",
        "1 0 0~2 100 0 | | 1 | set nodes.columns",
        "0 0 5 5~0 1 9 9 | | 1 | [time, id, x, y]",
        "0 0 5 5 1 1~1 0 9 9 1 1 | | 1 | each row has 6 numbers",
        "1,0,0~2,100,0 | | 1 | nodes.columns: [id, x, y]",
        "a,b,c~1,0,0 | | 1 | no header that names x and y",
        "Knoten,x,y~1,0,0 | | 1 | 'Knoten' may or may not be it",
        "id,node,x,y~0,1,0,0 | | 1 | two columns could be the id",
        "time,x,y~0,0,0 | | 1 | needs a column id",
        "id,lat,lon~0,52.1,4.3 | | 1 | degrees",
        "id,x (ft),y (ft)~0,1,1 | | 1 | unknown unit 'ft'",
        "id,x,y | | 1 | no rows",
        "id,x,y~0,1,5,2,5 | | 2 | decimal commas",
        "id,x,y~0,,2 | | 2 | has no x",
        "id x y z~0 1 2 | | 2 | a cell is missing",
        "id,x,y~0,NaN,2 | | 2 | is not a length",
        "x,y~0,1~#DIV/0!,2 | | 3 | a spreadsheet's error",
        "id,x,y,name~0,1,2,\"hill~1,3,4,b | | 2 | never closed",
        "id,x,y~-1,1,2 | | 2 | at least 0",
        "id,x,y~0,1,2~Total,1,2 | | 3 | all numbers or all names",
        "id,when,x,y~0,0,1,2~0,5,3,4 | | 3 | a column called time",
        "id;x;y~0;800;0~1;1,200;0 | | 3 | nodes.decimal-mark",
        "id;x;y~0;800;0~1;1.200;0 | | 3 | nodes.decimal-mark",
        "id;x;y~0;8,5;0~1;1.200;0 | | 3 | nodes.decimal-mark",
        "id;x;y~0;8,5;0 | decimal-mark: point | 2 | nodes.decimal-mark",
        "1 0 0 0~2 0 0 | columns: [id, x, y] | 1 | names 3 columns",
        "$node_(0) set X_ 1 | columns: [x, y] | 1 | leave nodes.columns out",
      })
  void whatIsInDoubtIsRefusedWithItsLine(String table, String keys, int line, String cause) {
    assertThatThrownBy(() -> read(table, keys))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("moves:" + line + ": ")
        .hasMessageContaining(cause);
  }
}
