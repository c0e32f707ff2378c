package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.backhop.api.text.Quantity;
import org.backhop.lab.imports.Downtime;
import org.backhop.lab.imports.Movement;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.Area;
import org.backhop.lab.network.NodeNumbers;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.Trajectory;

/** Reads where the nodes are and go: {@code nodes}, {@code mobility} and {@code waypoints}. */
final class NodeKeys {
  /** The nodes' movement, and the area in which models place things. */
  record Field(
      List<Trajectory> nodes,
      Area area,
      NodeNumbers numbers,
      List<Downtime> downtimes,
      List<String> notes) {}

  private NodeKeys() {}

  static Field read(Value document, long duration, long seed) {
    Value nodes =
        document
            .get("nodes")
            .allowKeys(
                "count",
                "area",
                "positions",
                "movement",
                "columns",
                "decimal-mark",
                "off-outside-trips");
    nodes.atMostOneOf("positions", "movement");
    Movement movement = placed(nodes, duration, seed);
    NodeNumbers numbers = NodeNumbers.of(movement.nodes().keySet());
    List<Trajectory> paths = List.copyOf(movement.nodes().values());
    Value count = nodes.get("count");
    if (count.isPresent() && count.integer(1, Limits.NODES) != paths.size()) {
      throw count.error("is " + count.text() + ", but " + paths.size() + " nodes are given");
    }
    Area area = nodes.get("area").isPresent() ? area(nodes.get("area")) : Area.around(paths);
    Value mobility = document.get("mobility");
    Optional<MobilityKeys> model = MobilityKeys.of(mobility);
    if (model.isPresent()) {
      if (nodes.get("movement").isPresent()) {
        throw mobility.error("cannot be given together with nodes.movement, which moves the nodes");
      }
      if (!nodes.get("area").isPresent()) {
        throw mobility.error("needs nodes.area, in which the nodes move");
      }
      List<Position> starts = paths.stream().map(node -> node.at(0)).toList();
      paths = model.get().move(starts, nodes.get("positions").isPresent(), area, duration, seed);
    }
    return new Field(
        steered(paths, numbers, document.get("waypoints"), duration),
        area,
        numbers,
        movement.downtimes(),
        movement.notes());
  }

  /** A movement file may leave the starts to the other keys, as GloMoSim's mobility.in does. */
  private static Movement placed(Value nodes, long duration, long seed) {
    List<Position> starts = List.of();
    if (nodes.get("positions").isPresent()) {
      starts = positions(nodes.get("positions"));
    } else if (nodes.get("count").isPresent() && nodes.get("area").isPresent()) {
      starts = area(nodes.get("area")).place(nodes.get("count").integer(1, Limits.NODES), seed);
    }
    Optional<Movement> fromFiles = MovementKeys.read(nodes, starts, duration);
    if (fromFiles.isPresent()) {
      return fromFiles.get();
    }
    if (starts.isEmpty()) {
      throw nodes.error("give count and area, or positions, or movement");
    }
    SortedMap<Integer, Trajectory> resting = new TreeMap<>();
    starts.forEach(start -> resting.put(resting.size(), Trajectory.restingAt(start)));
    return new Movement(resting, List.of(), List.of());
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

  /** A node with waypoints of its own keeps only its starting place. */
  private static List<Trajectory> steered(
      List<Trajectory> paths, NodeNumbers numbers, Value waypoints, long duration) {
    List<Trajectory> result = new ArrayList<>(paths);
    BitSet seen = new BitSet();
    for (Map.Entry<String, Value> entry : waypoints.entries().entrySet()) {
      Value list = entry.getValue();
      int node = list.blame(() -> numbers.index(Quantity.integer(entry.getKey())));
      if (seen.get(node)) {
        throw list.error("node " + numbers.number(node) + " already has waypoints");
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
