package org.backhop.lab.chart;

import java.util.List;
import java.util.Optional;
import org.backhop.lab.output.Csv;
import org.backhop.lab.stats.Estimate;

/** What a chart shows, as CSV: in the units of its axes, and with no interval cut or moved. */
final class ChartData {
  private final Measure measure;
  private final String heading;
  private final Csv csv;

  ChartData(String xLabel, Measure measure, String heading) {
    this.measure = measure;
    this.heading = heading;
    csv =
        new Csv(
            List.of("series", xLabel, measure.label(), "ci_low", "ci_high", "samples", "panel"));
  }

  void add(String series, String x, Estimate stored) {
    Estimate value = stored.times(measure.factor());
    csv.row(
        List.of(
            series.isEmpty() ? measure.name() : series,
            x,
            Csv.number(value.mean()),
            Csv.number(value.low()),
            Csv.number(value.high()),
            Integer.toString(value.count()),
            heading));
  }

  Figure beside(Markup svg, String name, String caption) {
    return new Figure(name, caption, svg, Optional.of(csv.toString()));
  }
}
