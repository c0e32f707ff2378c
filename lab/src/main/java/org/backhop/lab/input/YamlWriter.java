package org.backhop.lab.input;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** Writes nodes as YAML that {@link YamlParser} reads back the same. */
final class YamlWriter {
  private static final Pattern PLAIN =
      Pattern.compile("(?:[\\w./+]|-[\\d.])(?:[\\w./+%* -]*[\\w./+%*-])?");
  private static final int BRIEF_LENGTH = 60;

  private YamlWriter() {}

  /** A line for each top-level key, and for each map in a list under one. */
  static String document(Node root, boolean absoluteFiles) {
    if (!(root instanceof Node.Mapping mapping)) {
      return line(root, absoluteFiles) + "\n";
    }
    StringBuilder text = new StringBuilder();
    mapping
        .entries()
        .forEach(
            (key, entry) -> {
              text.append(scalar(key)).append(':');
              if (entry.value() instanceof Node.Sequence list
                  && list.items().stream().anyMatch(Node.Mapping.class::isInstance)) {
                list.items().forEach(item -> text.append("\n  - " + line(item, absoluteFiles)));
              } else {
                text.append(' ').append(line(entry.value(), absoluteFiles));
              }
              text.append('\n');
            });
    return text.toString();
  }

  static String line(Node node, boolean absoluteFiles) {
    if (node instanceof Node.Scalar scalar) {
      Path file = absoluteFiles ? scalar.file().get() : null;
      return scalar(file != null ? file.toAbsolutePath().toString() : scalar.text());
    }
    if (node instanceof Node.Sequence list) {
      return list.items().stream()
          .map(item -> line(item, absoluteFiles))
          .collect(joining(", ", "[", "]"));
    }
    if (node instanceof Node.Mapping map) {
      return map.entries().entrySet().stream()
          .map(each -> scalar(each.getKey()) + ": " + line(each.getValue().value(), absoluteFiles))
          .collect(joining(", ", "{", "}"));
    }
    return "null";
  }

  /** Short enough for an error message. */
  static String brief(Node node) {
    String text = line(node, false);
    return text.length() <= BRIEF_LENGTH ? text : text.substring(0, BRIEF_LENGTH) + "...";
  }

  private static String scalar(String text) {
    if (PLAIN.matcher(text).matches() && !YamlParser.NULLS.contains(text)) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (Character.isISOControl(c)) {
        quoted.append(String.format("\\u%04x", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
