package org.backhop.lab.chart;

import java.util.ArrayList;
import java.util.List;
import org.backhop.lab.stats.Estimate;

/** Horizontal bars, so that long names stay readable. */
public final class BarChart {
  /** A piece of a bar. A bar of one piece shows its interval. */
  public record Piece(String label, String colour, Estimate value) {}

  /** A line across a bar, such as a limit to compare it with. */
  public record Mark(Pen pen, Estimate value) {}

  private record Bar(String label, List<Piece> pieces, List<Mark> marks) {}

  private static final double WIDTH = 360;
  private static final double ROW = 20;
  private static final double THICKNESS = 14;

  private final Measure measure;
  private final Legend legend;
  private final List<Bar> bars = new ArrayList<>();

  public BarChart(Measure measure, Legend legend) {
    this.measure = measure;
    this.legend = legend;
  }

  public BarChart add(String label, List<Piece> pieces, List<Mark> marks) {
    bars.add(
        new Bar(
            Svg.brief(label),
            pieces.stream().filter(piece -> piece.value.isKnown()).toList(),
            marks.stream().filter(mark -> mark.value.isKnown()).toList()));
    return this;
  }

  /** The heading may be empty. */
  public Markup draw(String heading) {
    List<Estimate> extents = new ArrayList<>();
    for (Bar bar : bars) {
      double sum = bar.pieces.stream().mapToDouble(piece -> piece.value.mean()).sum();
      extents.add(bar.pieces.size() == 1 ? bar.pieces.get(0).value : Estimate.exactly(sum));
      bar.marks.forEach(mark -> extents.add(Estimate.exactly(mark.value.mean())));
    }
    Scale scale = measure.scale(extents, true);
    double left = Svg.widest(bars.stream().map(Bar::label).toList()) + 16;
    Frame frame = new Frame(left, Frame.roomFor(heading), WIDTH, ROW * bars.size() + 4);
    Markup svg =
        frame.sheet(measure.name(), heading, legend).add(frame.bottomAxis(scale, measure.label()));
    for (int i = 0; i < bars.size(); i++) {
      svg.add(draw(bars.get(i), frame, scale, frame.top() + ROW * (i + 0.5)));
    }
    double zero = frame.x(scale, 0);
    return svg.add(Svg.line(Svg.INK, zero, frame.top(), zero, frame.bottom()));
  }

  private Markup draw(Bar bar, Frame frame, Scale scale, double y) {
    Markup row = new Markup("g").add(Svg.text(frame.left() - 7, y, "end", bar.label));
    if (bar.pieces.isEmpty()) {
      row.add(Svg.text(frame.x(scale, 0) + 5, y, "start", "no value").set("fill", "#777"));
    }
    double sum = 0;
    for (Piece piece : bar.pieces) {
      Estimate value = measure.shown(piece.value);
      double from = frame.x(scale, sum);
      sum += value.mean();
      double to = frame.x(scale, sum);
      Markup box =
          Svg.rectangle(Math.min(from, to), y - THICKNESS / 2, Math.abs(to - from), THICKNESS);
      box.child("title").text((piece.label + " " + measure.format(piece.value)).strip());
      row.add(box.set("fill", piece.colour));
      if (bar.pieces.size() == 1 && value.high() > value.low()) {
        double low = frame.x(scale, value.low());
        double high = frame.x(scale, value.high());
        row.add(
            Svg.line(Svg.INK, low, y - 3, low, y + 3, low, y, high, y, high, y - 3, high, y + 3));
      }
    }
    for (Mark mark : bar.marks) {
      double x = frame.x(scale, measure.shown(mark.value).mean());
      row.add(mark.pen.line(x, y - ROW / 2, x, y + ROW / 2));
    }
    return row;
  }
}
