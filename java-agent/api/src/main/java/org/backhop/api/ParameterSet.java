package org.backhop.api;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.text.Spelling;

/** The parameters that a protocol declares, in the order in which they are shown. */
public final class ParameterSet {
  private final Map<String, Parameter<?>> byName;

  private ParameterSet(Map<String, Parameter<?>> byName) {
    this.byName = byName;
  }

  public static ParameterSet of(Parameter<?>... parameters) {
    return new ParameterSet(Map.of()).and(parameters);
  }

  /** Adds parameters. One whose name is taken replaces the earlier one, and so its default. */
  public ParameterSet and(Parameter<?>... more) {
    return adding(List.of(more));
  }

  public ParameterSet and(ParameterSet more) {
    return adding(more.byName.values());
  }

  private ParameterSet adding(Collection<Parameter<?>> more) {
    Map<String, Parameter<?>> merged = new LinkedHashMap<>(byName);
    more.forEach(parameter -> merged.put(parameter.name(), parameter));
    return new ParameterSet(merged);
  }

  /** The declared parameters, after the two that every protocol has. */
  public List<Parameter<?>> all() {
    return List.copyOf(withCommon().values());
  }

  private Map<String, Parameter<?>> withCommon() {
    return of(Parameters.UNICAST, Parameters.AS_PUBLISHED).and(this).byName;
  }

  public Parameters defaults() {
    return resolve(Map.of());
  }

  /**
   * Gives every parameter its value: the user's, or else the default.
   *
   * @throws BadInputException for an unknown name or a bad value
   */
  public Parameters resolve(Map<String, String> settings) {
    Map<String, Parameter<?>> declared = withCommon();
    Map<String, Object> given = new LinkedHashMap<>();
    settings.forEach(
        (name, text) -> {
          Parameter<?> parameter = declared.get(Spelling.canonical(name));
          if (parameter == null) {
            throw new BadInputException(Spelling.unknown("parameter", name, declared.keySet()));
          }
          if (given.put(parameter.name(), parameter.parse(text)) != null) {
            throw new BadInputException("parameter " + parameter.name() + " is given twice");
          }
        });
    return new Parameters(declared, given);
  }
}
