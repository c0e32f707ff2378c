package org.backhop.lab.chart;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Keeps the error bars of different series apart. At each x the series stand side by side. Where
 * the points are too many for that, they stay in place, and the series take turns to show a bar.
 */
final class Lanes {
  private static final double WIDEST = 6;
  private static final double NARROW = 2;
  private static final double WIDEST_GROUP = 70;
  private static final int MOST_POINTS_SIDE_BY_SIDE = 16;
  private static final int BARS_IN_TURN = 10;

  private final List<Pen> pens;
  private final NavigableSet<Double> places;

  /**
   * Makes a lane for each pen.
   *
   * @param places every x at which some series has a point
   */
  Lanes(List<Pen> pens, List<Double> places) {
    this.pens = pens;
    this.places = new TreeSet<>(places);
  }

  /** How far the outermost lane may be from its x. */
  double reach() {
    return inTurn() ? 0 : widest() * Math.max(0, pens.size() - 1) / 2;
  }

  /** The room that each series has at an x. */
  double width(Frame frame, Scale scale, double x) {
    double gap = Double.POSITIVE_INFINITY;
    for (Double next : new Double[] {places.lower(x), places.higher(x)}) {
      if (next != null) {
        gap = Math.min(gap, Math.abs(frame.x(scale, next) - frame.x(scale, x)));
      }
    }
    if (inTurn()) {
      return Math.min(WIDEST, gap * Math.max(1, turn() / Math.max(1, pens.size())));
    }
    // A group takes half the way to the next, so that it reads as one, and more only if it must.
    double share = gap / Math.max(1, pens.size());
    double fitting = Math.max(0.5 * share, Math.min(NARROW, 0.8 * share));
    return Math.min(pens.size() > 1 ? widest() : 2 * WIDEST, fitting);
  }

  /** Where a pen draws its point of this x. */
  double x(Frame frame, Scale scale, Pen pen, double x) {
    int lane = inTurn() ? -1 : lane(pen);
    double aside = lane < 0 ? 0 : (lane - (pens.size() - 1) / 2.0) * width(frame, scale, x);
    return frame.x(scale, x) + aside;
  }

  /**
   * Whether a pen marks its point of this x, and shows its interval.
   *
   * @param before the x of its previous point: a series need not have one at every place
   */
  boolean marks(Pen pen, double before, double x) {
    int first = Math.max(0, lane(pen)) * turn() / Math.max(1, pens.size());
    return !inTurn()
        || IntStream.range(places.headSet(before, true).size(), places.headSet(x, true).size())
            .anyMatch(place -> place % turn() == first);
  }

  private boolean inTurn() {
    return places.size() > MOST_POINTS_SIDE_BY_SIDE;
  }

  private int turn() {
    return Math.max(pens.size(), places.size() / BARS_IN_TURN);
  }

  private double widest() {
    return Math.min(WIDEST, WIDEST_GROUP / Math.max(1, pens.size()));
  }

  /** A curve with no bars, such as a series' own ceiling, keeps to the series of its colour. */
  private int lane(Pen pen) {
    int own = pens.indexOf(pen);
    return own >= 0 ? own : pens.stream().map(Pen::colour).toList().indexOf(pen.colour());
  }
}
