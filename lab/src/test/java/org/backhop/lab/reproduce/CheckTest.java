package org.backhop.lab.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.input.Yaml;
import org.junit.jupiter.api.Test;

class CheckTest {
  /** Seeds differ far more than the points do, so only a paired interval tells them apart. */
  private static final Map<String, double[]> SAMPLES =
      Map.of(
          "base", new double[] {10, 50, 90},
          "more", new double[] {11, 55, 99},
          "twice", new double[] {20, 100, 90},
          "lost", new double[] {Double.NaN, Double.NaN, Double.NaN});

  private record Fixed(String name, String scale, double countFactor, List<Figure> figures)
      implements Source {
    @Override
    public Points points() {
      List<Map<String, String>> all =
          Stream.of("base", "more", "twice", "lost", "cut").map(p -> Map.of("p", p)).toList();
      return new Points(List.of("p"), all, all.subList(0, 4));
    }

    @Override
    public double[] samples(Map<String, String> point, String metric) {
      return Objects.requireNonNull(SAMPLES.get(point.get("p")));
    }
  }

  private static Check.Finding judge(String keys) {
    String yaml = "{what: it, in: runs, metric: m, " + keys + "}";
    Source source = new Fixed("runs", "", 10, List.of());
    return new Check(Yaml.parse(yaml, Path.of("claims.yaml")), Map.of("runs", source)).judge();
  }

  @Test
  void pairsTheSeeds() {
    Check.Finding gain = judge("at: {p: more}, gain-over: {p: base}, above: 0%");
    assertThat(gain.ours().low()).isCloseTo(0.1, within(1e-9));
    assertThat(gain.verdict()).isEqualTo(Verdict.REPRODUCED);
    assertThat(judge("at: {p: more}, less: {p: base}, about: 5").ours().mean()).isEqualTo(5);
  }

  @Test
  void scalesCountsAloneAndSaysSo() {
    Check.Finding count = judge("at: {p: base}, count: true, about: 500");
    assertThat(count.ours().mean()).isEqualTo(500);
    assertThat(count.scaled()).isTrue();
    assertThat(judge("at: {p: base}, about: 500").ours().mean()).isEqualTo(50);
  }

  @Test
  void takesTheMeanThePeakOrTheWorstOfSeveralPoints() {
    String three = "at: {p: [base, more, twice]}, greatest: true, at-most: 95, within: 0, points: ";
    assertThat(judge(three + "mean").ours().mean()).isCloseTo(93, within(1e-9));
    assertThat(judge(three + "peak").where()).isEqualTo("peak of 3, at p twice");
    assertThat(judge(three + "trough").where()).isEqualTo("trough of 3, at p base");
    assertThat(judge(three + "mean").where()).isEqualTo("mean of 3 points");
    assertThat(judge(three + "each").verdict()).isEqualTo(Verdict.DIFFERS);
  }

  @Test
  void countsTheSeedsInARange() {
    assertThat(
            judge("at: {p: twice}, gain-over: {p: base}, share-of-seeds: [100%, 9], above: 0%")
                .ours()
                .mean())
        .isEqualTo(2 / 3.0);
  }

  @Test
  void whatWasNotMeasuredIsInconclusive() {
    for (String keys :
        List.of(
            "at: {p: cut}",
            "at: {p: base}, less: {p: cut}",
            "at: {p: [base, lost]}",
            "at: {p: [lost, base]}, points: each",
            "at: {p: [lost, base]}, points: trough",
            "at: {p: [lost, base]}, points: peak")) {
      assertThat(judge(keys + ", at-most: 1e6").verdict()).as(keys).isEqualTo(Verdict.INCONCLUSIVE);
    }
  }

  @Test
  void refusesAPointThatTheExperimentLacks() {
    assertThatThrownBy(() -> judge("at: {p: mroe}, about: 1"))
        .hasMessageContainingAll("claims.yaml:1", "mroe", "more");
  }

  @Test
  void theGreatestGainIsOneSeedsOwn() {
    String keys = "at: {p: twice}, gain-over: {p: base}, greatest: true, about: 100%";
    assertThat(judge(keys).ours().mean()).isEqualTo(1);
  }
}
