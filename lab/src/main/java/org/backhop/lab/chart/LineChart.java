package org.backhop.lab.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.backhop.lab.stats.Estimate;

/** Curves with error bars. A curve is broken where a value is unknown. */
public final class LineChart {
  public record Point(double x, Estimate y) {}

  private record Curve(String label, Pen pen, List<Point> points) {}

  private static final double WIDTH = 380;
  private static final double HEIGHT = 280;
  private static final double CAP = 3;
  private static final double BAND = 7;

  private final String xLabel;
  private final Scale xScale;
  private final Measure measure;
  private final List<Curve> curves = new ArrayList<>();
  private final List<Curve> bands = new ArrayList<>();
  private final Legend legend = new Legend();

  public LineChart(String xLabel, Scale xScale, Measure measure) {
    this.xLabel = xLabel;
    this.xScale = xScale;
    this.measure = measure;
  }

  /** Adds a curve, which stays out of the legend if its label is empty. */
  public LineChart add(String label, Pen pen, List<Point> points) {
    curves.add(
        new Curve(
            label, pen, points.stream().sorted(Comparator.comparingDouble(Point::x)).toList()));
    if (!label.isEmpty()) {
      legend.add(label, pen);
    }
    return this;
  }

  /**
   * Shades each point's interval, whose ends may be infinite, and marks its mean if it has one. The
   * label goes into the legend with the first band.
   */
  LineChart addBands(String label, Pen pen, List<Point> points) {
    List<Point> known = points.stream().filter(point -> point.y.hasInterval()).toList();
    if (!known.isEmpty()) {
      if (bands.isEmpty()) {
        legend.add(label, shade(Svg.INK, Legend.SAMPLE_WIDTH / 2, -6, 6));
      }
      bands.add(new Curve(label, pen, known));
    }
    return this;
  }

  /** The heading may be empty. */
  public Markup draw(String heading) {
    List<Estimate> values = new ArrayList<>();
    curves.forEach(curve -> curve.points.forEach(point -> values.add(point.y)));
    bands.stream()
        .flatMap(band -> band.points.stream())
        .flatMapToDouble(point -> DoubleStream.of(point.y.low(), point.y.high()))
        .filter(Double::isFinite)
        .map(
            end ->
                Math.max(
                    measure.least() / measure.factor(),
                    Math.min(measure.most() / measure.factor(), end)))
        .forEach(end -> values.add(Estimate.exactly(end)));
    Scale yScale = measure.scale(values, false);
    Frame frame = new Frame(Frame.roomFor(yScale), Frame.roomFor(heading), WIDTH, HEIGHT);
    Markup svg =
        frame
            .sheet(measure.name() + " against " + xLabel, heading, legend)
            .add(frame.bottomAxis(xScale, Svg.brief(xLabel)))
            .add(frame.leftAxis(yScale, measure.label() + (yScale.logarithmic() ? ", log" : "")));
    bands.forEach(band -> svg.add(drawBands(band, frame, yScale)));
    curves.forEach(curve -> svg.add(draw(curve, frame, yScale)));
    return svg;
  }

  private Markup drawBands(Curve band, Frame frame, Scale yScale) {
    Markup shapes = new Markup("g");
    for (Point point : band.points) {
      Estimate value = point.y.times(measure.factor());
      double x = frame.x(xScale, point.x);
      double top = frame.y(yScale, value.high());
      shapes.add(shade(band.pen.colour(), x, top, frame.y(yScale, value.low())));
      if (value.isKnown()) {
        double y = frame.y(yScale, value.mean());
        shapes.add(Svg.line(Svg.INK, x - BAND, y, x + BAND, y).set("stroke-width", 2));
      }
    }
    return shapes;
  }

  private static Markup shade(String colour, double x, double top, double bottom) {
    return Svg.rectangle(x - BAND, top, 2 * BAND, bottom - top)
        .set("fill", colour)
        .set("fill-opacity", 0.2);
  }

  private Markup draw(Curve curve, Frame frame, Scale yScale) {
    Markup lines = new Markup("g");
    Markup marks = new Markup("g");
    DoubleStream.Builder stretch = DoubleStream.builder();
    for (Point point : curve.points) {
      if (!point.y.isKnown()) {
        lines.add(curve.pen.line(stretch.build().toArray()));
        stretch = DoubleStream.builder();
        continue;
      }
      Estimate value = measure.shown(point.y);
      double x = frame.x(xScale, point.x);
      double y = frame.y(yScale, value.mean());
      double low = frame.y(yScale, value.low());
      double high = frame.y(yScale, value.high());
      stretch.add(x).add(y);
      if (low - high > 1 && curve.pen.marker() >= 0) {
        double[] bar = {x - CAP, low, x + CAP, low, x, low, x, high, x - CAP, high, x + CAP, high};
        marks.add(Svg.line(curve.pen.colour(), bar).set("stroke-opacity", 0.6));
      }
      Markup mark = curve.pen.mark(x, y);
      mark.child("title").text((curve.label + " " + measure.format(point.y)).strip());
      marks.add(mark);
    }
    return lines.add(curve.pen.line(stretch.build().toArray())).add(marks);
  }
}
