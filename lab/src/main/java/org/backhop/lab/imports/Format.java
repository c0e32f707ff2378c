package org.backhop.lab.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.backhop.api.BadInputException;
import org.backhop.lab.input.UserText;
import org.jspecify.annotations.Nullable;

/** Reads one kind of file, line by line. */
interface Format<T> {
  void line(String text, Place place);

  T finish();

  /**
   * Reads files as one, in the format that their first line of content shows. Each is read once, so
   * it may be a pipe.
   */
  static <T> T read(List<Path> files, String what, BiFunction<String, Place, Format<T>> choose) {
    var state =
        new Object() {
          @Nullable Format<T> format;
        };
    for (Path file : files) {
      UserText.forEachLine(
          file,
          (text, number) -> {
            Place place = new Place(file, number);
            String content = withoutComment(text);
            if (state.format == null && !content.isEmpty()) {
              state.format = choose.apply(content, place);
            }
            if (state.format != null) {
              state.format.line(text, place);
            }
          });
    }
    if (state.format == null) {
      throw new BadInputException(files.get(0) + ": the file has no " + what + " in it");
    }
    return state.format.finish();
  }

  /** The line up to any #, without blanks around it. */
  static String withoutComment(String text) {
    int hash = text.indexOf('#');
    return (hash < 0 ? text : text.substring(0, hash)).strip();
  }
}
