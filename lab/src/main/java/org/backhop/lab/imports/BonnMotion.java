package org.backhop.lab.imports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.Trajectory;

/** BonnMotion's .movements: a line for each node, of waypoints "time x y" or "time x y z". */
final class BonnMotion implements Format<Movement> {
  @SuppressWarnings("ArrayRecordComponent") // Lines are never compared, and the array stays here.
  private record Line(Place place, double[] numbers) {
    boolean fits(int stride) {
      return numbers.length % stride == 0
          && IntStream.range(1, numbers.length / stride)
              .allMatch(i -> numbers[i * stride] >= numbers[(i - 1) * stride]);
    }
  }

  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Map<Integer, String> TABLE_READINGS =
      Map.of(
          2, "[x, y]",
          3, "[x, y, z], [id, x, y] or bonnmotion-2d (time, x, y)",
          4, "[id, time, x, y], [time, id, x, y], [id, x, y, z] or bonnmotion-3d (time, x, y, z)",
          5, "[id, time, x, y, z], [time, id, x, y, z] or [id, time, x, y, other]");

  private final Scope scope;
  private final List<Line> lines = new ArrayList<>();

  /** The numbers in a waypoint, or zero if neither the scenario nor the file says. */
  private final int knownStride;

  private int numberCount;

  BonnMotion(Scope scope, int dimensions, List<Source.Line> head) {
    this.scope = scope;
    boolean marked = head.stream().anyMatch(line -> line.text().strip().matches("(?i)# ?3D"));
    knownStride = dimensions > 0 ? dimensions + 1 : marked ? 4 : 0;
    Source.Line first = Source.firstContent(head);
    if (knownStride == 0 && first.content().matches("[^,;]*+[,;].*")) {
      throw first.place().error(TableLayout.noHeader(first.content()));
    }
  }

  @Override
  public int glance(String text) {
    String content = Format.withoutComment(text);
    int words = content.isEmpty() ? 0 : 1;
    for (int i = content.indexOf(' '); i >= 0; i = content.indexOf(' ', i + 1)) {
      words += content.charAt(i + 1) == ' ' ? 0 : 1;
    }
    return words / Math.max(3, knownStride);
  }

  @Override
  public void line(String text, Place place) {
    String content = Format.withoutComment(text);
    if (content.isEmpty()) {
      return;
    }
    String[] words = BLANKS.split(content, -1);
    numberCount += words.length;
    scope.checkEvents(numberCount / Math.max(3, knownStride), place);
    lines.add(new Line(place, Arrays.stream(words).mapToDouble(place::coordinate).toArray()));
    if (lines.size() > scope.mostNodes()) {
      refuseTable();
      scope.checkNodes(lines.size(), place);
    }
  }

  @Override
  public Movement finish() {
    refuseTable();
    Place start = lines.get(0).place;
    if (knownStride == 0 && allFit(3) && allFit(4)) {
      throw start.error(
          "the waypoints could be time, x, y or time, x, y, z; say which with nodes.columns:"
              + " bonnmotion-2d, or bonnmotion-3d");
    }
    int stride = knownStride > 0 ? knownStride : allFit(4) ? 4 : 3;
    List<String> notes = new ArrayList<>(stride == 4 ? Movement.heightNote(start) : List.of());
    if (knownStride == 0 && isRectangular() && !hasItsName()) {
      notes.add(
          start
              + ": read as BonnMotion's waypoints, from time 0; if it is a table, nodes.columns names"
              + " its columns");
    }
    SortedMap<Integer, Trajectory> nodes = new TreeMap<>();
    lines.forEach(line -> nodes.put(nodes.size(), trajectory(line, stride)));
    return new Movement(nodes, List.of(), notes);
  }

  private boolean allFit(int stride) {
    return lines.stream().allMatch(line -> line.fits(stride));
  }

  private boolean isRectangular() {
    return lines.stream().allMatch(line -> line.numbers.length == lines.get(0).numbers.length);
  }

  private boolean hasItsName() {
    return lines.get(0).place.file().toString().matches("(?s).*\\.movements(\\.gz)?");
  }

  /** Rows of one length may be any table, unless they all begin at time 0 as BonnMotion's do. */
  private void refuseTable() {
    int width = lines.get(0).numbers.length;
    boolean fromZero = lines.stream().allMatch(line -> line.numbers[0] == 0);
    boolean waypoints = width > 5 ? fromZero || hasItsName() : fromZero && width == 3;
    if (knownStride > 0 || !isRectangular() || waypoints) {
      return;
    }
    throw lines
        .get(0)
        .place
        .error(
            "each row has %d numbers, and no header says what the columns are; add one, or set nodes.columns to %s%s"
                .formatted(
                    width,
                    TABLE_READINGS.getOrDefault(
                        width,
                        "a list of id, time, x, y, z and other, or to bonnmotion-2d or bonnmotion-3d"),
                    width == 4 ? ". Convert a DisasterArea scenario with 'bm NSFile -d'" : ""));
  }

  private Trajectory trajectory(Line line, int stride) {
    double[] numbers = line.numbers;
    if (numbers.length % stride != 0) {
      throw line.place.error(
          "expected waypoints of time, %s, but the line has %d numbers"
              .formatted(stride == 3 ? "x and y" : "x, y and z", numbers.length));
    }
    NavigableMap<Long, Position> waypoints = new TreeMap<>();
    for (int i = 0; i < numbers.length; i += stride) {
      Position position = new Position(numbers[i + 1], numbers[i + 2]);
      Position other = waypoints.put(line.place.nanos(numbers[i]), position);
      if (other != null && other.distanceTo(position) > 0.001) {
        throw line.place.error("the node is in two places at " + numbers[i] + " s");
      }
    }
    Trajectory.Builder path = Trajectory.startingAt(waypoints.firstEntry().getValue());
    waypoints.forEach(path::reach);
    return path.build().until(scope.durationNs());
  }
}
