package org.backhop.lab.reproduce;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;

/** A metric of a run: a key of its record, {@code A + B}, {@code A / B} or {@code (A + B) / C}. */
record Ratio(List<String> above, List<String> below) {
  static Ratio parse(String text) {
    String[] sides = text.split("/", 2);
    boolean divided = sides.length > 1;
    return new Ratio(
        sum(sides[0].strip(), divided), divided ? sum(sides[1].strip(), true) : List.of());
  }

  private static List<String> sum(String text, boolean divided) {
    boolean bracketed = text.matches("\\(.*\\)");
    String inner = bracketed ? text.substring(1, text.length() - 1) : text;
    List<String> keys = Arrays.stream(inner.split("\\+", -1)).map(String::strip).toList();
    if (!keys.stream().allMatch(key -> key.matches("[^()/]+"))
        || (divided && keys.size() > 1 && !bracketed)) {
      throw new BadInputException("write a result key, A + B, A / B or (A + B) / C");
    }
    return keys;
  }

  List<String> keys() {
    return Stream.concat(above.stream(), below.stream()).toList();
  }

  /** NaN where it is undefined. */
  double of(ToDoubleFunction<String> values) {
    double value =
        above.stream().mapToDouble(values).sum()
            / (below.isEmpty() ? 1 : below.stream().mapToDouble(values).sum());
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
