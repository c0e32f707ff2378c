package org.backhop.lab.report;

import java.util.List;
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
  private static final double MARGIN = 28;

  private final Scale xScale;
  private final Scale yScale;
  private final Frame frame;
  private final List<Position> pixels;

  NetworkMap(List<Position> positions) {
    Area area = Area.around(positions.stream().map(Trajectory::restingAt).toList());
    double side = Math.min(1100, Math.max(480, 78 * Math.sqrt(positions.size())));
    double metres = Math.max(1, Math.max(area.width(), area.height())) / side;
    xScale = Scale.spanning(area.minX() - MARGIN * metres, area.maxX() + MARGIN * metres);
    double height = Math.max(area.height() / metres + 2 * MARGIN, 110);
    double middle = (area.minY() + area.maxY()) / 2;
    yScale =
        Scale.spanning(middle - height / 2 * metres, middle + height / 2 * metres, height / 50);
    frame = new Frame(Frame.roomFor(yScale), 14, area.width() / metres + 2 * MARGIN, height);
    pixels =
        positions.stream()
            .map(at -> new Position(frame.x(xScale, at.x()), frame.y(yScale, at.y())))
            .toList();
  }

  /** Without grid lines, which could pass for links. */
  Markup sheet(String title, Legend legend) {
    return frame
        .sheet(title, "", legend)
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
    Position a = pixels.get(from);
    Position b = pixels.get(to);
    return Svg.line(colour, a.x(), a.y(), b.x(), b.y());
  }

  /** An arrow, moved a little to its right so that it hides neither the link nor the way back. */
  Markup arrow(int from, int to, String colour, double width, double aside) {
    return arrow(pixels.get(from), pixels.get(to), colour, width, aside);
  }

  /** The head is past the middle, where the heads that meet at a node do not pile up. */
  static Markup arrow(Position from, Position to, String colour, double width, double aside) {
    double length = Math.max(1e-9, from.distanceTo(to));
    double dx = (to.x() - from.x()) / length;
    double dy = (to.y() - from.y()) / length;
    Position a = new Position(from.x() - dy * aside, from.y() + dx * aside);
    Position b = new Position(to.x() - dy * aside, to.y() + dx * aside);
    double half = 2.2 + 0.8 * width;
    Position tip = a.towards(b, 0.6 + half / length);
    double baseX = tip.x() - 2.4 * half * dx;
    double baseY = tip.y() - 2.4 * half * dy;
    return new Markup("g")
        .add(Svg.line(colour, a.x(), a.y(), b.x(), b.y()).set("stroke-width", width))
        .add(
            Svg.polygon(
                colour,
                tip.x(),
                tip.y(),
                baseX - dy * half,
                baseY + dx * half,
                baseX + dy * half,
                baseY - dx * half));
  }
}
