package org.backhop.lab.reproduce;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.TreeMap;
import org.backhop.lab.input.UserText;
import org.backhop.lab.input.Value;

/**
 * Names a scenario by its keys and values, and by the text of the files that they name. The order
 * of keys, comments and the folder make no difference. A sweep's hash of the plan would not do: a
 * release that adds a field to plans would disown every recorded run.
 */
final class ScenarioHash {
  static final int DIGITS = 10;

  private static final String NAMES_A_FILE = "nodes\\.movement(\\.\\d+)?|traffic\\.\\d+\\.file";

  private ScenarioHash() {}

  static String of(Value scenario) {
    Hasher hasher = Hashing.sha256().newHasher();
    add(scenario, hasher);
    return hasher.hash().toString().substring(0, DIGITS);
  }

  private static void add(Value value, Hasher hasher) {
    if (value.isMap()) {
      new TreeMap<>(value.entries()).values().forEach(each -> add(each, hasher));
    } else if (value.isList()) {
      value.items().forEach(each -> add(each, hasher));
    } else if (value.isPresent() && value.key().matches(NAMES_A_FILE)) {
      hasher.putString(value.key() + "\n", UTF_8);
      UserText.forEachLine(value.file(), (line, number) -> hasher.putString(line + "\n", UTF_8));
    } else if (value.isPresent() && !value.key().equals("seed")) {
      hasher.putString(value.key() + ": " + value.text() + "\n", UTF_8);
    }
  }
}
