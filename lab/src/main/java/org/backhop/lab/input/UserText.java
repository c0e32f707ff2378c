package org.backhop.lab.input;

import java.nio.file.Path;
import java.util.function.ObjIntConsumer;

/**
 * Reads a text file however it was saved: gzipped or not, in UTF-8, UTF-16 or UTF-32, with or
 * without a byte-order mark, with any line ends. No-break spaces become plain ones. Bytes of a
 * legacy code page become {@link #UNREADABLE}, which does no harm in a comment.
 */
public final class UserText {
  public static final char UNREADABLE = '\ufffd';

  /** The most characters, after gunzip, of a file that is read line by line. */
  public static final long MOST_CHARACTERS = 512L << 20;

  private UserText() {}

  /** The whole text, with a line feed after each line. */
  public static String read(Path file, int mostCharacters) {
    StringBuilder text = new StringBuilder();
    forEachLine(file, mostCharacters, (line, number) -> text.append(line).append('\n'));
    return text.toString();
  }

  /** Hands over each line, without its end, and its number from 1. */
  public static void forEachLine(Path file, ObjIntConsumer<String> action) {
    forEachLine(file, MOST_CHARACTERS, action);
  }

  private static void forEachLine(Path file, long mostCharacters, ObjIntConsumer<String> action) {
    try (TextLines lines = new TextLines(file, mostCharacters)) {
      for (String line; (line = lines.next()) != null; ) {
        action.accept(line, lines.number());
      }
    }
  }
}
