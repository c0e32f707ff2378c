package org.backhop.lab.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.backhop.api.Time;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.Trajectory;

/** ns-2 movement, as setdest, BonnMotion's NSFile and SUMO's traceExporter write it. */
final class Ns2Movement implements Format<Movement> {
  private record Event(long timeNs, Consumer<Ns2Node> action) {}

  private final Scope scope;
  private final Reading reading;
  private final Place start;
  private final Ns2Script script;
  private final Map<Integer, List<Event>> events = new TreeMap<>();
  private final SortedMap<Integer, Trips.Trip> trips = new TreeMap<>();

  /** Where each node is put, and where its first setdest leads. */
  private final Map<Integer, Position> starts = new HashMap<>();

  private final Map<Integer, Position> firstGoals = new HashMap<>();
  private int eventCount;
  private List<String> notes = List.of();

  Ns2Movement(Scope scope, Reading reading, Place start) {
    this.reading = reading;
    this.scope = scope;
    this.start = start;
    script = new Ns2Script(scope, this::take);
  }

  @Override
  public int glance(String text) {
    String content = Format.withoutComment(text);
    int set = content.indexOf(" set");
    if (set < 0 || !content.startsWith("$") || content.startsWith(" set-", set)) {
      return 0;
    }
    int at = content.indexOf(" at ");
    if (at < 0) {
      return 1;
    }
    int end = content.indexOf(' ', at + 4);
    // Whole seconds do, where the fraction cannot take it past the end.
    int point = content.indexOf('.', at);
    double limit = Time.toSeconds(scope.durationNs());
    return Place.plainNumber(content, at + 4, end) < limit
            || (point < end && Place.plainNumber(content, at + 4, point) + 1 <= limit)
        ? 1
        : 0;
  }

  @Override
  public void line(String text, Place place) {
    script.line(text, place);
  }

  private void take(Command command) {
    Place place = command.place();
    boolean toNode = Ns2Script.namesNode(command.word(0));
    if (toNode && command.is("setdest", 3)) {
      double x = place.coordinate(command.word(2));
      double y = place.coordinate(command.word(3));
      double speed = place.number(command.word(4));
      if (speed < 0) {
        throw place.error("a speed cannot be negative: " + command);
      }
      int number = add(command, node -> node.headFor(x, y, speed));
      firstGoals.putIfAbsent(number, new Position(x, y));
      trips.computeIfAbsent(number, unused -> new Trips.Trip(place)).seenAt(command.startNs());
    } else if (toNode && command.word(1).equals("setdest")) {
      throw place.error("setdest takes x, y and a speed, unlike " + command);
    } else if (toNode && command.is("set", 2) && command.word(2).matches("[XYZ]_")) {
      place(command, place.coordinate(command.word(3)));
    } else {
      throw place.error(
          command + " is not movement; expected $node_(N) set X_ or Y_, or $node_(N) setdest");
    }
  }

  private void place(Command command, double metres) {
    switch (command.word(2)) {
      case "X_" ->
          starts.merge(
              add(command, node -> node.setX(metres)),
              new Position(metres, 0),
              (old, unused) -> new Position(metres, old.y()));
      case "Y_" ->
          starts.merge(
              add(command, node -> node.setY(metres)),
              new Position(0, metres),
              (old, unused) -> new Position(old.x(), metres));
      default -> {
        add(command, node -> {});
        if (metres != 0 && notes.isEmpty()) {
          notes = Movement.heightNote(command.place());
        }
      }
    }
  }

  /** Gives the node's number. */
  private int add(Command command, Consumer<Ns2Node> action) {
    int number = script.node(command.word(0), command.place());
    List<Event> ofNode = events.computeIfAbsent(number, node -> new ArrayList<>());
    scope.checkNodes(events.size(), command.place());
    if (command.timeNs() < scope.durationNs()) {
      ofNode.add(new Event(command.timeNs(), action));
      scope.checkEvents(++eventCount, command.place());
    }
    return number;
  }

  @Override
  public Movement finish() {
    List<Downtime> downtimes = script.finish();
    if (events.isEmpty()) {
      throw start.error("the file places no node");
    }
    SortedMap<Integer, Trajectory> nodes = new TreeMap<>();
    events.forEach(
        (number, ofNode) -> {
          // The sort is stable: as in ns-2, events of one time keep the file's order.
          ofNode.sort(Comparator.comparingLong(Event::timeNs));
          Ns2Node node = new Ns2Node();
          for (Event event : ofNode) {
            node.advanceTo(event.timeNs);
            event.action.accept(node);
          }
          nodes.put(number, node.trajectoryUntil(scope.durationNs()));
        });
    // SUMO's traceExporter first sends every vehicle to where it already is.
    boolean sumo =
        firstGoals.entrySet().stream()
            .allMatch(goal -> goal.getValue().equals(starts.get(goal.getKey())));
    return new Trips(trips, 0)
        .apply(
            new Movement(nodes, downtimes, notes),
            sumo ? Trips.Kind.SUMO_SCRIPT : Trips.Kind.OTHER_SCRIPT,
            reading,
            scope);
  }
}
