package org.backhop.lab.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.backhop.lab.stats.Estimate;

/** Curves with error bars. A curve is broken where a value is unknown. */
final class LineChart implements Chart {
  record Point(double x, Estimate y) {}

  private record Curve(String label, Pen pen, List<Point> points) {
    boolean isKnownAt(int index) {
      return index >= 0 && index < points.size() && points.get(index).y.isKnown();
    }
  }

  /** Between an axis and the nearest point or bar. */
  private static final double CLEARANCE = 8;

  private static final double CAP = 2.5;

  private final KeyAxis axis;
  private final Measure measure;
  private final List<Curve> curves = new ArrayList<>();
  private final List<Curve> bands = new ArrayList<>();
  private final Legend legend = new Legend();

  LineChart(KeyAxis axis, Measure measure) {
    this.axis = axis;
    this.measure = measure;
  }

  /** Adds a curve, which stays out of the legend if it has no label or no value. */
  void add(String label, Pen pen, List<Point> points) {
    addUnlisted(label, pen, points);
    if (!label.isEmpty() && points.stream().anyMatch(point -> point.y.isKnown())) {
      legend.add(label, pen);
    }
  }

  /** Adds a curve whose label is only in the data. */
  void addUnlisted(String label, Pen pen, List<Point> points) {
    List<Point> sorted = points.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
    curves.add(new Curve(label, pen, sorted));
  }

  /** Adds only to the legend. */
  void explain(String label, Pen pen) {
    legend.add(label, pen);
  }

  /**
   * Shades each point's interval, whose ends may be infinite, and marks its mean if it has one. The
   * meaning goes into the legend with the first band.
   */
  void addBands(String meaning, String series, Pen pen, List<Point> points) {
    List<Point> known = points.stream().filter(point -> point.y.hasInterval()).toList();
    if (!known.isEmpty()) {
      if (bands.isEmpty()) {
        legend.add(meaning, shade(Svg.INK, Legend.SAMPLE_WIDTH / 2, 12, -6, 6));
      }
      bands.add(new Curve(series.isEmpty() ? meaning : series + ", " + meaning, pen, known));
    }
  }

  @Override
  public Figure figure(String name, String caption, String heading) {
    Scale yScale = measure.scale(extents(), false);
    String yLabel = yScale.titled(measure.label());
    Lanes lanes = lanes();
    Column column = new Column(heading, legend);
    double left = Frame.roomFor(yScale, yLabel, Column.PLOT_HEIGHT);
    Frame frame =
        column
            .frame(left, Column.PLOT_HEIGHT, axis.scale())
            .inset(CLEARANCE + CAP + lanes.reach(), CLEARANCE);
    String title = measure.name() + " against " + axis.label();
    Markup svg =
        column
            .sheet(title, frame, axis.scale(), axis.scale().titled(axis.label()))
            .add(frame.leftAxis(yScale, yLabel));
    bands.forEach(band -> svg.add(drawBands(band, frame, yScale, lanes)));
    if (measure.least() < 0) {
      double zero = frame.y(yScale, 0);
      svg.add(Svg.line(Svg.tint(Svg.INK, 0.6), frame.left(), zero, frame.right(), zero));
    }
    curves.forEach(curve -> svg.add(drawLine(curve, frame, yScale, lanes)));
    curves.forEach(curve -> svg.add(drawPoints(curve, frame, yScale, lanes)));
    ChartData data = new ChartData(axis.label(), measure, heading);
    for (Curve curve : Stream.concat(curves.stream(), bands.stream()).toList()) {
      curve.points.forEach(point -> data.add(curve.label, axis.text(point.x), point.y));
    }
    return data.beside(svg, name, caption);
  }

  /** All that the y axis has to hold. */
  private List<Estimate> extents() {
    List<Estimate> values = new ArrayList<>();
    for (Curve curve : curves) {
      curve.points.forEach(
          point -> values.add(hasBar(curve, point) ? point.y : Estimate.exactly(point.y.mean())));
    }
    double least = measure.least() / measure.factor();
    double most = measure.most() / measure.factor();
    bands.stream()
        .flatMap(band -> band.points.stream())
        .flatMapToDouble(point -> DoubleStream.of(point.y.low(), point.y.high()))
        .filter(Double::isFinite)
        .forEach(end -> values.add(Estimate.exactly(Math.max(least, Math.min(most, end)))));
    return values;
  }

  /** Curves move aside only in a chart that has some interval to show. */
  private Lanes lanes() {
    boolean needed =
        !bands.isEmpty()
            || curves.stream().anyMatch(one -> one.points.stream().anyMatch(at -> hasBar(one, at)));
    Stream<Curve> measured =
        curves.stream()
            .filter(one -> one.pen.marker() >= 0)
            .filter(one -> one.points.stream().anyMatch(at -> at.y.hasInterval()));
    List<Pen> pens = Stream.concat(measured, bands.stream()).map(Curve::pen).distinct().toList();
    return new Lanes(needed ? pens : List.of(), axis.places());
  }

  private static boolean hasBar(Curve curve, Point point) {
    return curve.pen.marker() >= 0 && point.y.high() > point.y.low();
  }

  private Markup drawBands(Curve band, Frame frame, Scale yScale, Lanes lanes) {
    Markup shapes = new Markup("g");
    for (Point point : band.points) {
      Estimate value = point.y.times(measure.factor());
      double x = lanes.x(frame, axis.scale(), band.pen, point.x);
      double width = lanes.width(frame, axis.scale(), point.x);
      double top = frame.y(yScale, value.high());
      shapes.add(shade(band.pen.colour(), x, width, top, frame.y(yScale, value.low())));
      if (value.isKnown()) {
        double y = frame.y(yScale, value.mean());
        shapes.add(Svg.line(Svg.INK, x - width / 2, y, x + width / 2, y).set("stroke-width", 2));
      }
    }
    return shapes;
  }

  private static Markup shade(String colour, double x, double width, double top, double bottom) {
    return Svg.rectangle(x - width / 2, top, width, bottom - top)
        .set("fill", Svg.tint(colour, 0.25));
  }

  private Markup drawLine(Curve curve, Frame frame, Scale yScale, Lanes lanes) {
    Markup lines = new Markup("g");
    DoubleStream.Builder stretch = DoubleStream.builder();
    for (Point point : curve.points) {
      if (point.y.isKnown()) {
        stretch.add(lanes.x(frame, axis.scale(), curve.pen, point.x));
        stretch.add(frame.y(yScale, measure.shown(point.y).mean()));
      } else {
        lines.add(curve.pen.line(stretch.build().toArray()));
        stretch = DoubleStream.builder();
      }
    }
    return lines.add(curve.pen.line(stretch.build().toArray()));
  }

  private Markup drawPoints(Curve curve, Frame frame, Scale yScale, Lanes lanes) {
    Markup marks = new Markup("g");
    for (int i = 0; i < curve.points.size(); i++) {
      Point point = curve.points.get(i);
      double before = i > 0 ? curve.points.get(i - 1).x : Double.NEGATIVE_INFINITY;
      boolean itsTurn = lanes.marks(curve.pen, before, point.x);
      boolean onLine = curve.isKnownAt(i - 1) || curve.isKnownAt(i + 1);
      if (!point.y.isKnown() || (onLine && !itsTurn)) {
        continue;
      }
      double x = lanes.x(frame, axis.scale(), curve.pen, point.x);
      if (itsTurn && hasBar(curve, point)) {
        double room = lanes.width(frame, axis.scale(), point.x);
        marks.add(errorBar(curve.pen, point.y, x, room, frame, yScale));
      }
      Markup mark = curve.pen.mark(x, frame.y(yScale, measure.shown(point.y).mean()));
      mark.child("title").text((curve.label + " " + measure.format(point.y)).strip());
      marks.add(mark);
    }
    return marks;
  }

  /** An end that is cut off, by what is possible or by a logarithmic axis, has no cap. */
  private Markup errorBar(Pen pen, Estimate stored, double x, double room, Frame frame, Scale y) {
    Estimate whole = stored.times(measure.factor());
    Estimate shown = measure.shown(stored);
    double low = frame.y(y, shown.low());
    double high = frame.y(y, shown.high());
    double cap = Math.min(CAP, 0.4 * room);
    double below = whole.low() < Math.max(shown.low(), y.min()) ? 0 : cap;
    double above = whole.high() > shown.high() ? 0 : cap;
    double[] course = {
      x - below, low, x + below, low, x, low, x, high, x - above, high, x + above, high
    };
    return Svg.line(pen.colour(), course)
        .set("stroke-width", Math.min(1, 0.7 * room))
        .set("class", "interval");
  }
}
