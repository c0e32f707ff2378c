package org.backhop.lab.chart;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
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
  private final int xKey;
  private final int seriesKey;
  private final @Nullable KeyAxis axis;
  private final List<String> seriesOrder;
  private final List<Metric> bands = new ArrayList<>();

  public Plots(Grid grid) {
    this(grid, grid);
  }

  /** Lays out a part of a grid as the whole is laid out, with the same pen for each series. */
  public Plots(Grid grid, Grid whole) {
    this.grid = grid;
    int best = NO_KEY;
    KeyAxis bestAxis = null;
    for (int key = 0; key < whole.keys().size(); key++) {
      KeyAxis candidate = KeyAxis.of(whole.keys().get(key), whole.values(key)).orElse(null);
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
        (heading, cells) ->
            x == null ? bars(view, cells).draw(heading) : curves(view, cells, x).draw(heading));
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
        (heading, cells) -> {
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
          return chart.draw(heading);
        });
  }

  private List<Figure> faceted(
      View view, List<Integer> inside, BiFunction<String, List<Cell>, Markup> draw) {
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
      figures.add(new Figure(name, view.caption(), draw.apply(heading, cells)));
    }
    return figures;
  }

  private LineChart curves(View view, List<Cell> cells, KeyAxis x) {
    LineChart chart = new LineChart(x.label(), x.scale(), view.measure());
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
          bands.forEach(
              band -> chart.addBands(band.label(), pen(name, 0), points(members, band, x)));
        });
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
      chart.add(limit.label(), Pen.reference(i), List.of());
      for (Map.Entry<String, List<Cell>> one : series.entrySet()) {
        Pen pen = new Pen(pen(one.getKey(), 0).colour(), -1, Pen.reference(i).dash());
        chart.add("", pen, points(one.getValue(), limit, x));
      }
    }
    return chart;
  }

  private BarChart bars(View view, List<Cell> cells) {
    Legend legend = new Legend();
    List<Metric> limits = view.limits();
    for (int i = 0; i < limits.size(); i++) {
      legend.add(limits.get(i).label(), Pen.reference(i).line(0, 0, Legend.SAMPLE_WIDTH, 0));
    }
    BarChart chart = new BarChart(view.measure(), legend);
    for (Cell cell : cells) {
      List<BarChart.Mark> marks = new ArrayList<>();
      for (Metric limit : limits) {
        marks.add(new BarChart.Mark(Pen.reference(marks.size()), cell.get(limit.key())));
      }
      for (int i = 0; i < view.metrics().size(); i++) {
        Estimate value = cell.get(view.metrics().get(i).key());
        var piece = new BarChart.Piece("", pen(seriesOf(cell), i).colour(), value);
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

  /** A protocol's name speaks for itself. Other values follow the last part of their key. */
  private String label(Cell cell, int key) {
    if (key == NO_KEY) {
      return "";
    }
    String name = grid.keys().get(key);
    String value = cell.settings().get(key);
    String last = name.substring(name.lastIndexOf('.') + 1);
    boolean clear = grid.keys().stream().filter(other -> other.endsWith(last)).count() == 1;
    return name.equals("protocol") ? value : (clear ? last : name) + " = " + value;
  }
}
