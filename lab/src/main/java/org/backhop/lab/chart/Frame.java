package org.backhop.lab.chart;

import java.util.List;

/**
 * The rectangle of a chart in which data is drawn, and the axes along its sides.
 *
 * @param insetX how far inside the left and right sides the x scale ends
 * @param insetY the same for the y scale
 */
public record Frame(
    double left, double top, double width, double height, double insetX, double insetY) {
  /** The room that {@link #bottomAxis} takes, with a label of one line. */
  private static final double BELOW = 46;

  private static final String GRID = "#e6e6e6";
  private static final double TICK = 4;

  public Frame(double left, double top, double width, double height) {
    this(left, top, width, height, 0, 0);
  }

  /** The room that {@link #leftAxis} takes, with a label of one line. */
  public static double roomFor(Scale scale) {
    return Svg.widest(scale.labels()) + 34;
  }

  /** The same with any label, beside a frame of this height. */
  static double roomFor(Scale scale, String label, double height) {
    return Svg.widest(scale.labels()) + 14 + Svg.wrap(label, height).size() * Svg.LEADING;
  }

  double roomBelow(String label) {
    return 27 + Svg.wrap(label, width).size() * Svg.LEADING;
  }

  /** With the scales drawn in from the sides, so that no value lies on an axis. */
  Frame inset(double x, double y) {
    return new Frame(left, top, width, height, x, y);
  }

  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public double x(Scale scale, double value) {
    return left + insetX + (width - 2 * insetX) * scale.share(value);
  }

  public double y(Scale scale, double value) {
    return bottom() - insetY - (height - 2 * insetY) * scale.share(value);
  }

  /** A sheet with room for this frame, its axes and a legend to the right. */
  public Markup sheet(String title, Legend legend) {
    double legendLeft = right() + 22;
    double sheetWidth = legendLeft + legend.width();
    double sheetHeight = Math.max(bottom() + BELOW, top + legend.height() + 8);
    return Svg.sheet(Math.ceil(sheetWidth), Math.ceil(sheetHeight), title)
        .add(legend.draw(legendLeft, top));
  }

  public Markup bottomAxis(Scale scale, String label) {
    Markup axis = new Markup("g");
    double half = Svg.widest(scale.labels()) / 2 + 1;
    double labelledTo = Double.NEGATIVE_INFINITY;
    for (Scale.Tick tick : scale.ticks()) {
      double x = x(scale, tick.value());
      axis.add(Svg.line(GRID, x, top, x, bottom()));
      axis.add(Svg.line(Svg.INK, x, bottom(), x, bottom() + TICK));
      if (x - half >= labelledTo) {
        labelledTo = x + half;
        axis.add(Svg.text(x, bottom() + 14, "middle", tick.label()));
      }
    }
    List<String> lines = Svg.wrap(label, width);
    double middle = bottom() + 25 + lines.size() * Svg.LEADING / 2;
    return axis.add(Svg.line(Svg.INK, left, bottom(), right(), bottom()))
        .add(Svg.lines(left + width / 2, middle, "middle", lines));
  }

  public Markup leftAxis(Scale scale, String label) {
    Markup axis = new Markup("g");
    for (Scale.Tick tick : scale.ticks()) {
      double y = y(scale, tick.value());
      axis.add(Svg.line(GRID, left, y, right(), y));
      axis.add(Svg.line(Svg.INK, left - TICK, y, left, y));
      axis.add(Svg.text(left - 7, y, "end", tick.label()));
    }
    List<String> lines = Svg.wrap(label, height);
    Markup text =
        Svg.lines(-(top + height / 2), 2 + lines.size() * Svg.LEADING / 2, "middle", lines);
    return axis.add(Svg.line(Svg.INK, left, top, left, bottom()))
        .add(text.set("transform", "rotate(-90)"));
  }
}
