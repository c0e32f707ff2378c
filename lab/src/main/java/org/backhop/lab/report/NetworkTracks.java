package org.backhop.lab.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.backhop.contract.run.Journal;
import org.backhop.contract.run.Waypoint;
import org.backhop.lab.chart.Markup;
import org.backhop.lab.chart.Svg;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.Trajectory;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.playback.PacketEnding;

/** What holds of a moving network over a whole run: its nodes' tracks, and where packets died. */
final class NetworkTracks {
  /** Losses this close together on the sheet share a disc. */
  private static final int CELL_PIXELS = 12;

  private static final int MOST_POINTS = 50_000;

  private record Cell(long column, long row) {}

  private final NetworkMap map;
  private final List<Trajectory> trajectories;
  private final Map<Cell, Long> lost = new LinkedHashMap<>();

  NetworkTracks(NetworkMap map, List<Trajectory> trajectories, Journal journal, long warmUp) {
    this.map = map;
    this.trajectories = trajectories;
    for (PacketEnding packet : PacketEnding.all(journal)) {
      if (packet.kind().isLoss() && packet.generated() >= warmUp) {
        Position at = map.pixel(trajectories.get(packet.node()).at(packet.ended()));
        lost.merge(
            new Cell(Math.round(at.x() / CELL_PIXELS), Math.round(at.y() / CELL_PIXELS)),
            1L,
            Long::sum);
      }
    }
  }

  /** The most packets that one disc stands for. */
  long worst() {
    return lost.values().stream().max(Long::compare).orElse(0L);
  }

  Markup drawTracks(String colour) {
    Markup all = new Markup("g").set("opacity", trajectories.size() > 20 ? 0.3 : 1);
    for (Trajectory node : trajectories) {
      List<Waypoint> waypoints = node.waypoints();
      int stride = 1 + waypoints.size() / Math.max(1, MOST_POINTS / trajectories.size());
      List<Position> points =
          IntStream.range(0, waypoints.size())
              .filter(i -> i % stride == 0 || i == waypoints.size() - 1)
              .mapToObj(
                  i -> map.pixel(new Position(waypoints.get(i).getXM(), waypoints.get(i).getYM())))
              .toList();
      if (node.moves()) {
        all.add(Svg.line(colour, NetworkMap.coordinates(points)).set("class", "track"));
      }
    }
    return all;
  }

  Markup drawLosses(String colour) {
    Markup all = new Markup("g").set("fill", colour).set("fill-opacity", 0.5);
    long worst = worst();
    lost.forEach(
        (cell, packets) -> {
          double radius = 2 + 12 * Math.sqrt((double) packets / (double) worst);
          Markup disc =
              Svg.circle(
                  (double) cell.column * CELL_PIXELS, (double) cell.row * CELL_PIXELS, radius);
          disc.child("title").text(Numbers.count(packets, "packet"));
          all.add(disc.set("class", "loss"));
        });
    return all;
  }
}
