package org.backhop.api;

import java.util.List;
import java.util.Map;

/** The values of a protocol's parameters. Read them once, when the protocol is made. */
public final class Parameters {
  /** How the radio sends a unicast that names no mode. Every protocol has this parameter. */
  public static final Parameter<UnicastMode> UNICAST =
      Parameter.choice(
          "unicast",
          UnicastMode.ACKNOWLEDGED,
          "How frames go to one neighbour: acknowledged, unacknowledged or best-effort");

  /** Turns off each {@link Parameter#asPublished departure}. Every protocol has this parameter. */
  public static final Parameter<Boolean> AS_PUBLISHED =
      Parameter.flag(
          "as-published", false, "Follow the paper even where its design fails on 802.11");

  private final Map<String, Parameter<?>> declared;
  private final Map<String, Object> given;

  Parameters(Map<String, Parameter<?>> declared, Map<String, Object> given) {
    this.declared = declared;
    this.given = given;
  }

  /**
   * The user's value, or else the default that the protocol declared under this name.
   *
   * @throws IllegalArgumentException if the protocol did not declare the parameter
   */
  @SuppressWarnings("unchecked") // A name keeps its type when a variant changes its default.
  public <T> T get(Parameter<T> parameter) {
    Parameter<?> own = declared.get(parameter.name());
    if (own == null) {
      throw new IllegalArgumentException(
          "parameter " + parameter.name() + " is read but not declared in parameters()");
    }
    Object value = given.get(own.name());
    return (T) (value != null ? value : own.defaultAmong(this));
  }

  /** The names of the parameters whose values are not their paper's. */
  public List<String> departures() {
    return declared.values().stream()
        .filter(parameter -> parameter.departsAmong(this))
        .map(Parameter::name)
        .toList();
  }
}
