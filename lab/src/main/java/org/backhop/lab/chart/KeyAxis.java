package org.backhop.lab.chart;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Quantity;
import org.backhop.lab.output.Csv;

/**
 * A varied key whose values have an order, so that curves can be drawn along it.
 *
 * @param places where each of {@code values} is on the scale
 * @param texts each of them without the unit that the label has
 */
record KeyAxis(
    String label, Scale scale, List<String> values, List<Double> places, List<String> texts) {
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
  static Optional<KeyAxis> of(String key, List<String> values, KeyNames names) {
    if (values.size() < 2) {
      return Optional.empty();
    }
    if (values.stream().allMatch(value -> value.matches("\\[[-+.\\d][^\\[]*]"))) {
      return Optional.of(ofRanges(key, values, names));
    }
    String words = names.words(key);
    List<String> units = values.stream().map(KeyAxis::unitOf).distinct().toList();
    if (units.size() == 1) {
      List<String> numbers = values.stream().map(KeyAxis::numberOf).toList();
      String unit = units.get(0).isEmpty() ? names.unit(key) : units.get(0);
      return parsed(label(words, unit), values, numbers, Quantity.NUMBER);
    }
    return BASE_UNITS.stream()
        .flatMap(
            base -> parsed(label(words, base.getValue()), values, values, base.getKey()).stream())
        .findFirst();
  }

  /** Pairs that share a unit are written as 0–20, or for an area as 500×300. */
  private static KeyAxis ofRanges(String key, List<String> values, KeyNames names) {
    List<List<String>> ends =
        values.stream()
            .map(
                value ->
                    Splitter.on(',')
                        .trimResults()
                        .splitToList(value.substring(1, value.length() - 1)))
            .toList();
    List<String> units =
        ends.stream()
            .flatMap(List::stream)
            .filter(end -> !end.equals("0"))
            .map(end -> unitOf(end).isEmpty() ? names.unit(key) : unitOf(end))
            .distinct()
            .toList();
    List<Double> places = IntStream.range(0, values.size()).asDoubleStream().boxed().toList();
    if (units.size() != 1 || ends.stream().anyMatch(pair -> pair.size() != 2)) {
      return new KeyAxis(names.words(key), Scale.named(values), values, places, values);
    }
    String between = key.endsWith("area") ? "×" : "–";
    List<String> texts =
        ends.stream().map(pair -> numberOf(pair.get(0)) + between + numberOf(pair.get(1))).toList();
    return new KeyAxis(
        label(names.words(key), units.get(0)), Scale.named(texts), values, places, texts);
  }

  private static Optional<KeyAxis> parsed(
      String label, List<String> values, List<String> texts, Quantity kind) {
    List<Double> places;
    try {
      places = texts.stream().map(kind::parse).toList();
    } catch (BadInputException notThisKind) {
      return Optional.empty();
    }
    List<String> numbers = places.stream().map(Csv::number).toList();
    return Optional.of(new KeyAxis(label, Scale.through(places), values, places, numbers));
  }

  private static String label(String words, String unit) {
    return Measure.withUnit(words, unit.startsWith("/") ? "1" + unit : unit);
  }

  private static String unitOf(String value) {
    Matcher quantity = KeyNames.QUANTITY.matcher(value);
    return quantity.matches() ? quantity.group(2) : value;
  }

  private static String numberOf(String value) {
    Matcher quantity = KeyNames.QUANTITY.matcher(value);
    return quantity.matches() ? quantity.group(1) : value;
  }

  double place(String value) {
    return places.get(values.indexOf(value));
  }

  /** What stands for a place in a figure's data. */
  String text(double place) {
    return texts.get(places.indexOf(place));
  }
}
