package org.backhop.lab.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.chart.Measure;
import org.backhop.lab.chart.Plots;
import org.backhop.lab.chart.View;
import org.backhop.lab.input.Value;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;

/**
 * One of a paper's figures, with the values that its claims accept.
 *
 * @param count whether the metric grows with the duration, and is scaled to the paper's
 */
record Curve(String name, String caption, Measurement measurement, Measure measure, boolean count) {
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of("name", "caption", "label", "unit", "count"), Measurement.KEYS.stream())
          .toList();
  private static final String OURS = "ours";
  private static final String PUBLISHED = "published";

  static Curve read(Value figure, Source source) {
    figure.allowKeys(KEYS);
    String name = figure.get("name").text();
    figure.get("name").require(name.matches(Paper.NAME), Paper.NAME_FORM);
    Measurement measurement = new Measurement(figure, source);
    String label = figure.get("label").text();
    String unit = figure.get("unit").isPresent() ? figure.get("unit").text() : "";
    Measure measure = unit.equals("%") ? Measure.share(label) : Measure.of(label, unit);
    return new Curve(
        name,
        figure.get("caption").text(),
        measurement,
        measurement.isComparison() ? measure.signed(label) : measure,
        figure.get("count").or("false").flag());
  }

  /** None if nothing of it is measured. */
  List<Figure> draw(List<Check> checks) {
    Source source = measurement.source();
    double factor = count ? source.countFactor() : 1;
    List<Grid.Cell> cells = new ArrayList<>();
    measurement
        .groups()
        .forEach(
            (settings, points) -> {
              Estimate ours = source.estimate(measurement.samples(points)).times(factor);
              Estimate published =
                  checks.stream()
                      .flatMap(check -> check.band(measurement, points).stream())
                      .findFirst()
                      .orElse(Estimate.NONE);
              cells.add(new Grid.Cell(settings, Map.of(OURS, ours, PUBLISHED, published)));
            });
    RunCount runs = RunCount.of(measurement.runs(measurement.points()));
    String notes =
        (factor == 1 ? "" : " Scaled to the paper's duration.")
            + (runs.isWhole() ? "" : " From " + runs.describe() + ".");
    View view = View.of(name, caption + notes, measure, new View.Metric(OURS, measure.name()));
    return new Plots(new Grid(measurement.keys(), cells), source.keyNames())
        .withBands(new View.Metric(PUBLISHED, "agrees with the paper"))
        .figures(view);
  }
}
