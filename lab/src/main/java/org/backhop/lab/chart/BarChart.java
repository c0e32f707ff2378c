package org.backhop.lab.chart;

import java.util.ArrayList;
import java.util.List;
import org.backhop.lab.stats.Estimate;

/** Horizontal bars, so that long names stay readable. */
final class BarChart implements Chart {
  /** A piece of a bar. A bar of one piece shows its interval. */
  record Piece(String label, String colour, Estimate value) {}

  /** A line across a bar, such as a limit to compare it with. */
  record Mark(String label, Pen pen, Estimate value) {}

  private record Bar(String label, List<Piece> pieces, List<Mark> marks) {
    List<String> lines() {
      return Svg.wrap(Svg.brief(label), LABEL_ROOM);
    }
  }

  private static final double LABEL_ROOM = 140;
  private static final double THICKNESS = 14;
  private static final double GAP = 6;
  private static final double CAP = 3;

  private final Measure measure;
  private final Legend legend;
  private final List<Bar> bars = new ArrayList<>();

  BarChart(Measure measure, Legend legend) {
    this.measure = measure;
    this.legend = legend;
  }

  void add(String label, List<Piece> pieces, List<Mark> marks) {
    bars.add(
        new Bar(
            label,
            pieces.stream().filter(piece -> piece.value.isKnown()).toList(),
            marks.stream().filter(mark -> mark.value.isKnown()).toList()));
  }

  @Override
  public Figure figure(String name, String caption, String heading) {
    List<Estimate> extents = new ArrayList<>();
    ChartData data = new ChartData("bar", measure, heading);
    for (Bar bar : bars) {
      double sum = bar.pieces.stream().mapToDouble(piece -> piece.value.mean()).sum();
      extents.add(bar.pieces.size() == 1 ? bar.pieces.get(0).value : Estimate.exactly(sum));
      bar.marks.forEach(mark -> extents.add(Estimate.exactly(mark.value.mean())));
      bar.pieces.forEach(piece -> data.add(piece.label, bar.label, piece.value));
      bar.marks.forEach(mark -> data.add(mark.label, bar.label, mark.value));
    }
    Scale scale = measure.scale(extents, true);
    double left = Svg.widest(bars.stream().flatMap(bar -> bar.lines().stream()).toList()) + 4;
    int lines = bars.stream().mapToInt(bar -> bar.lines().size()).reduce(1, Math::max);
    double row = lines * Svg.LEADING + GAP;
    Column column = new Column(heading, legend);
    Frame frame = column.frame(Math.max(left, 12), row * bars.size() + 4, scale).inset(GAP, 0);
    Markup svg = column.sheet(measure.name(), frame, scale, measure.label());
    for (int i = 0; i < bars.size(); i++) {
      svg.add(draw(bars.get(i), frame, scale, frame.top() + row * (i + 0.5)));
    }
    double zero = frame.x(scale, 0);
    svg.add(Svg.line(Svg.INK, zero, frame.top(), zero, frame.bottom()));
    return data.beside(svg, name, caption);
  }

  private Markup draw(Bar bar, Frame frame, Scale scale, double y) {
    Markup row = new Markup("g").add(Svg.lines(frame.left() - 1, y, "end", bar.lines()));
    if (bar.pieces.isEmpty()) {
      boolean roomToTheRight = scale.share(0) < 0.5;
      double x = frame.x(scale, 0) + (roomToTheRight ? GAP : -GAP);
      row.add(Svg.text(x, y, roomToTheRight ? "start" : "end", "no value").set("fill", "#777"));
    }
    double sum = 0;
    for (Piece piece : bar.pieces) {
      double from = frame.x(scale, sum);
      sum += measure.shown(piece.value).mean();
      double to = frame.x(scale, sum);
      Markup box =
          Svg.rectangle(Math.min(from, to), y - THICKNESS / 2, Math.abs(to - from), THICKNESS);
      box.child("title").text((piece.label + " " + measure.format(piece.value)).strip());
      row.add(box.set("fill", piece.colour));
      if (bar.pieces.size() == 1 && piece.value.high() > piece.value.low()) {
        row.add(errorBar(piece.value, frame, scale, y));
      }
    }
    for (Mark mark : bar.marks) {
      double x = frame.x(scale, measure.shown(mark.value).mean());
      row.add(mark.pen.line(x, y - (THICKNESS + GAP) / 2, x, y + (THICKNESS + GAP) / 2));
    }
    return row;
  }

  /** An end that is cut off by what is possible has no cap. */
  private Markup errorBar(Estimate stored, Frame frame, Scale scale, double y) {
    Estimate whole = stored.times(measure.factor());
    Estimate shown = measure.shown(stored);
    double low = frame.x(scale, shown.low());
    double high = frame.x(scale, shown.high());
    double left = whole.low() < shown.low() ? 0 : CAP;
    double right = whole.high() > shown.high() ? 0 : CAP;
    double[] course = {
      low, y - left, low, y + left, low, y, high, y, high, y - right, high, y + right
    };
    return Svg.line(Svg.INK, course).set("class", "interval");
  }
}
