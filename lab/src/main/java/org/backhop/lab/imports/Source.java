package org.backhop.lab.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.backhop.api.BadInputException;
import org.backhop.lab.input.TextLines;
import org.backhop.lab.input.UserText;
import org.jspecify.annotations.Nullable;

/** The lines of some files as if they were one, with a look ahead. A file may be a pipe. */
final class Source implements AutoCloseable {
  private static final int HEAD_LINES = 30;
  private static final int HEAD_CHARACTERS = 1 << 16;
  private static final int MOST_LEADING_COMMENTS = 1000;

  record Line(String text, Place place) {
    String content() {
      return Format.withoutComment(text);
    }
  }

  private final List<Path> files;
  private final Iterator<Path> unopened;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private Path file;
  private TextLines lines;

  Source(List<Path> files) {
    this.files = files;
    unopened = files.iterator();
    file = unopened.next();
    lines = new TextLines(file, UserText.MOST_CHARACTERS);
  }

  /**
   * The first lines, comments too, which {@link #next} still gives. One at least has content.
   *
   * @param what the files should hold, for an error
   */
  List<Line> head(String what) {
    int content = 0;
    long characters = 0;
    while (content == 0 || (content < HEAD_LINES && characters < HEAD_CHARACTERS)) {
      Line line = read();
      if (line == null) {
        break;
      }
      if (content == 0 && ahead.size() == MOST_LEADING_COMMENTS) {
        ahead.removeFirst();
      }
      ahead.add(line);
      content += line.content().isEmpty() ? 0 : 1;
      characters += content > 0 ? line.text.length() + 1 : 0;
    }
    if (content == 0) {
      throw new BadInputException(files.get(0) + ": the file has no " + what + " in it");
    }
    return List.copyOf(ahead);
  }

  static Line firstContent(List<Line> head) {
    return head.stream().filter(line -> !line.content().isEmpty()).findFirst().orElseThrow();
  }

  @Nullable Line next() {
    return ahead.isEmpty() ? read() : ahead.removeFirst();
  }

  /**
   * Refuses files with too many events before they are parsed, which takes far longer than to
   * count. A pipe cannot be read twice, and is left to its parser.
   */
  void refuseTooMany(ToIntFunction<String> eventsInLine, Scope scope) {
    int count = 0;
    for (Path each : files.stream().filter(Files::isRegularFile).toList()) {
      try (TextLines again = new TextLines(each, UserText.MOST_CHARACTERS)) {
        for (String line; (line = again.next()) != null; ) {
          count += eventsInLine.applyAsInt(line);
          if (count > scope.mostEvents()) {
            scope.checkEvents(count, new Place(each, again.number()));
          }
        }
      }
    }
  }

  private @Nullable Line read() {
    String text = lines.next();
    while (text == null && unopened.hasNext()) {
      lines.close();
      file = unopened.next();
      lines = new TextLines(file, UserText.MOST_CHARACTERS);
      text = lines.next();
    }
    return text == null ? null : new Line(text, new Place(file, lines.number()));
  }

  @Override
  public void close() {
    lines.close();
  }
}
