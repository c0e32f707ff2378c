package org.backhop.lab.input;

import java.nio.file.Path;
import java.util.List;

/** Reads and writes scenario and experiment files. */
public final class Yaml {
  private static final int MOST_CHARACTERS = 8 << 20;

  private Yaml() {}

  public static Value read(Path file) {
    return parse(UserText.read(file, MOST_CHARACTERS), file);
  }

  /** Parses text as though it were that of the file. */
  public static Value parse(String text, Path file) {
    Path folder = file.getParent() != null ? file.getParent() : Path.of("");
    return new Value(YamlParser.parse(text, new Origin(file.toString(), 1, List.of(folder))), "");
  }

  /**
   * The document as the text of a file that can be kept anywhere: names that have been read with
   * {@link Value#file} become absolute.
   */
  public static String write(Value document) {
    return YamlWriter.document(document.node(), true);
  }

  /** The same on one line. */
  public static String writeLine(Value value) {
    return YamlWriter.line(value.node(), true);
  }
}
