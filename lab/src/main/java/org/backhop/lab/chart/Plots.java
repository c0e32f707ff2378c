package org.backhop.lab.chart;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.backhop.lab.chart.View.Metric;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;
import org.backhop.lab.stats.Grid.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Lays out figures for a grid of any shape. The ordered key with the most values runs along the x
 * axis; without one there are bars. The protocol, or else the first other key, tells the series
 * apart. Each combination of the remaining keys gets a figure of its own.
 */
public final class Plots {
  private static final int NO_KEY = -1;

  private final Grid grid;
  private final KeyNames names;
  private final int xKey;
  private final int seriesKey;
  private final @Nullable KeyAxis axis;
  private final List<String> seriesOrder;
  private final List<Metric> bands = new ArrayList<>();

  public Plots(Grid grid, KeyNames names) {
    this(grid, grid, names);
  }

  /** Lays out a part of a grid as the whole is laid out, with the same pen for each series. */
  public Plots(Grid grid, Grid whole, KeyNames keyNames) {
    this(grid, whole, keyNames, 0);
  }

  /** With the grid's last key along the x axis, however few its values. */
  public static Plots alongLastKey(Grid grid, KeyNames names) {
    return new Plots(grid, grid, names, grid.keys().size() - 1);
  }

  private Plots(Grid grid, Grid whole, KeyNames keyNames, int firstKeyForX) {
    this.grid = grid;
    names = keyNames.among(whole.keys());
    int best = NO_KEY;
    KeyAxis bestAxis = null;
    for (int key = firstKeyForX; key < whole.keys().size(); key++) {
      KeyAxis candidate = KeyAxis.of(whole.keys().get(key), whole.values(key), names).orElse(null);
      if (candidate != null
          && (bestAxis == null || candidate.values().size() >= bestAxis.values().size())) {
        best = key;
        bestAxis = candidate;
      }
    }
    xKey = best;
    axis = bestAxis;
    List<Integer> others =
        IntStream.range(0, whole.keys().size()).filter(key -> key != xKey).boxed().toList();
    List<Integer> varied = others.stream().filter(key -> whole.values(key).size() > 1).toList();
    List<Integer> choice = varied.isEmpty() ? others : varied;
    int protocol = whole.keys().indexOf("protocol");
    seriesKey = choice.contains(protocol) ? protocol : choice.isEmpty() ? NO_KEY : choice.get(0);
    seriesOrder = seriesKey == NO_KEY ? List.of("") : whole.values(seriesKey);
  }

  /** Has curves show a metric's intervals as shaded bands, such as the values that should hold. */
  public Plots withBands(Metric metric) {
    bands.add(metric);
    return this;
  }

  /** None if the grid has no value for any of the view's metrics. */
  public List<Figure> figures(View view) {
    if (view.metrics().stream().noneMatch(metric -> grid.has(metric.key()))) {
      return List.of();
    }
    KeyAxis x = axis;
    return faceted(
        view,
        List.of(xKey, seriesKey),
        cells -> x == null ? bars(view, cells) : curves(view, cells, x));
  }

  /** The view's metrics as the parts of one bar for each series, in the given colours. */
  public List<Figure> stacks(View view, List<String> colours) {
    Legend legend = new Legend();
    List<Metric> parts = view.metrics();
    for (int i = 0; i < parts.size(); i++) {
      legend.addSwatch(parts.get(i).label(), colours.get(i));
    }
    boolean alongX = seriesOrder.size() == 1 && xKey != NO_KEY;
    int barKey = alongX ? xKey : seriesKey;
    return faceted(
        view,
        List.of(barKey),
        cells -> {
          BarChart chart = new BarChart(view.measure(), legend);
          for (Cell cell : cells) {
            List<BarChart.Piece> pieces = new ArrayList<>();
            for (Metric part : parts) {
              pieces.add(
                  new BarChart.Piece(
                      part.label(), colours.get(pieces.size()), cell.get(part.key())));
            }
            chart.add(label(cell, barKey), pieces, List.of());
          }
          return chart;
        });
  }

  private List<Figure> faceted(View view, List<Integer> inside, Function<List<Cell>, Chart> chart) {
    List<Integer> outside =
        IntStream.range(0, grid.keys().size()).filter(k -> !inside.contains(k)).boxed().toList();
    Map<List<String>, List<Cell>> facets =
        grid.cells().stream()
            .collect(
                groupingBy(
                    cell -> outside.stream().map(cell.settings()::get).toList(),
                    LinkedHashMap::new,
                    toList()));
    List<Figure> figures = new ArrayList<>();
    for (List<Cell> cells : facets.values()) {
      String heading =
          outside.stream().map(key -> Svg.brief(label(cells.get(0), key))).collect(joining(", "));
      String name = view.name() + (facets.size() > 1 ? "-" + (figures.size() + 1) : "");
      figures.add(chart.apply(cells).figure(name, view.caption(), heading));
    }
    return figures;
  }

  private LineChart curves(View view, List<Cell> cells, KeyAxis x) {
    LineChart chart = new LineChart(x, view.measure());
    Map<String, List<Cell>> series =
        cells.stream().collect(groupingBy(this::seriesOf, LinkedHashMap::new, toList()));
    List<Metric> metrics = view.metrics();
    series.forEach(
        (name, members) -> {
          for (int i = 0; i < metrics.size(); i++) {
            chart.add(
                seriesLabel(members.get(0), metrics, i),
                pen(name, i),
                points(members, metrics.get(i), x));
          }
        });
    for (Metric band : bands) {
      series.forEach(
          (name, members) ->
              chart.addBands(
                  band.label(),
                  label(members.get(0), seriesKey),
                  pen(name, 0),
                  points(members, band, x)));
    }
    for (int i = 0; i < view.limits().size(); i++) {
      Metric limit = view.limits().get(i);
      List<List<LineChart.Point>> each =
          series.values().stream().map(members -> points(members, limit, x)).toList();
      boolean shared = each.stream().map(Plots::means).distinct().count() == 1;
      if (shared) {
        chart.add(limit.label(), Pen.reference(i), each.get(0));
        continue;
      }
      // The series differ in their networks or their traffic, so each has a limit of its own.
      chart.explain(limit.label(), Pen.reference(i));
      for (Map.Entry<String, List<Cell>> one : series.entrySet()) {
        Pen pen = new Pen(pen(one.getKey(), 0).colour(), -1, Pen.reference(i).dash());
        String label = label(one.getValue().get(0), seriesKey) + ", " + limit.label();
        chart.addUnlisted(label, pen, points(one.getValue(), limit, x));
      }
    }
    return chart;
  }

  private BarChart bars(View view, List<Cell> cells) {
    Legend legend = new Legend();
    List<Metric> limits = view.limits();
    for (int i = 0; i < limits.size(); i++) {
      if (grid.has(limits.get(i).key())) {
        legend.add(limits.get(i).label(), Pen.reference(i).line(0, 0, Legend.SAMPLE_WIDTH, 0));
      }
    }
    BarChart chart = new BarChart(view.measure(), legend);
    for (Cell cell : cells) {
      List<BarChart.Mark> marks = new ArrayList<>();
      for (Metric limit : limits) {
        marks.add(
            new BarChart.Mark(limit.label(), Pen.reference(marks.size()), cell.get(limit.key())));
      }
      for (int i = 0; i < view.metrics().size(); i++) {
        Estimate value = cell.get(view.metrics().get(i).key());
        // Pale, so that its error bar shows.
        var piece = new BarChart.Piece("", Svg.tint(pen(seriesOf(cell), i).colour(), 0.6), value);
        chart.add(seriesLabel(cell, view.metrics(), i), List.of(piece), marks);
      }
    }
    return chart;
  }

  private List<LineChart.Point> points(List<Cell> cells, Metric metric, KeyAxis x) {
    return cells.stream()
        .map(
            cell -> new LineChart.Point(x.place(cell.settings().get(xKey)), cell.get(metric.key())))
        .toList();
  }

  private static List<Double> means(List<LineChart.Point> points) {
    return points.stream().map(point -> point.y().mean()).toList();
  }

  private Pen pen(String series, int metric) {
    return seriesOrder.size() == 1
        ? Pen.numbered(metric)
        : Pen.numbered(seriesOrder.indexOf(series)).dashed(metric);
  }

  private String seriesOf(Cell cell) {
    return seriesKey == NO_KEY ? "" : cell.settings().get(seriesKey);
  }

  private String seriesLabel(Cell cell, List<Metric> metrics, int metric) {
    String series = label(cell, seriesKey);
    if (metrics.size() == 1) {
      return series;
    }
    return (series.isEmpty() ? "" : series + ", ") + metrics.get(metric).label();
  }

  private String label(Cell cell, int key) {
    return key == NO_KEY ? "" : names.setting(grid.keys().get(key), cell.settings().get(key));
  }
}
