package org.backhop.lab.reproduce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.chart.Measure;
import org.backhop.lab.chart.Plots;
import org.backhop.lab.chart.View;
import org.backhop.lab.input.Value;
import org.backhop.lab.stats.Grid;

/**
 * One of a paper's figures, to be drawn from runs.
 *
 * @param keys the varied keys that it shows; it takes the mean over the others
 * @param count whether the metric grows with the duration, and is scaled to the paper's
 */
record Curve(
    String name,
    String caption,
    String metric,
    Measure measure,
    List<Map<String, String>> points,
    List<String> keys,
    boolean count) {
  static Curve read(Value figure, Points points) {
    figure.allowKeys("name", "caption", "metric", "at", "label", "unit", "mean-over", "count");
    String name = figure.get("name").text();
    figure.get("name").require(name.matches(Paper.NAME), Paper.NAME_FORM);
    List<String> keys = new ArrayList<>(points.keys());
    for (Value key : figure.get("mean-over").oneOrMore()) {
      keys.remove(key.choice("varied key", points.keys()));
    }
    String label = figure.get("label").text();
    String unit = figure.get("unit").isPresent() ? figure.get("unit").text() : "";
    return new Curve(
        name,
        figure.get("caption").text(),
        figure.get("metric").text(),
        unit.equals("%") ? Measure.share(label) : Measure.of(label, unit),
        points.picked(figure.get("at")),
        keys,
        figure.get("count").or("false").flag());
  }

  List<Figure> draw(Source source) {
    Map<List<String>, List<Map<String, String>>> groups = new LinkedHashMap<>();
    for (Map<String, String> point : points) {
      groups
          .computeIfAbsent(keys.stream().map(point::get).toList(), unused -> new ArrayList<>())
          .add(point);
    }
    double factor = count ? source.countFactor() : 1;
    List<Grid.Cell> cells = new ArrayList<>();
    groups.forEach(
        (settings, some) ->
            cells.add(
                new Grid.Cell(
                    settings,
                    Map.of(metric, source.estimate(source.pooled(some, metric)).times(factor)))));
    String note = factor == 1 ? "" : " Scaled to the paper's duration.";
    View view = View.of(name, caption + note, measure, new View.Metric(metric, measure.name()));
    return new Plots(new Grid(keys, cells)).figures(view);
  }
}
