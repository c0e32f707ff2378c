package org.backhop.lab.scenario;

import java.util.List;
import java.util.stream.IntStream;
import org.backhop.api.text.Quantity;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.Interval;
import org.backhop.lab.network.Position;

/** Reads the kinds of value that several scenario keys share. */
public final class Values {
  private Values() {}

  /** One value or {@code [low, high]}, from {@code min} to {@code max}. */
  public static Interval interval(Value value, Quantity kind, double min, double max) {
    List<Value> ends = value.ends();
    double low = ends.get(0).quantity(kind, min, max);
    double high = ends.get(1).quantity(kind, min, max);
    value.require(low <= high, "[low, high] in that order");
    return new Interval(low, high);
  }

  /** One time or {@code [low, high]}, in seconds. */
  public static Interval seconds(Value value) {
    return interval(value, Quantity.TIME, 0, Limits.DURATION_SECONDS);
  }

  /** A whole number of bytes. */
  public static int bytes(Value value, int min, int max) {
    double bytes = value.quantity(Quantity.SIZE, min, max);
    value.require(Math.abs(bytes - Math.rint(bytes)) < 1e-6, "a whole number of bytes");
    return (int) Math.rint(bytes);
  }

  /**
   * One value for all nodes, or a list with one for each.
   *
   * @param plural what to call the values in an error
   */
  static double[] perNode(
      Value value, int nodes, String plural, Quantity kind, double min, double max) {
    List<Value> given = value.isList() ? value.items() : List.of(value);
    if (value.isList() && given.size() != nodes) {
      throw value.error("lists " + given.size() + " " + plural + " for " + nodes + " nodes");
    }
    return IntStream.range(0, nodes)
        .mapToDouble(node -> given.get(value.isList() ? node : 0).quantity(kind, min, max))
        .toArray();
  }

  static Position position(Value x, Value y) {
    return new Position(
        x.quantity(Quantity.LENGTH, -Limits.METRES, Limits.METRES),
        y.quantity(Quantity.LENGTH, -Limits.METRES, Limits.METRES));
  }
}
