package org.backhop.lab.study;

import static org.backhop.lab.study.GraphProfile.ANY_RADIUS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backhop.lab.chart.BinChart;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.chart.Measure;
import org.backhop.lab.chart.Table;

/** The sizes of the largest component over a survey's graphs, as in the BRA paper's Fig. 3. */
public final class Histogram {
  private static final List<Integer> RADII = List.of(1, 2, 3, ANY_RADIUS);
  private static final int TABLE_BINS = 10;
  private static final int FIGURE_BINS = 50;

  private final Survey survey;

  public Histogram(Survey survey) {
    this.survey = survey;
  }

  Table table() {
    List<String> headings = new ArrayList<>(List.of("nodes"));
    RADII.forEach(radius -> headings.add(label(radius)));
    Table table = new Table(1, headings);
    int width = binWidth(TABLE_BINS);
    List<int[]> columns = RADII.stream().map(radius -> binned(radius, width)).toList();
    for (int bin = 0; bin < columns.get(0).length; bin++) {
      int last = Math.min(survey.nodes(), (bin + 1) * width);
      List<String> row = new ArrayList<>();
      row.add((last == bin * width + 1 ? "" : (bin * width + 1) + "-") + last);
      for (int[] column : columns) {
        row.add(Integer.toString(column[bin]));
      }
      table.add(row);
    }
    return table;
  }

  /** One for each radius, on the same axes. */
  public List<Figure> figures() {
    int width = binWidth(FIGURE_BINS);
    int tallest =
        RADII.stream().flatMapToInt(r -> Arrays.stream(binned(r, width))).max().orElseThrow();
    List<Figure> figures = new ArrayList<>();
    for (int radius : RADII) {
      List<Integer> counts = Arrays.stream(binned(radius, width)).boxed().toList();
      String name = "histogram-" + (radius == ANY_RADIUS ? "any" : Integer.toString(radius));
      figures.add(
          new BinChart(
                  "Largest component (nodes)", Measure.of("Graphs", ""), width, counts, tallest)
              .figure(name, "The r-graph's largest component.", label(radius)));
    }
    return figures;
  }

  private int binWidth(int bins) {
    return (survey.nodes() + bins - 1) / bins;
  }

  private int[] binned(int radius, int width) {
    int[] counts = survey.histogram(radius);
    int[] bins = new int[(survey.nodes() + width - 1) / width];
    IntStream.range(1, counts.length).forEach(size -> bins[(size - 1) / width] += counts[size]);
    return bins;
  }

  private static String label(int radius) {
    return radius == ANY_RADIUS ? "any r" : "r = " + radius;
  }
}
