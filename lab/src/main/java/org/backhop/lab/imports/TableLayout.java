package org.backhop.lab.imports;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a table begins, and what its columns are.
 *
 * @param place the header, or without one the first row
 * @param header its cells; empty if the scenario names the columns
 */
record TableLayout(Place place, Separator separator, List<Column> columns, List<String> header) {
  private static final int LONGEST_HEADER = 2000;
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?i)(.+?)(?:[(\\[](.+)[)\\]]|(?: in |[_/ ])([kc]?m|[mun]?s|sec|min|h|ft))");
  private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?[.,]?\\d.*");
  private static final Pattern DEGREES = Pattern.compile("(?i)\\blat(itude)?\\b");

  /** Empty if the lines have no header, and no columns are given. */
  static Optional<TableLayout> find(List<Source.Line> head, List<Column> given) {
    if (!given.isEmpty()) {
      return Optional.of(withColumns(head, given).checked());
    }
    // A title may speak of x and y too, so the header is the last such line before the rows.
    TableLayout found = null;
    for (Source.Line line : head) {
      if (found != null && !line.content().isEmpty() && found.isRow(line.text())) {
        break;
      }
      Optional<TableLayout> header = header(line.text(), line.place());
      if (header.isPresent() && (!line.content().isEmpty() || header.get().describes(head))) {
        found = header.get();
      }
    }
    if (found == null) {
      refuseDegrees(head);
    }
    return Optional.ofNullable(found).map(TableLayout::checked);
  }

  /** The line as a header, if it names x and y. It may be a comment, as NumPy writes it. */
  static Optional<TableLayout> header(String text, Place place) {
    if (text.length() > LONGEST_HEADER) {
      return Optional.empty();
    }
    String line = text.replaceFirst("^ *(#(?![,;\t])|%|//) *", "").replaceAll(" +(?=[(\\[])", "");
    for (Separator separator : Separator.values()) {
      List<String> cells = separator.split(line);
      List<Column> columns = cells.stream().map(cell -> Column.named(part(cell, true))).toList();
      if (columns.contains(Column.X) && columns.contains(Column.Y)) {
        return Optional.of(new TableLayout(place, separator, columns, cells));
      }
    }
    return Optional.empty();
  }

  static String noHeader(String text) {
    return Place.quote(text)
        + " is no header that names x and y; write one, such as id,x,y, or name the columns in the"
        + " scenario, as in nodes.columns: [id, x, y]";
  }

  int index(Column column) {
    return columns.indexOf(column);
  }

  /** What the header gives as the unit of a column, or nothing. */
  String unit(Column column) {
    return header.isEmpty() || index(column) < 0 ? "" : part(header.get(index(column)), false);
  }

  /** The header's names for the columns that are not read. */
  List<String> leftOut() {
    return IntStream.range(0, header.size())
        .filter(i -> columns.get(i) == Column.OTHER)
        .mapToObj(i -> Place.quote(header.get(i)))
        .toList();
  }

  /** Refuses columns that leave the network in doubt. */
  TableLayout checked() {
    String fix = "; name the columns in the scenario, as in nodes.columns: [id, x, y, other]";
    for (Column column : Column.values()) {
      if (column != Column.OTHER && Collections.frequency(columns, column) > 1) {
        throw place.error("two columns could be the " + column.word() + fix);
      }
    }
    if (index(Column.ID) < 0 && index(Column.TIME) >= 0) {
      throw place.error("a table with times needs a column id, which says whose row it is");
    }
    if (index(Column.ID) < 0 && !leftOut().isEmpty()) {
      throw place.error(
          "there is no column id or node, and " + leftOut().get(0) + " may or may not be it" + fix);
    }
    return this;
  }

  private boolean isRow(String text) {
    List<String> cells = separator.split(text);
    return IntStream.of(index(Column.X), index(Column.Y))
        .anyMatch(i -> i < cells.size() && NUMBER.matcher(cells.get(i)).matches());
  }

  /** A comment is the header only if the rows fit it. BonnMotion's may well say "time x y". */
  private boolean describes(List<Source.Line> head) {
    String first = Source.firstContent(head).content();
    return separator.split(first).size() == columns.size()
        && isRow(first)
        && !first.contains("(")
        && (index(Column.ID) >= 0 || index(Column.TIME) < 0);
  }

  private static TableLayout withColumns(List<Source.Line> head, List<Column> given) {
    for (Source.Line line : head) {
      for (Separator separator : Separator.values()) {
        List<String> cells = separator.split(line.content());
        TableLayout layout = new TableLayout(line.place(), separator, given, List.of());
        if (cells.size() == given.size() && layout.isRow(line.content())) {
          return layout;
        }
      }
      if (line.content().matches("[-+.\\d][-+.,;\\d\\s]*+")) {
        throw line.place()
            .error("nodes.columns names " + given.size() + " columns, unlike this row");
      }
    }
    throw Source.firstContent(head)
        .place()
        .error("no row here has the " + given.size() + " columns that nodes.columns names");
  }

  private static void refuseDegrees(List<Source.Line> head) {
    for (Source.Line line : head) {
      String text = line.content().toLowerCase(Locale.ROOT);
      if (text.length() <= LONGEST_HEADER && DEGREES.matcher(text).find()) {
        throw line.place().error("these are degrees; project them to metres, in columns x and y");
      }
    }
  }

  /** The name or the unit in {@code x (km)}, {@code x_m} or {@code time in s}. */
  private static String part(String cell, boolean name) {
    Matcher matcher = WITH_UNIT.matcher(cell);
    if (!matcher.matches()) {
      return name ? cell : "";
    }
    return name ? matcher.group(1) : matcher.group(matcher.group(2) != null ? 2 : 3);
  }
}
