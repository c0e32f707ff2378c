package org.backhop.lab.chart;

import java.util.List;

/**
 * How one series is drawn. Series differ in marker as well as colour, so that a figure survives
 * black-and-white print.
 *
 * @param marker a shape's number, or -1 for none
 * @param dash a pattern's number; 0 is solid
 */
public record Pen(String colour, int marker, int dash) {
  // Okabe and Ito's colours for colour-blind readers, then some of Paul Tol's.
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#882255",
          "#999933", "#44aa99", "#aa4499", "#7a4a1d", "#ee3377", "#667788", "#117733");
  private static final List<String> DASHES = List.of("none", "7 4", "2 3", "8 3 2 3");
  private static final double[][] SHAPES = {
    {-3, -3, 3, -3, 3, 3, -3, 3},
    {0, -4.5, 4, 3, -4, 3},
    {0, -4.5, 4.2, 0, 0, 4.5, -4.2, 0},
    {0, 4.5, 4, -3, -4, -3}
  };

  /** The pen of a chart's n-th series. */
  public static Pen numbered(int n) {
    return new Pen(COLOURS.get(n % COLOURS.size()), n, 0);
  }

  /** The pen of the n-th line that series are to be compared with. */
  public static Pen reference(int n) {
    return new Pen(Svg.INK, -1, n + 1);
  }

  public Pen dashed(int pattern) {
    return new Pen(colour, marker, pattern);
  }

  public Markup line(double... coordinates) {
    return Svg.line(colour, coordinates)
        .set("stroke-width", marker < 0 ? 1.2 : 1.6)
        .set("stroke-dasharray", DASHES.get(dash % DASHES.size()));
  }

  public Markup mark(double x, double y) {
    int kinds = SHAPES.length + 1;
    Markup shape;
    if (marker < 0 || marker % kinds == 0) {
      shape = Svg.circle(x, y, marker < 0 ? 1.2 : 3.3);
    } else {
      double[] corners = SHAPES[marker % kinds - 1].clone();
      for (int i = 0; i < corners.length; i++) {
        corners[i] += i % 2 == 0 ? x : y;
      }
      shape = Svg.polygon(colour, corners);
    }
    boolean hollow = marker / kinds % 2 == 1;
    return shape.set("fill", hollow ? "#fff" : colour).set("stroke", colour);
  }
}
