package org.backhop.lab.study;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Spelling;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Value;
import org.backhop.lab.scenario.Scenario;

/**
 * The graphs of a scenario, for its own seed and those after it.
 *
 * @param snapshots how many moments of a network that changes
 */
public record ScenarioStudy(Value document, int topologies, int snapshots) {
  private static final int MOST_CASES = 10_000;

  /** Crosses the values of {@code --vary KEY=[A, B]} options. */
  public Study<Survey> varying(String title, List<String> options) {
    List<String> keys = new ArrayList<>();
    List<List<String>> values = new ArrayList<>();
    long cases = 1;
    for (String option : options) {
      int equals = option.indexOf('=');
      String list = option.substring(equals + 1).strip();
      if (equals < 1 || !list.startsWith("[")) {
        throw new BadInputException("--vary " + option + ": expected 'KEY=[A, B, C]'");
      }
      String key = Spelling.canonical(option.substring(0, equals));
      Value given = Overrides.set(document, "values", list, "--vary " + option).get("values");
      List<String> items = given.items().stream().map(Value::toString).distinct().toList();
      cases *= items.size();
      if (keys.contains(key) || cases == 0 || cases > MOST_CASES) {
        throw new BadInputException(
            "--vary " + option + ": vary each key once, for 1 to " + MOST_CASES + " cases in all");
      }
      keys.add(key);
      values.add(items);
    }
    return new Study<>("topology", title, keys, values, at -> survey(keys, at), GraphViews.ALL);
  }

  private Survey survey(List<String> keys, List<String> settings) {
    Value varied = document;
    for (int i = 0; i < keys.size(); i++) {
      varied = Overrides.set(varied, keys.get(i), settings.get(i), "--vary " + keys.get(i));
    }
    Value base = varied;
    long firstSeed = Scenario.of(base).plan().getSeed();
    return Survey.of(
        topologies,
        i -> {
          Value seeded = Overrides.set(base, "seed", Long.toString(firstSeed + i), "--topologies");
          return Survey.snapshots(Scenario.of(seeded).plan(), snapshots);
        });
  }
}
