package org.backhop.lab.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.backhop.api.Time;
import org.backhop.api.text.Quantity;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.Area;
import org.backhop.lab.network.GaussMarkov;
import org.backhop.lab.network.GroupMobility;
import org.backhop.lab.network.Interval;
import org.backhop.lab.network.Manhattan;
import org.backhop.lab.network.Mobility;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.RandomWaypoint;
import org.backhop.lab.network.Trajectory;

/** Reads {@code mobility}. */
final class MobilityKeys {
  private static final double FASTEST_METRES_A_SECOND = 1e4;
  private static final int MOST_BLOCKS = 10_000;

  private static final List<String> MODELS =
      List.of("random-waypoint", "gauss-markov", "manhattan", "group", "static");
  private static final List<String> WAYPOINT_KEYS =
      List.of("model", "speed", "pause", "steady-state");
  private static final List<String> GAUSS_MARKOV_KEYS =
      List.of("model", "speed", "alpha", "speed-sigma", "direction-sigma", "step");
  private static final List<String> MANHATTAN_KEYS =
      List.of("model", "speed", "pause", "blocks", "turn-probability");
  private static final List<String> GROUP_KEYS =
      List.of("model", "speed", "pause", "steady-state", "group-size", "radius", "member-speed");

  private final Value keys;
  private final String model;

  private MobilityKeys(Value keys, String model) {
    this.keys = keys;
    this.model = model;
  }

  /** Empty if the nodes rest. {@code static} takes any model's keys, for a sweep's control case. */
  static Optional<MobilityKeys> of(Value keys) {
    keys.allowKeys(
        Stream.of(WAYPOINT_KEYS, GAUSS_MARKOV_KEYS, MANHATTAN_KEYS, GROUP_KEYS)
            .flatMap(List::stream)
            .distinct()
            .toList());
    String model = keys.get("model").or("random-waypoint").choice("model", MODELS);
    return keys.entries().isEmpty() || model.equals("static")
        ? Optional.empty()
        : Optional.of(new MobilityKeys(keys, model));
  }

  /**
   * @param chosen whether the user gave the starts, which a model then may not disregard
   */
  List<Trajectory> move(List<Position> starts, boolean chosen, Area area, long end, long seed) {
    double nodeSeconds = starts.size() * Time.toSeconds(end);
    Mobility mobility =
        switch (model) {
          case "gauss-markov" -> gaussMarkov(area, starts);
          case "manhattan" -> manhattan(area);
          case "group" -> group(area, nodeSeconds);
          default -> randomWaypoint(WAYPOINT_KEYS, area, nodeSeconds);
        };
    if (chosen && mobility.placesNodes()) {
      throw keys.error("places the nodes itself, so give nodes.count and not nodes.positions");
    }
    return keys.blame(() -> mobility.move(starts, end, seed, Limits.WAYPOINTS / starts.size()));
  }

  private RandomWaypoint randomWaypoint(List<String> allowed, Area area, double nodeSeconds) {
    keys.allowKeys(allowed);
    Interval speed = speed(keys.get("speed"));
    Interval pause = pause();
    boolean steady = keys.get("steady-state").or("false").flag();
    if (steady && speed.min() == 0) {
      throw keys.get("speed").error("must stay above zero: otherwise in the steady state all rest");
    }
    // A leg is on average at least a third of the longer side.
    double legSeconds =
        Math.max(area.width(), area.height()) / 3 / speed.max() + (pause.min() + pause.max()) / 2;
    if (legSeconds > 0 && nodeSeconds / legSeconds > Limits.WAYPOINTS) {
      throw keys.error(
          "would pass the limit of " + Limits.WAYPOINTS + " waypoints; check speed and duration");
    }
    return new RandomWaypoint(area, speed, pause, steady);
  }

  private Mobility gaussMarkov(Area area, List<Position> starts) {
    keys.allowKeys(GAUSS_MARKOV_KEYS);
    requireTwoSides(area);
    if (!starts.stream().allMatch(area::contains)) {
      throw keys.error("gauss-markov needs every one of nodes.positions inside nodes.area");
    }
    Interval speed = speed(keys.get("speed"));
    Value speedSigma = keys.get("speed-sigma");
    return new GaussMarkov(
        area,
        speed,
        speedSigma.isPresent()
            ? speedSigma.quantity(Quantity.SPEED, 0, FASTEST_METRES_A_SECOND)
            : speed.min() / 5,
        Math.toRadians(keys.get("direction-sigma").or("45deg").quantity(Quantity.ANGLE, 0, 3600)),
        keys.get("alpha").or("0.75").quantity(Quantity.FRACTION, 0, 1),
        Time.seconds(
            keys.get("step").or("1s").quantity(Quantity.TIME, 0.001, Limits.DURATION_SECONDS)));
  }

  private Mobility manhattan(Area area) {
    keys.allowKeys(MANHATTAN_KEYS);
    requireTwoSides(area);
    List<Value> blocks = keys.get("blocks").or("[5, 5]").items(2, "[columns, rows]");
    return new Manhattan(
        area,
        blocks.get(0).integer(1, MOST_BLOCKS),
        blocks.get(1).integer(1, MOST_BLOCKS),
        keys.get("turn-probability").or("0.5").quantity(Quantity.FRACTION, 0, 1),
        speed(keys.get("speed")),
        pause());
  }

  private Mobility group(Area area, double nodeSeconds) {
    Value radius = keys.get("radius").or("50m");
    double metres = radius.quantity(Quantity.LENGTH, 0, Limits.METRES);
    radius.require(
        2 * metres <= Math.min(area.width(), area.height()),
        "at most half the shorter side of nodes.area");
    Value member = keys.get("member-speed").or("1m/s");
    Interval memberSpeed = speed(member);
    member.require(memberSpeed.min() > 0 || memberSpeed.max() == 0, "zero, or wholly above zero");
    return new GroupMobility(
        keys.get("group-size").or("5").integer(1, Limits.NODES),
        randomWaypoint(GROUP_KEYS, area.shrunkBy(metres), nodeSeconds),
        metres,
        memberSpeed);
  }

  private void requireTwoSides(Area area) {
    if (area.width() == 0 || area.height() == 0) {
      throw keys.error(model + " needs a nodes.area with both a width and a height");
    }
  }

  private Interval pause() {
    return Values.seconds(keys.get("pause").or("0s"));
  }

  private static Interval speed(Value speed) {
    return Values.interval(speed, Quantity.SPEED, 0, FASTEST_METRES_A_SECOND);
  }
}
