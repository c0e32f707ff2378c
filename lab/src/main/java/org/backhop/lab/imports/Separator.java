package org.backhop.lab.imports;

import java.util.ArrayList;
import java.util.List;

/** What stands between a table's cells, in the order in which they are tried. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BLANKS(' ');

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /**
   * A row's cells, without quotes and blanks around them, and without the empty ones at its end.
   */
  List<String> split(String row) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= row.length(); i++) {
      char c = i < row.length() ? row.charAt(i) : mark;
      quoted ^= c == '"';
      if (i == row.length() || (!quoted && (c == mark || (this == BLANKS && c == '\t')))) {
        if (i > start || this != BLANKS) {
          cells.add(unquoted(row.substring(start, i).strip()));
        }
        start = i + 1;
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static String unquoted(String cell) {
    return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
        : cell;
  }
}
