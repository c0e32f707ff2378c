package org.backhop.lab.input;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Quantity;
import org.backhop.api.text.Spelling;

/**
 * Part of a YAML document: a map, a list, a single value, or nothing. Each way to read it either
 * succeeds or throws a {@link BadInputException} with the file, line, dotted key and cause.
 *
 * <p>Keys are matched in their {@linkplain Spelling#canonical canonical} spelling.
 */
public final class Value {
  private final Node node;
  private final String key;

  Value(Node node, String key) {
    this.node = node;
    this.key = key;
  }

  Node node() {
    return node;
  }

  /** The dotted key, such as {@code traffic.0.rate}. Empty for the whole document. */
  public String key() {
    return key;
  }

  /** False if the key is left out, empty or {@code null}. */
  public boolean isPresent() {
    return !(node instanceof Node.Absent);
  }

  public boolean isMap() {
    return node instanceof Node.Mapping;
  }

  public boolean isList() {
    return node instanceof Node.Sequence;
  }

  /** This value or, if it is absent, the given YAML: {@code radio.get("range").or("250m")}. */
  public Value or(String yaml) {
    return isPresent() ? this : new Value(YamlParser.parseDefault(yaml, node.origin()), key);
  }

  /** The value under a key of this map. If either is absent, so is the result. */
  public Value get(String name) {
    Node.Entry entry = mapping().get(name);
    return child(entry != null ? entry.value() : new Node.Absent(node.origin()), name);
  }

  /** This map's values by their canonical keys, in the file's order. Empty if absent. */
  public Map<String, Value> entries() {
    Map<String, Value> entries = new LinkedHashMap<>();
    mapping().forEach((name, entry) -> entries.put(name, child(entry.value(), name)));
    return entries;
  }

  /** The same, by the keys as they were written. */
  public Map<String, Value> entriesAsWritten() {
    Map<String, Value> entries = new LinkedHashMap<>();
    for (Node.Entry entry : mapping().values()) {
      entries.put(entry.written().strip(), child(entry.value(), entry.written()));
    }
    return entries;
  }

  /** Refuses any other key. Call it first, so that a misspelt key is not reported as missing. */
  public Value allowKeys(Collection<String> valid) {
    mapping()
        .forEach(
            (name, entry) -> {
              if (!valid.contains(name)) {
                String cause = Spelling.unknown("key", entry.written(), valid);
                throw error(
                    entry.origin(),
                    name.contains(":") ? cause + " Put a blank after the colon." : cause);
              }
            });
    return this;
  }

  public Value allowKeys(String... valid) {
    return allowKeys(List.of(valid));
  }

  /** This list's items. Empty if absent. */
  public List<Value> items() {
    if (!isPresent()) {
      return List.of();
    }
    if (!(node instanceof Node.Sequence sequence)) {
      throw expected("a list, such as [a, b]");
    }
    List<Value> items = new ArrayList<>();
    sequence.items().forEach(item -> items.add(child(item, Integer.toString(items.size()))));
    return items;
  }

  /**
   * The items of a list that must have exactly {@code count}.
   *
   * @param form how to write it, such as {@code "[x, y]"}
   */
  public List<Value> items(int count, String form) {
    if (!(node instanceof Node.Sequence sequence) || sequence.items().size() != count) {
      throw expected(form);
    }
    return items();
  }

  /** Refuses this map if it has more than one of these keys. */
  public void atMostOneOf(String... names) {
    List<String> given = Stream.of(names).filter(name -> get(name).isPresent()).toList();
    if (given.size() > 1) {
      throw get(given.get(1)).error("cannot be given together with '" + given.get(0) + "'");
    }
  }

  /** A list's items, or this one value by itself. Empty if absent. */
  public List<Value> oneOrMore() {
    return isList() || !isPresent() ? items() : List.of(this);
  }

  /** The two ends of {@code [low, high]}. A single value is both. */
  public List<Value> ends() {
    return isList() ? items(2, "one value or [low, high]") : List.of(this, this);
  }

  /** A single value as written, without blanks around it. */
  public String text() {
    if (!(node instanceof Node.Scalar scalar)) {
      throw expected("a single value");
    }
    if (scalar.text().indexOf(UserText.UNREADABLE) >= 0) {
      throw error("'" + scalar.text() + "' is in an unknown encoding; save the file as UTF-8");
    }
    return scalar.text().strip();
  }

  /** Parses the text, and adds this place to a {@link BadInputException} from the parser. */
  public <T> T as(Function<String, T> parser) {
    String text = text();
    return blame(() -> parser.apply(text));
  }

  /** Does some work, and adds this place to a {@link BadInputException} from it. */
  public <T> T blame(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  public double quantity(Quantity kind) {
    return as(kind::parse);
  }

  /** A quantity from {@code min} to {@code max}, both given in the unit of a bare number. */
  public double quantity(Quantity kind, double min, double max) {
    double value = quantity(kind);
    require(value >= min && value <= max, "from " + plain(min) + " to " + plain(max));
    return value;
  }

  /** A quantity above zero. */
  public double positive(Quantity kind) {
    double value = quantity(kind);
    require(value > 0, "more than zero");
    return value;
  }

  /** A time of zero or more, in nanoseconds. */
  public long nanos() {
    long value = as(Quantity::nanoseconds);
    require(value >= 0, "zero or more");
    return value;
  }

  public int integer(int min, int max) {
    int value = as(Quantity::integer);
    require(value >= min && value <= max, "from " + min + " to " + max);
    return value;
  }

  public boolean flag() {
    return as(Quantity::flag);
  }

  /**
   * One of some names, in its canonical spelling.
   *
   * @param kind what to call it in an error, such as {@code "model"}
   */
  public String choice(String kind, Collection<String> valid) {
    String name = Spelling.canonical(text());
    if (!valid.contains(name)) {
      throw error(Spelling.unknown(kind, text(), valid));
    }
    return name;
  }

  /** An existing file, named relative to the file that holds this value. */
  public Path file() {
    String name = text();
    try {
      for (Path folder : node.origin().folders()) {
        Path file = folder.resolve(name);
        if (Files.exists(file)) {
          ((Node.Scalar) node).file().set(file);
          return file;
        }
      }
      throw error("there is no file " + node.origin().folders().get(0).resolve(name));
    } catch (InvalidPathException e) {
      throw error("'" + name + "' cannot be a file's name here: " + e.getReason());
    }
  }

  /**
   * Refuses this value unless {@code holds}.
   *
   * @param requirement a phrase that can follow "must be"
   */
  public void require(boolean holds, String requirement) {
    if (!holds) {
      throw error("must be " + requirement + ", not " + YamlWriter.brief(node));
    }
  }

  /** Such as {@code chain.yaml:7: traffic.0.rate: CAUSE}. */
  public BadInputException error(String cause) {
    return error(node.origin(), cause);
  }

  private BadInputException error(Origin origin, String cause) {
    return new BadInputException(origin + ": " + (key.isEmpty() ? "" : key + ": ") + cause);
  }

  private BadInputException expected(String form) {
    return error(
        isPresent() ? "expected " + form + ", not " + YamlWriter.brief(node) : "this is required");
  }

  /** This value on one line, which reads back as the same. */
  @Override
  public String toString() {
    return YamlWriter.line(node, false);
  }

  private Map<String, Node.Entry> mapping() {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries();
    }
    if (isPresent()) {
      throw expected("keys with values, such as {key: value}");
    }
    return Map.of();
  }

  private Value child(Node child, String name) {
    return new Value(child, key.isEmpty() ? name : key + "." + name);
  }

  private static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }
}
