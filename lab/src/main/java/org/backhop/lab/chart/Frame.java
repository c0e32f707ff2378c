package org.backhop.lab.chart;

import java.util.List;

/** The rectangle of a chart in which data is drawn, and the axes along its sides. */
public record Frame(double left, double top, double width, double height) {
  /** The room that {@link #bottomAxis} takes. */
  public static final double BELOW = 46;

  private static final String GRID = "#e6e6e6";
  private static final double TICK = 4;

  /** The room that {@link #leftAxis} takes. */
  public static double roomFor(Scale scale) {
    return Svg.widest(scale.labels()) + 34;
  }

  /** The room to leave above, for a heading that may be empty. */
  public static double roomFor(String heading) {
    return heading.isEmpty() ? 14 : 32;
  }

  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public double x(Scale scale, double value) {
    return left + width * scale.share(value);
  }

  public double y(Scale scale, double value) {
    return bottom() - height * scale.share(value);
  }

  /** A sheet with room for this frame, its axes, a heading above and a legend to the right. */
  public Markup sheet(String title, String heading, Legend legend) {
    double legendLeft = right() + 22;
    double sheetWidth = Math.max(legendLeft + legend.width(), left + 1.1 * Svg.width(heading));
    double sheetHeight = Math.max(bottom() + BELOW, top + legend.height() + 8);
    return Svg.sheet(Math.ceil(sheetWidth), Math.ceil(sheetHeight), title)
        .add(Svg.text(left, 14, "start", heading).set("font-weight", "bold"))
        .add(legend.draw(legendLeft, top));
  }

  public Markup bottomAxis(Scale scale, String label) {
    Markup axis = new Markup("g");
    List<Scale.Tick> ticks = scale.ticks();
    int every = (int) Math.ceil(ticks.size() * (Svg.widest(scale.labels()) + 4) / (width + 40));
    for (int i = 0; i < ticks.size(); i++) {
      double x = x(scale, ticks.get(i).value());
      axis.add(Svg.line(GRID, x, top, x, bottom()));
      axis.add(Svg.line(Svg.INK, x, bottom(), x, bottom() + TICK));
      if (i % every == 0) {
        axis.add(Svg.text(x, bottom() + 14, "middle", ticks.get(i).label()));
      }
    }
    return axis.add(Svg.line(Svg.INK, left, bottom(), right(), bottom()))
        .add(Svg.text(left + width / 2, bottom() + 33, "middle", label));
  }

  public Markup leftAxis(Scale scale, String label) {
    Markup axis = new Markup("g");
    for (Scale.Tick tick : scale.ticks()) {
      double y = y(scale, tick.value());
      axis.add(Svg.line(GRID, left, y, right(), y));
      axis.add(Svg.line(Svg.INK, left - TICK, y, left, y));
      axis.add(Svg.text(left - 7, y, "end", tick.label()));
    }
    return axis.add(Svg.line(Svg.INK, left, top, left, bottom()))
        .add(Svg.text(-(top + height / 2), 12, "middle", label).set("transform", "rotate(-90)"));
  }
}
