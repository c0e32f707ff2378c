package org.backhop.lab.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Spelling;

/**
 * Makes copies of a document with one value replaced. In a dotted key a number picks a list's item
 * and {@code *} picks every item. An absent value removes the key.
 */
public final class Overrides {
  private Overrides() {}

  /** Applies {@code --set KEY=VALUE} options in order. Each value is YAML. */
  public static Value apply(Value document, List<String> assignments) {
    Value result = document;
    for (String assignment : assignments) {
      Value value = parse(document, assignment);
      result = set(result, value.key(), value);
    }
    return result;
  }

  /** The value of one {@code --set KEY=VALUE} for a document, under that key. */
  public static Value parse(Value document, String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 1) {
      throw new BadInputException("--set " + assignment + ": expected KEY=VALUE");
    }
    String key = assignment.substring(0, equals).strip();
    return parse(document, key, assignment.substring(equals + 1), "--set " + assignment);
  }

  /**
   * Sets a key to YAML from outside any file. A file that it names is looked for beside the
   * document, and then in the working folder.
   *
   * @param source what errors give in place of a file and line, such as {@code "--seed"}
   */
  public static Value set(Value document, String dottedKey, String yaml, String source) {
    return set(document, dottedKey, parse(document, dottedKey, yaml, source));
  }

  private static Value parse(Value document, String key, String yaml, String source) {
    List<Path> folders = new ArrayList<>(document.node().origin().folders());
    folders.add(Path.of(""));
    return new Value(YamlParser.parse(yaml, new Origin(source, 0, folders)), key);
  }

  /** Sets a key to a value from another document, whose file and line it keeps. */
  public static Value set(Value document, String dottedKey, Value value) {
    List<String> steps = List.of(dottedKey.replaceAll("\\[(\\d+|\\*)]", ".$1").split("\\.", -1));
    if (steps.size() > YamlParser.MOST_DEPTH || steps.stream().anyMatch(String::isBlank)) {
      throw refusal(value.node(), "'" + dottedKey + "' is not a key such as radio.range");
    }
    return new Value(replace(document.node(), steps, 0, value.node()), "");
  }

  private static Node replace(Node old, List<String> steps, int depth, Node value) {
    if (depth == steps.size()) {
      return value;
    }
    String parent = String.join(".", steps.subList(0, depth));
    if (old instanceof Node.Scalar) {
      throw refusal(value, "'" + parent + "' is a single value, with no keys under it");
    }
    String step = Spelling.canonical(steps.get(depth));
    if (old instanceof Node.Sequence list) {
      List<Node> items = new ArrayList<>();
      int picked = step.matches("\\d{1,9}") ? Integer.parseInt(step) : Integer.MAX_VALUE;
      if (!step.equals("*") && picked >= list.items().size()) {
        throw refusal(
            value,
            "'%s' is a list of %d; follow it with an item's number from 0, or * for all, not '%s'"
                .formatted(parent, list.items().size(), step));
      }
      for (int i = 0; i < list.items().size(); i++) {
        Node item = list.items().get(i);
        boolean chosen = step.equals("*") || i == picked;
        Node replaced = chosen ? replace(item, steps, depth + 1, value) : item;
        if (!chosen || !(replaced instanceof Node.Absent)) {
          items.add(replaced);
        }
      }
      return new Node.Sequence(list.origin(), items);
    }
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    if (old instanceof Node.Mapping map) {
      entries.putAll(map.entries());
    }
    Node.Entry entry = entries.get(step);
    Node inner = entry != null ? entry.value() : new Node.Absent(value.origin());
    Node replaced = replace(inner, steps, depth + 1, value);
    if (entry == null) {
      // Kept even when absent, so that a misspelt key is still refused.
      entries.put(step, new Node.Entry(steps.get(depth), value.origin(), replaced));
    } else if (replaced instanceof Node.Absent) {
      entries.remove(step);
    } else {
      entries.put(step, new Node.Entry(entry.written(), entry.origin(), replaced));
    }
    return new Node.Mapping(old.origin(), entries);
  }

  private static BadInputException refusal(Node value, String cause) {
    return new BadInputException(value.origin() + ": " + cause);
  }
}
