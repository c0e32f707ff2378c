package org.backhop.lab.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.backhop.api.BadInputException;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.check.Finding.Verdict;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.run.MockRunner;
import org.backhop.lab.sweep.MockSweeps;
import org.backhop.lab.sweep.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class FindingTest {
  private static final String EXPERIMENT = "vary: {protocol: [aodv]}\nseeds: 2";

  @TempDir Path folder;
  private Baseline baseline;

  @BeforeEach
  void acceptFourOfFour() throws IOException {
    String json = Baseline.of(results(EXPERIMENT, MockRunner.outcome(4))).toJson();
    baseline = Baseline.read(Files.writeString(folder.resolve("baseline.json"), json));
  }

  private Results results(String experiment, RunOutcome.Builder outcome) throws IOException {
    MockSweeps sweeps = new MockSweeps(Files.createTempDirectory(folder, "sweep"));
    sweeps.runner.answer(outcome.build());
    return sweeps.run(experiment);
  }

  private Finding check(RunOutcome.Builder outcome, Comparison comparison) throws IOException {
    return Finding.all(results(EXPERIMENT, outcome), baseline, comparison).get(0);
  }

  private static ByMetrics within(String tolerances) {
    return new ByMetrics(Yaml.parse(tolerances, Path.of("e.yaml")));
  }

  @Test
  void byFingerprintAnyChangeShows() throws IOException {
    assertThat(check(MockRunner.outcome(4), new ByFingerprint()).verdict()).isEqualTo(Verdict.SAME);
    assertThat(check(MockRunner.outcome(4).setFingerprint("x"), new ByFingerprint()).lines())
        .startsWith("seed 1: fingerprint f4 -> x");
    assertThat(check(MockRunner.outcome(3).setFingerprint("f4"), new ByFingerprint()).lines())
        .startsWith("seed 1: fingerprint unchanged", "  delivery_ratio: 1 -> 0.75 (-0.25, -25%)")
        .contains("  fates.no_route: 0 -> 1 (+1)")
        .anyMatch(line -> line.endsWith("s.yaml --set protocol=aodv --seed 2"));
  }

  @Test
  void keysThatAnEarlierReleaseLackedAreNoChange() throws IOException {
    Path released = Path.of("src/test/resources/formats/baseline-1.json");
    Set<String> known = Baseline.read(released).runs().get(0).values().keySet();
    RunOutcome.Builder today = MockRunner.outcome(4).addBusyNs(1000);
    today.getAgentBuilder().addDepartures("one");
    baseline = Baseline.of(results(EXPERIMENT, today));
    assertThat(baseline.runs()).allMatch(run -> run.values().keySet().retainAll(known));
    assertThat(check(today, new ByFingerprint()).lines()).isEmpty();
    assertThat(check(today, new ByMetrics(Yaml.parse("", folder))).lines()).isEmpty();
    assertThat(check(today, within("{channel_busy: 0}")).lines())
        .anyMatch(line -> line.contains("the baseline has no channel_busy"));
  }

  @Test
  void aNumberThatBecameTextInTheBaselineIsNotPassedOver() throws IOException {
    baseline.runs().get(0).values().addProperty("delivered", "n/a");
    assertThat(check(MockRunner.outcome(4), new ByFingerprint()).lines())
        .contains("  delivered: undefined -> 4");
  }

  @Test
  void byMetricsOnlyAMoveBeyondItsToleranceShows() throws IOException {
    RunOutcome.Builder worse = MockRunner.outcome(3);
    assertThat(check(worse, within("{delivery_ratio: 0.25, delivered: 25%}")).lines()).isEmpty();
    assertThat(check(worse, within("{delivered: 24%}")).lines())
        .startsWith(
            "delivered: 4 -> 3 (-1, -25%), beyond 24%",
            "  paired 95% interval over 2 seeds: -1 to -1");
  }

  @Test
  void aMetricThatBecomesUndefinedHasMoved() throws IOException {
    assertThat(check(MockRunner.outcome(0), within("{mean_delay_s: 5ms}")).lines())
        .startsWith("mean_delay_s: 0 -> undefined, beyond 5ms");
  }

  @Test
  void aMisspeltMetricIsRefused() throws IOException {
    List<String> metrics = results(EXPERIMENT, MockRunner.outcome(4)).metrics();
    assertThatThrownBy(() -> within("{delivery: 1}").requireAmong(metrics))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("e.yaml:1: delivery: unknown metric 'delivery'");
  }

  @Test
  void runsThatOnlyOneSideHasFail() throws IOException {
    Results others = results("vary: {protocol: [abp]}", MockRunner.outcome(4));
    assertThat(Finding.all(others, baseline, new ByFingerprint()))
        .extracting(finding -> finding.point() + " " + finding.lines().get(0))
        .containsExactly(
            "protocol=abp is not in the baseline",
            "protocol=aodv is in the baseline, but no longer in the experiment");
    Results fewer = results("vary: {protocol: [aodv]}", MockRunner.outcome(4));
    assertThat(Finding.all(fewer, baseline, new ByFingerprint()).get(0).lines())
        .containsExactly("has the seeds [1], but the baseline has [1, 2]");
  }

  @Test
  void namesCausesOutsideTheProtocol() throws IOException {
    Results results =
        results(
            EXPERIMENT + "\nset: {radio.queue: 9}", MockRunner.outcome(3).setSimulator("mock-2"));
    assertThat(Finding.all(results, baseline, new ByFingerprint()).get(0).lines())
        .endsWith(
            "the scenario, or a file that it names, is not what the baseline was made from",
            "the baseline is from mock-1, and this is mock-2");
  }

  @Test
  void junitXmlKeepsTextAsText() throws Exception {
    String odd = "<a href=\"x\">&]]>";
    String xml =
        JunitReport.of(
            odd,
            List.of(
                new Finding("a", Verdict.SAME, List.of(), 1),
                new Finding(odd, Verdict.MOVED, List.of(odd, "two"), 2),
                new Finding("c", Verdict.FAILED, List.of("\033[31m"), 0)));
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)))
            .getDocumentElement();
    assertThat(
            List.of("name", "tests", "failures", "errors", "time").stream().map(root::getAttribute))
        .containsExactly(odd, "3", "1", "1", "3.000");
    assertThat(root.getElementsByTagName("failure").item(0).getTextContent())
        .isEqualTo(odd + "\ntwo");
  }

  @Test
  void readsABaselineOfTheFirstFormat() {
    Path sample = Path.of("src/test/resources/formats/baseline-1.json");
    Baseline.Run run = Baseline.read(sample).runs().get(0);
    assertThat(run.settings()).containsEntry("protocol", "aodv");
    assertThat(run.seed()).isEqualTo(1);
    assertThat(run.number("delivered")).isEqualTo(100);
    assertThat(run.text("simulator")).isEqualTo("ns-3.37");
  }

  @Test
  void refusesANewerOrDamagedBaseline() throws IOException {
    Path file = folder.resolve("other.json");
    Files.writeString(file, "{\"format\": 2}");
    assertThatThrownBy(() -> Baseline.read(file))
        .hasMessageContaining("a newer Backhop wrote this");
    Files.writeString(file, baseline.toJson().replace("\"seed\"", "<<<<<<< HEAD\n\"seed\""));
    assertThatThrownBy(() -> Baseline.read(file)).hasMessageContaining("or it is damaged (line ");
  }
}
