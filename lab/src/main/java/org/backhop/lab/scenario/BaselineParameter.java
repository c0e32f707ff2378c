package org.backhop.lab.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.backhop.api.text.Spelling;
import org.backhop.contract.v1.Setting;
import org.backhop.lab.input.Value;

/**
 * A parameter of a simulator's own protocol. We keep their list so that it can be shown, and a
 * mistake refused, without starting a simulator. The runner has the last word on a value.
 *
 * @param name as the simulator spells it
 */
public record BaselineParameter(String name, String byDefault, String description) {
  private static final String TIME = "[\\d.]+ *(ns|us|ms|s|min|h)?";

  /** Empty for a protocol that is no baseline, or has none. */
  public static List<BaselineParameter> of(String protocol) {
    List<BaselineParameter> parameters = new ArrayList<>();
    if (Simulator.owning(protocol).isEmpty()) {
      return parameters;
    }
    String section = "";
    for (String line : table()) {
      if (line.startsWith("[")) {
        section = line;
      } else if (!line.isEmpty() && section.equals("[" + protocol + "]")) {
        String[] cells = line.split(" +", 3);
        parameters.add(new BaselineParameter(cells[0], cells[1], cells[2]));
      }
    }
    return parameters;
  }

  /** In any case, since the dotted keys of an experiment keep none. */
  static Optional<BaselineParameter> find(String protocol, String key) {
    return of(protocol).stream().filter(each -> each.name.equalsIgnoreCase(key)).findFirst();
  }

  static Setting setting(String protocol, String key, Value value) {
    List<String> names = of(protocol).stream().map(BaselineParameter::name).toList();
    BaselineParameter parameter =
        find(protocol, key)
            .orElseThrow(
                () ->
                    value.error(
                        names.isEmpty()
                            ? protocol + " has no parameters, so not " + key
                            : Spelling.unknown("parameter", key, names)));
    parameter.check(value);
    return Setting.newBuilder().setName(parameter.name).setValue(value.text()).build();
  }

  /** Seconds for a time, and otherwise nothing. */
  public String unit() {
    return byDefault.matches("[\\d.]+m?s") ? "s" : "";
  }

  private void check(Value value) {
    String text = value.text();
    if (byDefault.matches("true|false")) {
      value.require(text.matches("true|false"), "true or false");
    } else if (byDefault.matches("\\d+")) {
      value.require(text.matches("\\d+"), "a whole number");
    } else if (!unit().isEmpty()) {
      value.require(text.matches(TIME), "a time such as 1.5s or 500ms");
    }
  }

  private static List<String> table() {
    try {
      return Resources.readLines(
          Resources.getResource(BaselineParameter.class, "baseline-parameters.txt"), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
