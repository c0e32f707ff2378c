package org.backhop.lab.chart;

import java.util.ArrayList;
import java.util.List;
import org.backhop.lab.stats.Grid;

/**
 * Some metrics of one kind, to be seen together.
 *
 * @param name of the figure's file
 * @param limits metrics that the others are compared with, drawn in black
 */
public record View(
    String name, String caption, Measure measure, List<Metric> metrics, List<Metric> limits) {
  /** A grid's metric, and what to call it. */
  public record Metric(String key, String label) {}

  public static View of(String name, String caption, Measure measure, Metric... metrics) {
    return new View(name, caption, measure, List.of(metrics), List.of());
  }

  /** A row for each cell, and a column for each key and each metric. */
  public Table table(Grid grid) {
    List<Metric> columns = new ArrayList<>(metrics);
    columns.addAll(limits);
    List<String> headings = new ArrayList<>(grid.keys());
    columns.forEach(metric -> headings.add(metric.label));
    Table table = new Table(grid.keys().size(), headings);
    for (Grid.Cell cell : grid.cells()) {
      List<String> row = new ArrayList<>(cell.settings());
      columns.forEach(metric -> row.add(measure.format(cell.get(metric.key))));
      table.add(row);
    }
    return table;
  }
}
