package org.backhop.lab.sweep;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import org.backhop.lab.input.Value;

/**
 * One combination of an experiment's varied values.
 *
 * @param settings each varied key's value as it was written, in the experiment's order
 * @param changes the scenario keys that it sets, in the order in which they apply
 */
public record Point(Map<String, String> settings, Map<String, Value> changes) {
  /** Such as {@code protocol=aodv, radio.range=200m}. */
  public String name() {
    return name(settings);
  }

  public static String name(Map<String, String> settings) {
    return settings.isEmpty()
        ? "the scenario"
        : settings.entrySet().stream().map(Object::toString).collect(joining(", "));
  }
}
