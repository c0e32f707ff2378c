package org.backhop.lab.imports;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's decimal points and commas. {@code 1,200} could have either decimals or thousands,
 * so it is taken only where the rest of the table, or the scenario, says which.
 */
final class DecimalMarks {
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3}){0,3}((?!\\1)[.,]\\d*)?");

  private record Doubt(Place place, String cell) {}

  private final @Nullable Character given;
  private final Set<Character> certain = new HashSet<>();
  private final Map<Character, Doubt> doubts = new HashMap<>();
  private boolean anyWholeCoordinate;

  DecimalMarks(@Nullable Character given) {
    this.given = given;
  }

  /** The cell with a decimal point, and nothing between thousands. */
  String plain(String cell, boolean coordinate, Place place) {
    int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    anyWholeCoordinate |= coordinate && last < 0;
    String number = cell;
    var grouped = GROUPED.matcher(cell);
    if (grouped.matches()) {
      char mark = grouped.group(1).charAt(0);
      boolean alone = last == grouped.start(1);
      if (alone && given == null) {
        doubts.putIfAbsent(mark, new Doubt(place, cell));
        return cell.replace(',', '.');
      }
      if (given == null || given != mark) {
        number = cell.replace(grouped.group(1), "");
      }
    }
    for (char mark : new char[] {'.', ','}) {
      if (number.indexOf(mark) >= 0 && certain.add(mark) && given != null && given != mark) {
        throw place.error(
            Place.quote(cell) + " does not have the decimal mark of nodes.decimal-mark");
      }
    }
    return number.replace(',', '.');
  }

  /** Refuses the table if one of its numbers is still in doubt. */
  void finish(Separator separator) {
    boolean semicolons = separator == Separator.SEMICOLON;
    // Semicolons part the cells where commas mark decimals, and such a table may group by points.
    boolean commas =
        certain.contains(',') || (semicolons && !anyWholeCoordinate && certain.isEmpty());
    boolean points =
        certain.contains('.')
            || (certain.isEmpty()
                && !doubts.containsKey(',')
                && !(semicolons && anyWholeCoordinate));
    Doubt doubt = commas ? null : doubts.get(',');
    if (doubt == null && !points) {
      doubt = doubts.get('.');
    }
    if (doubt != null) {
      throw doubt.place.error(
          Place.quote(doubt.cell)
              + " could have decimals or thousands; say which with nodes.decimal-mark: point, or"
              + " comma");
    }
  }
}
