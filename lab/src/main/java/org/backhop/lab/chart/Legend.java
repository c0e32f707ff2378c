package org.backhop.lab.chart;

import java.util.ArrayList;
import java.util.List;

/** A column of samples with their meanings. */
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
      double y = top + (i + 0.5) * Svg.LINE_HEIGHT;
      Markup row =
          legend
              .child("g")
              .set("transform", "translate(" + Markup.number(left) + " " + Markup.number(y) + ")");
      samples.get(i).forEach(row::add);
      row.add(Svg.text(SAMPLE_WIDTH + GAP, 0, "start", labels.get(i)));
    }
    return legend;
  }
}
