package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.backhop.api.Time;
import org.backhop.api.text.Quantity;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.Area;
import org.backhop.lab.network.Interval;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.RandomWaypoint;
import org.backhop.lab.network.Trajectory;

/** Reads where the nodes are and go: {@code nodes}, {@code mobility} and {@code waypoints}. */
final class NodeKeys {
  private static final double FASTEST_METRES_A_SECOND = 1e4;

  /** The nodes' movement, and the area in which models place things. */
  record Field(List<Trajectory> nodes, Area area) {}

  private NodeKeys() {}

  static Field read(Value document, long duration, long seed) {
    Value nodes = document.get("nodes").allowKeys("count", "area", "positions", "movement");
    nodes.atMostOneOf("positions", "movement");
    List<Trajectory> paths = placed(nodes, duration, seed);
    Value count = nodes.get("count");
    if (count.isPresent() && count.integer(1, Limits.NODES) != paths.size()) {
      throw count.error("is " + count.text() + ", but " + paths.size() + " nodes are given");
    }
    Area area = nodes.get("area").isPresent() ? area(nodes.get("area")) : Area.around(paths);
    Value mobility = document.get("mobility").allowKeys("model", "speed", "pause");
    if (moves(mobility)) {
      if (nodes.get("movement").isPresent()) {
        throw mobility.error("cannot be given together with nodes.movement, which moves the nodes");
      }
      if (!nodes.get("area").isPresent()) {
        throw mobility.error("needs nodes.area, in which the nodes move");
      }
      paths = randomWaypoint(mobility, paths, area, duration, seed);
    }
    return new Field(steered(paths, document.get("waypoints"), duration), area);
  }

  private static List<Trajectory> placed(Value nodes, long duration, long seed) {
    if (nodes.get("movement").isPresent()) {
      return imported(nodes.get("movement"), duration);
    }
    List<Position> starts;
    if (nodes.get("positions").isPresent()) {
      starts = positions(nodes.get("positions"));
    } else if (nodes.get("count").isPresent() && nodes.get("area").isPresent()) {
      starts = area(nodes.get("area")).place(nodes.get("count").integer(1, Limits.NODES), seed);
    } else {
      throw nodes.error("give count and area, or positions, or movement");
    }
    return starts.stream().map(Trajectory::restingAt).toList();
  }

  private static List<Trajectory> imported(Value movement, long duration) {
    throw movement.error("this build cannot read " + movement.file() + " for " + duration + " ns");
  }

  private static List<Position> positions(Value list) {
    List<Value> items = list.items();
    if (items.isEmpty() || items.size() > Limits.NODES) {
      throw list.error("must have from 1 to " + Limits.NODES + " nodes, not " + items.size());
    }
    return items.stream()
        .map(item -> item.items(2, "[x, y]"))
        .map(xy -> Values.position(xy.get(0), xy.get(1)))
        .toList();
  }

  private static Area area(Value area) {
    List<Value> sides = area.items(2, "[width, height]");
    return Area.of(
        sides.get(0).quantity(Quantity.LENGTH, 0, Limits.METRES),
        sides.get(1).quantity(Quantity.LENGTH, 0, Limits.METRES));
  }

  private static boolean moves(Value mobility) {
    Value model = mobility.get("model").or("random-waypoint");
    return !mobility.entries().isEmpty()
        && !model.choice("model", List.of("random-waypoint", "static")).equals("static");
  }

  private static List<Trajectory> randomWaypoint(
      Value mobility, List<Trajectory> resting, Area area, long duration, long seed) {
    Interval speed =
        Values.interval(mobility.get("speed"), Quantity.SPEED, 0, FASTEST_METRES_A_SECOND);
    Interval pause = Values.seconds(mobility.get("pause").or("0s"));
    // A leg is on average at least a third of the longer side.
    double legSeconds =
        Math.max(area.width(), area.height()) / 3 / speed.max() + (pause.min() + pause.max()) / 2;
    if (legSeconds > 0
        && resting.size() * Time.toSeconds(duration) / legSeconds > Limits.WAYPOINTS) {
      throw mobility.error(
          "would pass the limit of " + Limits.WAYPOINTS + " waypoints; check speed and duration");
    }
    List<Position> starts = resting.stream().map(node -> node.at(0)).toList();
    return mobility.blame(
        () -> new RandomWaypoint(area, speed, pause).move(starts, duration, seed));
  }

  /** A node with waypoints of its own keeps only its starting place. */
  private static List<Trajectory> steered(List<Trajectory> paths, Value waypoints, long duration) {
    List<Trajectory> result = new ArrayList<>(paths);
    BitSet seen = new BitSet();
    for (Map.Entry<String, Value> entry : waypoints.entries().entrySet()) {
      Value list = entry.getValue();
      int node = list.blame(() -> Quantity.integer(entry.getKey()));
      if (node < 0 || node >= paths.size()) {
        throw list.error("there is no node " + node + "; the nodes are 0 to " + (paths.size() - 1));
      }
      if (seen.get(node)) {
        throw list.error("node " + node + " already has waypoints");
      }
      seen.set(node);
      Trajectory.Builder path = Trajectory.startingAt(paths.get(node).at(0));
      for (Value waypoint : list.items()) {
        List<Value> parts = waypoint.items(3, "[time, x, y]");
        long time = parts.get(0).nanos();
        parts.get(0).require(time >= path.lastTime(), "no earlier than the waypoint before");
        path.reach(time, Values.position(parts.get(1), parts.get(2)));
      }
      result.set(node, path.build().until(duration));
    }
    return result;
  }
}
