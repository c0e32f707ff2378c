package org.backhop.lab.chart;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Quantity;

/**
 * A varied key whose values have an order, so that curves can be drawn along it.
 *
 * @param places where each of {@code values} is on the scale
 */
record KeyAxis(String label, Scale scale, List<String> values, List<Double> places) {
  private static final String LEADING_NUMBER = "^[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*";
  private static final List<Map.Entry<Quantity, String>> BASE_UNITS =
      List.of(
          Map.entry(Quantity.TIME, "s"),
          Map.entry(Quantity.LENGTH, "m"),
          Map.entry(Quantity.SPEED, "m/s"),
          Map.entry(Quantity.SIZE, "B"),
          Map.entry(Quantity.RATE, "/s"),
          Map.entry(Quantity.BIT_RATE, "b/s"),
          Map.entry(Quantity.FRACTION, ""));

  /** Present for several quantities, and for ranges such as [0, 20m/s], which keep their order. */
  static Optional<KeyAxis> of(String key, List<String> values) {
    if (values.size() < 2) {
      return Optional.empty();
    }
    if (values.stream().allMatch(value -> value.matches("\\[[-+.\\d][^\\[]*]"))) {
      List<Double> places = IntStream.range(0, values.size()).asDoubleStream().boxed().toList();
      return Optional.of(new KeyAxis(key, Scale.named(values), values, places));
    }
    List<String> units =
        values.stream().map(value -> value.replaceFirst(LEADING_NUMBER, "")).toList();
    if (units.stream().distinct().count() == 1) {
      int unitLength = units.get(0).length();
      List<String> numbers =
          values.stream().map(value -> value.substring(0, value.length() - unitLength)).toList();
      return parsed(key, units.get(0), values, numbers, Quantity.NUMBER);
    }
    return BASE_UNITS.stream()
        .flatMap(base -> parsed(key, base.getValue(), values, values, base.getKey()).stream())
        .findFirst();
  }

  private static Optional<KeyAxis> parsed(
      String key, String unit, List<String> values, List<String> texts, Quantity kind) {
    List<Double> places;
    try {
      places = texts.stream().map(kind::parse).toList();
    } catch (BadInputException notThisKind) {
      return Optional.empty();
    }
    var range = places.stream().mapToDouble(Double::doubleValue).summaryStatistics();
    return Optional.of(
        new KeyAxis(
            unit.isEmpty() ? key : key + " (" + unit + ")",
            Scale.spanning(range.getMin(), range.getMax()),
            values,
            places));
  }

  double place(String value) {
    return places.get(values.indexOf(value));
  }
}
