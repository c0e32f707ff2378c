package org.backhop.lab.study;

import static org.backhop.lab.study.GraphProfile.ANY_RADIUS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.chart.Frame;
import org.backhop.lab.chart.Legend;
import org.backhop.lab.chart.Markup;
import org.backhop.lab.chart.Pen;
import org.backhop.lab.chart.Scale;
import org.backhop.lab.chart.Svg;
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
    Scale sizes = Scale.spanning(0, Math.ceil((double) survey.nodes() / width) * width);
    Scale counts = Scale.covering(0, tallest);
    List<Figure> figures = new ArrayList<>();
    for (int radius : RADII) {
      Frame frame = new Frame(Frame.roomFor(counts), Frame.roomFor(label(radius)), 230, 190);
      Markup svg =
          frame
              .sheet("Histogram of the largest component", label(radius), new Legend())
              .add(frame.bottomAxis(sizes, "Largest component (nodes)"))
              .add(frame.leftAxis(counts, "Graphs"));
      int[] bins = binned(radius, width);
      for (int bin = 0; bin < bins.length; bin++) {
        double left = frame.x(sizes, (double) bin * width);
        double top = frame.y(counts, bins[bin]);
        svg.add(
            Svg.rectangle(left, top, 0.9 * frame.width() / bins.length, frame.bottom() - top)
                .set("fill", Pen.numbered(0).colour()));
      }
      String name = "histogram-" + (radius == ANY_RADIUS ? "any" : Integer.toString(radius));
      figures.add(new Figure(name, "The r-graph's largest component.", svg));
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
