package org.backhop.lab.imports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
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

  private final Scope scope;
  private final List<Line> lines = new ArrayList<>();
  private int numberCount;

  BonnMotion(Scope scope) {
    this.scope = scope;
  }

  @Override
  public void line(String text, Place place) {
    String content = Format.withoutComment(text);
    if (content.isEmpty()) {
      return;
    }
    String[] words = content.split("\\s+", -1);
    numberCount += words.length;
    scope.checkEvents(numberCount / 3, place);
    lines.add(new Line(place, Arrays.stream(words).mapToDouble(place::coordinate).toArray()));
    scope.checkNodes(lines.size(), place);
  }

  @Override
  public Movement finish() {
    // The file does not say how many dimensions it has, but its times rise under only one reading.
    int stride = !allFit(3) && allFit(4) ? 4 : 3;
    List<String> notes = List.of();
    if (stride == 4) {
      refuseDisasterArea();
      notes = Movement.heightNote(lines.get(0).place);
    }
    SortedMap<Integer, Trajectory> nodes = new TreeMap<>();
    lines.forEach(line -> nodes.put(nodes.size(), trajectory(line, stride)));
    return new Movement(nodes, List.of(), notes);
  }

  private boolean allFit(int stride) {
    return lines.stream().allMatch(line -> line.fits(stride));
  }

  private void refuseDisasterArea() {
    for (Line line : lines) {
      if (line.numbers.length == 4 && line.numbers[0] != 0) {
        throw line.place.error(
            "a line should hold all waypoints of one node, from time 0; convert a DisasterArea"
                + " scenario with 'bm NSFile -d'");
      }
    }
  }

  private Trajectory trajectory(Line line, int stride) {
    double[] numbers = line.numbers;
    if (numbers.length % stride != 0) {
      throw line.place.error(
          "expected waypoints of time, x and y, but the line has " + numbers.length + " numbers");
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
