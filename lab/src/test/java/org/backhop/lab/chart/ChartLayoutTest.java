package org.backhop.lab.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartLayoutTest {
  private record Box(double left, double right, double top, double bottom) {
    static Box around(Markup line) {
      List<String[]> points =
          Arrays.stream(line.attributes().get("points").split(" "))
              .map(at -> at.split(","))
              .toList();
      DoubleSummaryStatistics x =
          points.stream().mapToDouble(at -> Double.parseDouble(at[0])).summaryStatistics();
      DoubleSummaryStatistics y =
          points.stream().mapToDouble(at -> Double.parseDouble(at[1])).summaryStatistics();
      return new Box(x.getMin(), x.getMax(), y.getMin(), y.getMax());
    }
  }

  private static Stream<Markup> all(Markup root) {
    return Stream.concat(Stream.of(root), root.children().stream().flatMap(ChartLayoutTest::all));
  }

  private static Figure draw(int series, List<Integer> places, Measure measure, Random random) {
    List<Grid.Cell> cells = new ArrayList<>();
    for (int each = 0; each < series; each++) {
      for (int x : places) {
        Estimate value = Estimate.of(random.doubles(3).map(v -> Math.pow(v, 8)).toArray());
        cells.add(new Grid.Cell(List.of("p" + each, x + "s"), Map.of("m", value)));
      }
    }
    return new Plots(new Grid(List.of("protocol", "duration"), cells), KeyNames.SCENARIO)
        .figures(View.of("f", "", measure, new View.Metric("m", "")))
        .get(0);
  }

  @Test
  void errorBarsTouchNeitherOneAnotherNorAnAxis() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int series = 1 + random.nextInt(8);
      List<Integer> places =
          seed % 4 == 0
              ? IntStream.range(0, 20 + random.nextInt(100)).boxed().toList()
              : random.ints(0, 40).distinct().limit(2 + random.nextInt(7)).boxed().toList();
      Measure measure = seed % 2 == 0 ? Measure.share("Share") : Measure.of("Delay", "ms", 1e3);
      Markup svg = draw(series, places, measure, random).svg();
      List<Box> bars =
          all(svg)
              .filter(shape -> "interval".equals(shape.attributes().get("class")))
              .map(Box::around)
              .sorted(Comparator.comparingDouble(Box::left))
              .toList();
      List<Box> axes =
          all(svg)
              .filter(shape -> Svg.INK.equals(shape.attributes().get("stroke")))
              .map(Box::around)
              .filter(line -> line.right - line.left + line.bottom - line.top > 100)
              .toList();
      Box bottom = axes.get(0);
      assertThat(bars).hasSizeGreaterThanOrEqualTo(series * Math.min(2, places.size()));
      for (int i = 0; i < bars.size(); i++) {
        Box bar = bars.get(i);
        assertThat(bar.left)
            .as("seed %d", seed)
            .isGreaterThan(i > 0 ? bars.get(i - 1).right : bottom.left + 4);
        assertThat(bar.right).isLessThan(bottom.right);
        assertThat(bar.bottom).isLessThan(bottom.top - 4);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mobility.speed            | 1;5                         | Node speed (m/s)            | 1;5
          mobility.speed            | 18km/h;36km/h               | Node speed (km/h)           | 18;36
          mobility.speed            | 18km/h;10m/s                | Node speed (m/s)            | 5;10
          mobility.speed            | [0, 5m/s];[1m/s, 20m/s]     | Node speed (m/s)            | 0–5;1–20
          mobility.speed            | [0, 5km/h];[1, 20]          | Node speed                  | [0, 5km/h];[1, 20]
          nodes.area                | [500m, 300m];[900m, 300m]   | Area (m)                    | 500×300;900×300
          traffic.1.rate            | 2/s;4/s                     | Packet rate of a flow (1/s) | 2;4
          traffic[*].size           | 64;512                      | Payload size (B)            | 64;512
          parameters.hello-interval | 1s;2s                       | Hello interval (s)          | 1;2
          maxSpeed                  | 1;2                         | Max speed                   | 1;2
          """)
  void anAxisHasWordsAndAUnit(String key, String values, String label, String texts) {
    KeyAxis axis = KeyAxis.of(key, List.of(values.split(";")), KeyNames.SCENARIO).orElseThrow();
    assertThat(axis.label()).isEqualTo(label);
    assertThat(axis.texts()).containsExactly(texts.split(";"));
  }

  @Test
  void keysThatShareTheirWordsAreToldApart() {
    KeyNames names = KeyNames.SCENARIO.among(List.of("traffic.0.flows", "traffic.1.flows"));
    assertThat(names.setting("traffic.1.flows", "5"))
        .isEqualTo("Number of flows [traffic.1.flows] = 5");
  }

  @Test
  void aShareIsAHundredPercentOnlyIfItIsAll() {
    assertThat(Measure.share("").format(Estimate.exactly(0.9999))).isEqualTo("99.9");
    assertThat(Measure.share("").format(Estimate.exactly(1))).isEqualTo("100.0");
  }
}
