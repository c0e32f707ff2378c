package org.backhop.lab.sweep;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.backhop.lab.input.Value;

/** Reads an experiment's seeds: a count, a range such as {@code 101..150}, or a list. */
final class Seeds {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9}) *\\.\\. *(\\d{1,9})");

  private Seeds() {}

  static List<Integer> read(Value value) {
    if (value.isList()) {
      return list(value);
    }
    return value.text().contains("..")
        ? range(value)
        : following(0, value.integer(1, Experiment.MOST_RUNS)).toList();
  }

  static Stream<Integer> following(int last, long count) {
    return LongStream.rangeClosed(last + 1L, last + count).mapToObj(Math::toIntExact);
  }

  private static List<Integer> list(Value value) {
    List<Integer> seeds = value.items().stream().map(s -> s.integer(0, Integer.MAX_VALUE)).toList();
    value.require(
        !seeds.isEmpty() && seeds.stream().distinct().count() == seeds.size(),
        "a count, or a list of different seeds");
    return seeds;
  }

  private static List<Integer> range(Value value) {
    Matcher ends = RANGE.matcher(value.text().strip());
    value.require(ends.matches(), "a range such as 101..150");
    int first = Integer.parseInt(ends.group(1));
    int count = Integer.parseInt(ends.group(2)) - first + 1;
    value.require(
        count >= 1 && count <= Experiment.MOST_RUNS,
        "a rising range of at most " + Experiment.MOST_RUNS + " seeds");
    return following(first - 1, count).toList();
  }
}
