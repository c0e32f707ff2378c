package org.backhop.lab.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Samples with their meanings, in a column beside a drawing or in rows across it. */
public final class Legend {
  /** A sample is drawn from x = 0 to here, centred on y = 0. */
  public static final double SAMPLE_WIDTH = 28;

  private static final double GAP = 6;

  private final List<String> labels = new ArrayList<>();
  private final List<List<Markup>> samples = new ArrayList<>();

  public Legend add(String label, Markup... sample) {
    labels.add(Svg.brief(label));
    samples.add(List.of(sample));
    return this;
  }

  public Legend add(String label, Pen pen) {
    return add(label, pen.line(0, 0, SAMPLE_WIDTH, 0), pen.mark(SAMPLE_WIDTH / 2, 0));
  }

  public Legend addSwatch(String label, String colour) {
    return add(label, Svg.rectangle(8, -6, SAMPLE_WIDTH - 8, 12).set("fill", colour));
  }

  public double width() {
    return labels.isEmpty() ? 0 : SAMPLE_WIDTH + 2 * GAP + Svg.widest(labels);
  }

  public double height() {
    return labels.size() * Svg.LINE_HEIGHT;
  }

  public Markup draw(double left, double top) {
    Markup legend = new Markup("g");
    for (int i = 0; i < labels.size(); i++) {
      legend.add(entry(i, left, top + (i + 0.5) * Svg.LINE_HEIGHT, List.of(labels.get(i))));
    }
    return legend;
  }

  /** Draws it in as few rows as the room allows, and returns where it ends below. */
  double drawAcross(Markup parent, double left, double top, double room) {
    List<List<String>> texts =
        labels.stream().map(label -> Svg.wrap(label, room - SAMPLE_WIDTH - GAP)).toList();
    double[] widths = columnWidths(texts, 1);
    for (int rows = texts.size() - 1; rows > 0; rows--) {
      double[] wider = columnWidths(texts, (texts.size() + rows - 1) / rows);
      widths = Arrays.stream(wider).sum() - GAP <= room ? wider : widths;
    }
    double y = top;
    for (int first = 0; first < texts.size(); first += widths.length) {
      int end = Math.min(texts.size(), first + widths.length);
      int lines = texts.subList(first, end).stream().mapToInt(List::size).reduce(1, Math::max);
      double height = lines * Svg.LEADING + 1;
      double x = left + Math.max(0, room - Arrays.stream(widths).sum() + GAP) / 2;
      for (int i = first; i < end; i++) {
        parent.add(entry(i, x, y + height / 2, texts.get(i)));
        x += widths[i - first];
      }
      y += height;
    }
    return y;
  }

  private static double[] columnWidths(List<List<String>> texts, int columns) {
    double[] widths = new double[columns];
    for (int i = 0; i < texts.size(); i++) {
      double width = SAMPLE_WIDTH + 2 * GAP + Svg.widest(texts.get(i));
      widths[i % columns] = Math.max(widths[i % columns], width);
    }
    return widths;
  }

  private Markup entry(int index, double x, double y, List<String> lines) {
    Markup entry =
        new Markup("g")
            .set("transform", "translate(" + Markup.number(x) + " " + Markup.number(y) + ")");
    samples.get(index).forEach(entry::add);
    return entry.add(Svg.lines(SAMPLE_WIDTH + GAP, 0, "start", lines));
  }
}
