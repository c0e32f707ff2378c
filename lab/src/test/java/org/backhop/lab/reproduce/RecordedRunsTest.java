package org.backhop.lab.reproduce;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.backhop.api.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Verdicts by the rows of a paper's file alone. Its plan has four points with three seeds each. */
class RecordedRunsTest {
  private static final String SCENARIO = "{duration: 9s, nodes: {movement: places.txt}}";

  @TempDir private Path folder;

  @BeforeEach
  void writeAPaper() throws IOException {
    Files.writeString(folder.resolve("s.yaml"), SCENARIO);
    Files.writeString(folder.resolve("places.txt"), "0 0\n");
    Files.writeString(
        folder.resolve("e.yaml"),
        "{scenario: s.yaml, vary: {protocol: [aodv, abp], radio.range: [1m, 2m, 3m]}, seeds: 50}");
    check("points: each, about: 10");
  }

  private void check(String keys) throws IOException {
    Files.writeString(
        folder.resolve(Paper.FILE),
        """
        title: T
        sources:
          runs:
            experiment: e.yaml
            plan: {keep: {radio.range: [1m, 2m]}, seeds: 3}
            cpu-per-run: 9.3s
            figures: [{name: f, caption: C., metric: m, label: M}]
        claims:
          T1: {says: "a | <b>", checks: [{what: w, in: runs, metric: m, %s}]}
        """
            .formatted(keys));
  }

  private Paper paper() {
    return new Paper(folder, false);
  }

  private Reproduction reproduction() {
    return new Reproduction(List.of(paper()), List.of());
  }

  private Claim.Judged judged() {
    return paper().claims().get(0).judge();
  }

  /** Gives a point's seeds these values of the metric, of which "" leaves it out. */
  private void record(String protocol, String range, String... values) throws IOException {
    Paper paper = paper();
    for (int i = 0; i < values.length; i++) {
      String metric = values[i].isEmpty() ? "" : ", m: " + values[i];
      paper
          .table()
          .add(
              paper
                  .simulated()
                  .get(0)
                  .key(Map.of("protocol", protocol, "radio.range", range), i + 1),
              "e, " + protocol + " " + range,
              JsonParser.parseString("{fingerprint: f00d" + metric + "}").getAsJsonObject());
    }
    paper.table().record();
  }

  private void recordAllButOnePoint() throws IOException {
    record("aodv", "1m", "10", "10", "10");
    record("aodv", "2m", "10", "10", "10");
    record("abp", "1m", "10", "10", "10");
  }

  private void recordAll() throws IOException {
    recordAllButOnePoint();
    record("abp", "2m", "10", "10", "10");
  }

  @ParameterizedTest
  @CsvSource({"mean", "each", "peak", "trough"})
  void oneMissingRunLeavesAClaimUnfinished(String way) throws IOException {
    check("about: 10, points: " + way);
    recordAllButOnePoint();
    record("abp", "2m", "10", "10");

    assertThat(judged().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(judged().label()).isEqualTo("unfinished, 11 of 12 runs");
    assertThat(JudgedPaper.summary(reproduction().judge()))
        .contains("0 reproduced", "1 unfinished", "10 s of CPU time");
    assertThat(reproduction().missing().experiments())
        .singleElement()
        .satisfies(one -> assertThat(one.seeds()).containsExactly(3))
        .satisfies(one -> assertThat(one.points()).hasSize(1));

    record("abp", "2m", "10", "10", "10");
    assertThat(judged().label()).isEqualTo("reproduced");
  }

  @Test
  void aComparisonWaitsForItsOtherSide() throws IOException {
    check("at: {protocol: aodv}, less: {protocol: abp}, points: each, at-most: 1");
    recordAllButOnePoint();
    record("abp", "2m", "10", "10");
    assertThat(judged().standing()).isEqualTo(Standing.UNFINISHED);
  }

  @Test
  void onlyAFinishedPointOrABrokenBoundDiffersEarly() throws IOException {
    record("aodv", "1m", "99", "99");
    assertThat(judged().standing()).isEqualTo(Standing.UNFINISHED);
    check("points: each, greatest: true, at-most: 10");
    assertThat(judged().label()).isEqualTo("differs, 2 of 12 runs");

    check("points: each, about: 10");
    record("aodv", "1m", "99", "99", "99");
    assertThat(judged().label()).isEqualTo("differs, 3 of 12 runs");
  }

  @Test
  void aFittedClaimIsCountedApartAndCanStillDiffer() throws IOException {
    recordAll();
    check("about: 10, fitted: true");
    assertThat(JudgedPaper.summary(reproduction().judge())).contains("0 reproduced, 1 fitted");
    check("about: 20, fitted: true");
    assertThat(judged().standing()).isEqualTo(Standing.DIFFERS);
  }

  @Test
  void aMeanOverOneKeyStillJudgesEachValueOfAnother() throws IOException {
    recordAllButOnePoint();
    record("abp", "2m", "18", "18", "18");
    check("about: 10, points: mean");
    assertThat(judged().verdict()).isEqualTo(Verdict.REPRODUCED);
    check("about: 10, points: each, mean-over: radio.range");
    assertThat(judged().findings().get(0).cells())
        .containsExactly("w (worst of 2, at protocol abp)", "about 10 (±2.5)", "14", "differs");
  }

  @Test
  void aCounterThatIsLeftOutIsZeroAndAnUndefinedValueIsNoSample() throws IOException {
    check("at: {protocol: aodv, radio.range: 1m}, about: 10");
    record("aodv", "1m", "9", "", "null");
    assertThat(judged().findings().get(0).ours().mean()).isEqualTo(4.5);
    record("aodv", "1m", "", "", "");
    assertThat(judged().label()).isEqualTo("inconclusive");
  }

  @Test
  void rowsOfAChangedScenarioAreNotUsedAndGiveWayToNewOnes() throws IOException {
    recordAll();
    Files.writeString(folder.resolve("s.yaml"), "nodes: {movement: places.txt} # x\nduration: 9s");
    assertThat(judged().label()).isEqualTo("reproduced");

    Files.writeString(folder.resolve("places.txt"), "0 1\n");
    assertThat(judged().label()).isEqualTo("unfinished, 0 of 12 runs");
    assertThat(reproduction().notes()).singleElement().asString().contains("12 runs not used");

    recordAll();
    assertThat(paper().outdated()).isEmpty();
    Files.writeString(folder.resolve("s.yaml"), SCENARIO.replace("9s", "8s"));
    assertThat(paper().outdated()).hasSize(12);
  }

  @Test
  void aRowWithoutAMetricThatIsNeededIsARunToDo() throws IOException {
    recordAll();
    check("less: {metric: (m + n) / m}, about: 10");
    assertThat(judged().label()).isEqualTo("unfinished, 0 of 12 runs");
  }

  @Test
  void drawsEveryProtocolBeforeAnyTwice() throws IOException {
    recordAll();
    for (int seed = 0; seed < 10; seed++) {
      assertThat(reproduction().recorded(2, new Random(seed)).experiments())
          .flatMap(experiment -> experiment.points())
          .map(point -> point.settings().get("protocol"))
          .containsExactlyInAnyOrder("aodv", "abp");
    }
  }

  @Test
  void readsTheFileAsASpreadsheetSavesIt() throws IOException {
    recordAll();
    Path file = folder.resolve(RunTable.FILE);
    String text = Files.readString(file);
    Files.writeString(
        file, text.replace("f00d", "\"f00d\"").replace("\n", "\r\n") + ",,,\r\n", UTF_16);
    assertThat(RunCsv.write(paper().table().recorded())).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          point,seed   | point;seed      | :1: the first line must begin
          ,10,         | ,"10,5",        | :2: m must be a number
          ,10,         | ,               | :2: there are 11 cells for 12 columns
          f00d         | 1.2E+15         | :2: fingerprint must be a hash
          ,2,(.*),10,  | ,1,$1,11,       | :3: an earlier line has other figures
          """)
  void namesTheLineThatIsDamaged(String good, String bad, String message) throws IOException {
    recordAll();
    Path file = folder.resolve(RunTable.FILE);
    Files.writeString(file, Files.readString(file).replaceFirst(good, bad));
    assertThatThrownBy(this::paper)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(RunTable.FILE + message);
  }

  @Test
  void aPageKeepsItsOwnTextAndShowsTheBand() throws IOException {
    recordAll();
    Path page = folder.resolve("out.md");
    Files.writeString(
        page, "Before\n" + ValidationPages.BEGIN + "old" + ValidationPages.END + "\nAfter");

    new ValidationPages(page).write(reproduction().judge());

    assertThat(page)
        .content()
        .startsWith("Before\n")
        .endsWith("\nAfter")
        .contains("| a \\| \\<b\\> | reproduced |")
        .doesNotContain("old");
    assertThat(folder.resolve("out").resolve(folder.getFileName() + "-runs-f.svg"))
        .content()
        .contains("agrees with the paper", "fill=\"#bfdcec\"");
  }
}
