package org.backhop.api;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.backhop.api.text.Quantity;
import org.backhop.api.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Something that users may set on a protocol. Declare each as a constant, under the name that the
 * specification gives it, in lower case with hyphens. Users may also write {@code NET_DIAMETER} for
 * {@code net-diameter}.
 */
public final class Parameter<T> {
  private final String name;
  private final String description;
  private final Syntax<T> syntax;
  private final Function<Parameters, T> defaultValue;
  private final String formula;
  private final @Nullable T publishedValue;

  private record Syntax<T>(String unit, Function<String, T> parse, Function<T, String> format) {}

  private Parameter(
      String name,
      String description,
      Syntax<T> syntax,
      Function<Parameters, T> defaultValue,
      String formula,
      @Nullable T publishedValue) {
    this.name = Spelling.canonical(name);
    this.description = description;
    this.syntax = syntax;
    this.defaultValue = defaultValue;
    this.formula = formula;
    this.publishedValue = publishedValue;
  }

  private static <T> Parameter<T> of(String name, T value, String description, Syntax<T> syntax) {
    return new Parameter<>(name, description, syntax, parameters -> value, "", null);
  }

  /** A duration of zero or more, in nanoseconds. Users write {@code 3s} or {@code 40ms}. */
  public static Parameter<Long> time(String name, long nanos, String description) {
    return of(name, nanos, description, new Syntax<>("s", Quantity::nanoseconds, Time::format))
        .where(value -> value >= 0, "zero or more");
  }

  /** A duration above zero, such as the period of a timer. */
  public static Parameter<Long> interval(String name, long nanos, String description) {
    return time(name, nanos, description).where(value -> value > 0, "more than zero");
  }

  /** A whole number from {@code min} to {@code max}. */
  public static Parameter<Integer> integer(
      String name, int value, int min, int max, String unit, String description) {
    return of(name, value, description, new Syntax<>(unit, Quantity::integer, String::valueOf))
        .where(given -> given >= min && given <= max, "from " + min + " to " + max);
  }

  /** A number from {@code min} to {@code max}, with no unit. */
  public static Parameter<Double> number(
      String name, double value, double min, double max, String description) {
    return of(name, value, description, new Syntax<>("", Quantity.NUMBER::parse, String::valueOf))
        .where(given -> given >= min && given <= max, "from " + min + " to " + max);
  }

  public static Parameter<Boolean> flag(String name, boolean value, String description) {
    return of(name, value, description, new Syntax<>("", Quantity::flag, String::valueOf));
  }

  /** One of an enum's constants. Users write {@code best-effort} for {@code BEST_EFFORT}. */
  public static <E extends Enum<E>> Parameter<E> choice(String name, E value, String description) {
    List<E> constants = Arrays.asList(value.getDeclaringClass().getEnumConstants());
    Function<E, String> format = each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-');
    List<String> names = constants.stream().map(format).toList();
    Function<String, E> parse =
        text -> {
          int index = names.indexOf(Spelling.canonical(text));
          if (index < 0) {
            throw new BadInputException(Spelling.unknown("value", text, names));
          }
          return constants.get(index);
        };
    return of(name, value, description, new Syntax<>("", parse, format));
  }

  /**
   * The same parameter with a default that follows other parameters.
   *
   * @param formula how to show it, such as {@code "2 * net-traversal-time"}
   */
  public Parameter<T> derived(String formula, Function<Parameters, T> value) {
    return new Parameter<>(name, description, syntax, value, formula, publishedValue);
  }

  /** The same parameter with another default, for a variant's {@link ParameterSet}. */
  public Parameter<T> withDefault(T value) {
    return derived("", parameters -> value);
  }

  /**
   * The same parameter, refusing some values.
   *
   * @param requirement a phrase that can follow "must be"
   */
  public Parameter<T> where(Predicate<T> allowed, String requirement) {
    Function<String, T> parse =
        text -> {
          T value = syntax.parse().apply(text);
          if (!allowed.test(value)) {
            throw new BadInputException("must be " + requirement + ", not " + text.strip());
          }
          return value;
        };
    Syntax<T> checked = new Syntax<>(syntax.unit(), parse, syntax.format());
    return new Parameter<>(name, description, checked, defaultValue, formula, publishedValue);
  }

  /**
   * The same parameter as a departure from the protocol's paper: under {@link
   * Parameters#AS_PUBLISHED} its default is {@code value}.
   */
  public Parameter<T> asPublished(T value) {
    return new Parameter<>(name, description, syntax, defaultValue, formula, value);
  }

  /** The paper's value as a user would write it, or empty if this is no departure. */
  public String published() {
    return publishedValue == null ? "" : syntax.format().apply(publishedValue);
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  /** The unit of a bare number, or empty. */
  public String unit() {
    return syntax.unit();
  }

  /** How the default follows other parameters, or empty if it is fixed. */
  public String formula() {
    return formula;
  }

  /** This parameter's value among {@code parameters}, as a user would write it. */
  public String format(Parameters parameters) {
    return syntax.format().apply(parameters.get(this));
  }

  T parse(String text) {
    try {
      return syntax.parse().apply(text);
    } catch (BadInputException e) {
      throw new BadInputException("parameter " + name + ": " + e.getMessage(), e);
    }
  }

  T defaultAmong(Parameters parameters) {
    return publishedValue != null && parameters.get(Parameters.AS_PUBLISHED)
        ? publishedValue
        : defaultValue.apply(parameters);
  }

  boolean departsAmong(Parameters parameters) {
    return publishedValue != null && !publishedValue.equals(parameters.get(this));
  }
}
