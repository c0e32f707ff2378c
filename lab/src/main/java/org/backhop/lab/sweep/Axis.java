package org.backhop.lab.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.backhop.api.text.Spelling;
import org.backhop.lab.input.Value;
import org.backhop.lab.scenario.Scenario;

/** One entry under {@code vary}: a key with its values, or a name with its cases. */
record Axis(String key, List<Level> levels, Value written) {
  private static final Set<String> COLUMNS =
      Set.of("seed", "metric", "runs", "mean", "reference", "cause", "command");

  /** One value or case, and the keys of the scenario or program that it sets. */
  record Level(String label, Map<String, Value> changes) {}

  static List<Axis> readAll(Value vary, Subject subject) {
    List<Axis> axes = new ArrayList<>();
    boolean ofProgram = subject instanceof ProgramCommand;
    // A program's keys are the user's own names, such as nWifis.
    (ofProgram ? vary.entriesAsWritten() : vary.entries())
        .forEach((key, values) -> read(key, values, ofProgram, axes));
    Map<String, Axis> owners = new LinkedHashMap<>();
    for (Axis axis : axes) {
      for (String key : axis.changedKeys()) {
        Axis other = owners.put(key, axis);
        if (other != null) {
          throw axis.written().error("'" + key + "' is already varied by '" + other.key() + "'");
        }
      }
    }
    return axes;
  }

  /** Scenario keys with the values that they get. The seed is the experiment's own. */
  static Map<String, Value> changes(Value map) {
    if (map.get("seed").isPresent()) {
      throw map.get("seed").error("the experiment's 'seeds' gives the seed");
    }
    return map.entries();
  }

  Set<String> changedKeys() {
    Set<String> keys = new HashSet<>();
    levels.forEach(level -> keys.addAll(level.changes().keySet()));
    return keys;
  }

  private static void read(String key, Value values, boolean ofProgram, List<Axis> axes) {
    if (COLUMNS.contains(Spelling.canonical(key))) {
      throw values.error(
          Spelling.canonical(key).equals("seed")
              ? "list seeds under 'seeds', beside 'vary'"
              : "the tables already have a column of this name");
    }
    boolean scenarioKey = !ofProgram && Scenario.KEYS.contains(key.split("[.\\[]", -1)[0]);
    List<Level> levels = new ArrayList<>();
    if (values.isMap() && scenarioKey && !key.equals("protocol")) {
      values.entries().forEach((inner, more) -> read(key + "." + inner, more, false, axes));
      return;
    } else if (values.isMap()) {
      values.entriesAsWritten().forEach((name, set) -> levels.add(new Level(name, changes(set))));
    } else if (scenarioKey || ofProgram) {
      String changed = ofProgram ? Spelling.canonical(key) : key;
      values
          .oneOrMore()
          .forEach(value -> levels.add(new Level(label(value), Map.of(changed, value))));
    } else {
      throw values.error(Spelling.unknown("key", key.split("\\.", -1)[0], Scenario.KEYS));
    }
    if (levels.isEmpty()) {
      throw values.error("has no values");
    }
    Set<String> labels = new HashSet<>();
    for (Level level : levels) {
      if (!labels.add(level.label())) {
        throw values.error("lists " + level.label() + " twice");
      }
    }
    axes.add(new Axis(key, levels, values));
  }

  private static String label(Value value) {
    if (!value.isPresent()) {
      return "default";
    }
    return value.isMap() || value.isList() ? value.toString() : value.text();
  }
}
