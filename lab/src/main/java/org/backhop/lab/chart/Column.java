package org.backhop.lab.chart;

import java.util.List;

/**
 * A sheet as wide as a column of a two-column paper. Its heading and legend stand above the plot,
 * so that the plot has the whole width.
 */
final class Column {
  static final double WIDTH = 360;

  /** Makes the sheet 240 pt wide, just within ACM's column and IEEE's, and its type 8 pt. */
  static final double POINTS_PER_PIXEL = 2.0 / 3;

  static final double PLOT_HEIGHT = 190;

  private static final double ON_SCREEN = 1.25;
  private static final double MARGIN = 2;

  private final Markup head = new Markup("g");
  private final double top;

  Column(String heading, Legend legend) {
    double room = WIDTH - 2 * MARGIN;
    List<String> lines = Svg.wrap(heading, room);
    double headingHeight = lines.size() * Svg.LEADING;
    head.add(Svg.lines(WIDTH / 2, MARGIN + headingHeight / 2, "middle", lines));
    double legendTop = MARGIN + headingHeight + (lines.isEmpty() ? 0 : 3);
    top = legend.drawAcross(head, MARGIN, legendTop, room) + 5;
  }

  /** The frame of a plot that has this much room to its left, and this scale along its bottom. */
  Frame frame(double left, double height, Scale bottom) {
    double right = Math.max(MARGIN, Svg.widest(bottom.labels()) / 2 - 4);
    return new Frame(left, top, WIDTH - left - Math.min(right, WIDTH / 6), height);
  }

  /** The sheet for such a frame, with its bottom axis drawn. */
  Markup sheet(String title, Frame frame, Scale bottom, String label) {
    double height = Math.ceil(frame.bottom() + frame.roomBelow(label));
    return Svg.sheet(WIDTH, height, title)
        .set("width", WIDTH * ON_SCREEN)
        .set("height", height * ON_SCREEN)
        .add(head)
        .add(frame.bottomAxis(bottom, label));
  }
}
