package org.backhop.lab.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.backhop.lab.imports.Column;
import org.backhop.lab.imports.Movement;
import org.backhop.lab.imports.Reading;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.Position;

/** Reads {@code nodes.movement}, and the keys beside it that say how to read its files. */
final class MovementKeys {
  private static final List<String> OPTIONS =
      List.of("columns", "decimal-mark", "off-outside-trips");
  private static final List<String> BONNMOTION = List.of("bonnmotion-2d", "bonnmotion-3d");

  private MovementKeys() {}

  /** Empty if no file is named. */
  static Optional<Movement> read(Value nodes, List<Position> placed, long duration) {
    List<Path> files = nodes.get("movement").oneOrMore().stream().map(Value::file).toList();
    if (files.isEmpty()) {
      for (String option : OPTIONS) {
        if (nodes.get(option).isPresent()) {
          throw nodes.get(option).error("needs nodes.movement, the file that it is about");
        }
      }
      return Optional.empty();
    }
    Value columns = nodes.get("columns");
    Value mark = nodes.get("decimal-mark");
    Value off = nodes.get("off-outside-trips");
    Reading reading =
        new Reading(
            placed,
            columns.isList() ? columns(columns) : List.of(),
            columns.isPresent() && !columns.isList() ? dimensions(columns) : 0,
            mark.isPresent() ? decimalMark(mark) : null,
            off.isPresent() ? off.flag() : null);
    return Optional.of(Movement.read(files, Limits.forFiles(duration), reading));
  }

  private static List<Column> columns(Value list) {
    List<String> words = Arrays.stream(Column.values()).map(Column::word).toList();
    List<Column> columns =
        list.items().stream()
            .map(item -> item.text().equalsIgnoreCase("node") ? "id" : item.choice("column", words))
            .map(word -> Column.valueOf(word.toUpperCase(Locale.ROOT)))
            .toList();
    list.require(columns.contains(Column.X) && columns.contains(Column.Y), "a list with x and y");
    return columns;
  }

  private static int dimensions(Value layout) {
    int index = BONNMOTION.indexOf(layout.text().toLowerCase(Locale.ROOT));
    layout.require(index >= 0, "a list such as [id, x, y], or " + String.join(" or ", BONNMOTION));
    return 2 + index;
  }

  private static char decimalMark(Value mark) {
    return mark.choice("mark", List.of("point", "comma")).equals("point") ? '.' : ',';
  }
}
