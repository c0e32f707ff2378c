package org.backhop.lab.reproduce;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.backhop.api.text.Spelling;
import org.backhop.lab.input.Value;
import org.backhop.lab.output.Numbers;

/**
 * The combinations of a source's varied keys.
 *
 * @param all those that its plan keeps
 * @param kept those that {@code --quick} leaves, or all
 */
record Points(List<String> keys, List<Map<String, String>> all, List<Map<String, String>> kept) {
  /** Each cut is a map from keys to the values that it keeps; an absent one keeps all. */
  static Points of(List<String> keys, List<Map<String, String>> every, Value plan, Value quick) {
    List<Map<String, String>> all = new Points(keys, every, every).picked(plan);
    return new Points(keys, all, new Points(keys, all, all).picked(quick));
  }

  /** The kept points that have one of the given values for each of the given keys. */
  List<Map<String, String>> picked(Value choice) {
    Predicate<Map<String, String>> wanted = point -> true;
    for (Map.Entry<String, Value> each : choice.entriesAsWritten().entrySet()) {
      List<String> values =
          each.getValue().oneOrMore().stream().map(value -> valid(each.getKey(), value)).toList();
      wanted = wanted.and(point -> values.contains(point.get(each.getKey())));
    }
    return kept.stream().filter(wanted).toList();
  }

  /** One value for each key of a map, but for the key {@code metric}. */
  Map<String, String> settings(Value map) {
    Map<String, String> settings = new LinkedHashMap<>();
    map.entriesAsWritten()
        .forEach(
            (key, value) -> {
              if (!key.equals("metric")) {
                settings.put(key, valid(key, value));
              }
            });
    return settings;
  }

  /** Such as {@code 2 of 12 points (protocol aodv, abp)}. */
  String describe() {
    if (kept.size() == all.size()) {
      return Numbers.count(all.size(), "point");
    }
    String cuts =
        keys.stream()
            .filter(key -> values(kept, key).size() < values(all, key).size())
            .map(key -> key + " " + String.join(", ", values(kept, key)))
            .collect(joining("; "));
    return "%d of %d points (%s)".formatted(kept.size(), all.size(), cuts);
  }

  /** Such as {@code protocol aodv, abp; pause 0s}. */
  String list() {
    return keys.stream()
        .map(key -> key.replaceFirst(".*\\.", "") + " " + String.join(", ", values(kept, key)))
        .collect(joining("; "));
  }

  private String valid(String key, Value value) {
    if (!keys.contains(key)) {
      throw value.error(Spelling.unknown("varied key", key, keys));
    }
    if (!values(all, key).contains(value.text())) {
      throw value.error(Spelling.unknown("value", value.text(), values(all, key)));
    }
    return value.text();
  }

  private static List<String> values(List<Map<String, String>> points, String key) {
    return points.stream().map(point -> point.getOrDefault(key, "")).distinct().toList();
  }
}
