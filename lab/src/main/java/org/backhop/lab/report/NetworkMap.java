package org.backhop.lab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.backhop.lab.chart.Frame;
import org.backhop.lab.chart.Legend;
import org.backhop.lab.chart.Markup;
import org.backhop.lab.chart.Scale;
import org.backhop.lab.chart.Svg;
import org.backhop.lab.network.Area;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.Trajectory;

/** Places nodes on a sheet, to the same scale in both directions, and draws between them. */
final class NetworkMap {
  private static final int MOST_NODES_LABELLED = 400;
  private static final int MOST_NODES_AVOIDED = 30;
  private static final int BOW_STEPS = 16;
  private static final double MARGIN = 28;

  private final Scale xScale;
  private final Scale yScale;
  private final Frame frame;
  private final List<Position> pixels;

  /** The nodes stand where they start, on a sheet with room for all their movement. */
  NetworkMap(List<Trajectory> trajectories) {
    List<Position> positions = trajectories.stream().map(node -> node.at(0)).toList();
    Area area = Area.around(trajectories);
    double side = Math.min(1100, Math.max(480, 78 * Math.sqrt(positions.size())));
    double metres = Math.max(1, Math.max(area.width(), area.height())) / side;
    xScale = Scale.spanning(area.minX() - MARGIN * metres, area.maxX() + MARGIN * metres);
    double height = Math.max(area.height() / metres + 2 * MARGIN, 120);
    double middle = (area.minY() + area.maxY()) / 2;
    yScale =
        Scale.spanning(middle - height / 2 * metres, middle + height / 2 * metres, height / 50);
    frame = new Frame(Frame.roomFor(yScale), 14, area.width() / metres + 2 * MARGIN, height);
    pixels = positions.stream().map(this::pixel).toList();
  }

  Position pixel(Position place) {
    return new Position(frame.x(xScale, place.x()), frame.y(yScale, place.y()));
  }

  /** Without grid lines, which could pass for links. */
  Markup sheet(String title, Legend legend) {
    return frame
        .sheet(title, legend)
        .add(frame.bottomAxis(xScale, "x (m)"))
        .add(frame.leftAxis(yScale, "y (m)"))
        .add(
            Svg.rectangle(frame.left() + 1, frame.top() - 1, frame.width(), frame.height())
                .set("fill", "#fff"));
  }

  double nodeRadius() {
    return pixels.size() > MOST_NODES_LABELLED ? 3 : 8.5;
  }

  Markup node(int node, String label, String fill) {
    Position at = pixels.get(node);
    Markup group = new Markup("g").add(disc(node, nodeRadius(), fill).set("stroke", Svg.INK));
    if (pixels.size() <= MOST_NODES_LABELLED) {
      group.add(
          Svg.text(at.x(), at.y() - 1, "middle", label)
              .set("font-size", label.length() > 2 ? 8 : 9));
    }
    return group;
  }

  Markup disc(int node, double radius, String fill) {
    return Svg.circle(pixels.get(node).x(), pixels.get(node).y(), radius).set("fill", fill);
  }

  Markup line(int from, int to, String colour) {
    return Svg.line(colour, coordinates(course(from, to, 0)));
  }

  /** An arrow, moved a little to its right so that it hides neither the link nor the way back. */
  Markup arrow(int from, int to, String colour, double width, double aside) {
    return arrow(course(from, to, aside), colour, width);
  }

  /** A link that would run through another node, as in a chain, bows around it. */
  private List<Position> course(int from, int to, double aside) {
    Position a = pixels.get(from);
    Position b = pixels.get(to);
    double length = Math.max(1e-9, a.distanceTo(b));
    double rightX = (a.y() - b.y()) / length;
    double rightY = (b.x() - a.x()) / length;
    boolean bowed = pixels.size() <= MOST_NODES_AVOIDED && isObstructed(a, b);
    double bow = bowed ? (from < to ? -1 : 1) * Math.min(50, 14 + length / 12) : 0;
    int steps = bowed ? BOW_STEPS : 1;
    List<Position> points = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      double share = (double) i / steps;
      double offset = aside + 4 * share * (1 - share) * bow;
      Position on = a.towards(b, share);
      points.add(new Position(on.x() + rightX * offset, on.y() + rightY * offset));
    }
    return points;
  }

  private boolean isObstructed(Position a, Position b) {
    double length = a.distanceTo(b);
    for (Position other : pixels) {
      double fromA = a.distanceTo(other);
      boolean between = Math.max(fromA, b.distanceTo(other)) < length - nodeRadius();
      if (between && a.towards(b, fromA / length).distanceTo(other) < nodeRadius()) {
        return true;
      }
    }
    return false;
  }

  /** The head is past the middle, where the heads that meet at a node do not pile up. */
  static Markup arrow(List<Position> course, String colour, double width) {
    double along = 0.6 * (course.size() - 1);
    Position a = course.get((int) along);
    Position b = course.get((int) along + 1);
    double half = 2.2 + 0.8 * width;
    double length = Math.max(1e-9, a.distanceTo(b));
    double dx = half * (b.x() - a.x()) / length;
    double dy = half * (b.y() - a.y()) / length;
    Position at = a.towards(b, along % 1);
    List<Position> head =
        List.of(
            new Position(at.x() + 1.4 * dx, at.y() + 1.4 * dy),
            new Position(at.x() - dx - dy, at.y() - dy + dx),
            new Position(at.x() - dx + dy, at.y() - dy - dx));
    return new Markup("g")
        .add(Svg.line(colour, coordinates(course)).set("stroke-width", width))
        .add(Svg.polygon(colour, coordinates(head)));
  }

  static double[] coordinates(List<Position> points) {
    return points.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray();
  }
}
