package org.backhop.lab.imports;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backhop.api.text.Quantity;
import org.backhop.lab.network.Position;
import org.jspecify.annotations.Nullable;

/** A table with a row for each node, or for each node and time. */
final class PositionTable implements Format<Movement> {
  private static final Pattern WHOLE = Pattern.compile("0*(\\d{1,9})(?:[.,]0*(?:[eE]\\+?0+)?)?");
  private static final Pattern NUMERIC = Pattern.compile("[-+]?[\\d.]++(?:[eE][-+]?\\d++)?");

  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?]|#+[,;\t])");

  /** A quoted cell may hold a line break. */
  private static final Pattern OPEN_QUOTE =
      Pattern.compile("(?!#)(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+(?<![^,;\t])\"[^\"]*+");

  private static final String NEVER_CLOSED = "a quote that opens here is never closed";
  private static final int LONGEST_CELL = 10_000;

  private final Scope scope;
  private final Reading reading;
  private final Tracks tracks;
  private final DecimalMarks marks;
  private final List<String> notes = new ArrayList<>();
  private TableLayout layout;
  private Map<Column, Double> factors;
  private boolean begun;
  private boolean anyHeight;
  private @Nullable Boolean numbered;
  private Source.@Nullable Line unfinished;
  private int rows;

  PositionTable(Scope scope, Reading reading, TableLayout layout) {
    this.scope = scope;
    this.reading = reading;
    this.layout = layout;
    factors = factors(layout);
    tracks = new Tracks(scope);
    marks = new DecimalMarks(reading.decimalMark());
    if (!layout.leftOut().isEmpty()) {
      notes.add(
          layout.place() + ": these columns are left out: " + String.join(", ", layout.leftOut()));
    }
  }

  @Override
  public int glance(String text) {
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
    return Character.isDigit(first) || (first != '#' && Character.isDigit(last)) ? 1 : 0;
  }

  @Override
  public void line(String text, Place place) {
    if (unfinished != null) {
      String whole = unfinished.text() + " " + text;
      Place start = unfinished.place();
      unfinished = null;
      line(whole, start);
    } else if (begun && text.contains("\"") && OPEN_QUOTE.matcher(text).matches()) {
      if (text.length() > LONGEST_CELL) {
        throw place.error(NEVER_CLOSED);
      }
      unfinished = new Source.Line(text, place);
    } else if (text.startsWith("#") && SPREADSHEET_ERROR.matcher(text).lookingAt()) {
      throw place.error(Place.quote(text) + " begins with a spreadsheet's error");
    } else {
      row(text, place);
    }
  }

  private void row(String text, Place place) {
    if (!begun) {
      begun = place.equals(layout.place());
      if (!begun || !layout.header().isEmpty()) {
        return;
      }
    }
    List<String> cells = layout.separator().split(text);
    if (text.stripLeading().startsWith("#") || isEmpty(cells) || adoptsHeader(text, cells, place)) {
      return;
    }
    if (cells.size() > layout.columns().size()) {
      throw place.error(
          "the row has %d cells, and the table %d columns%s"
              .formatted(
                  cells.size(),
                  layout.columns().size(),
                  layout.separator() == Separator.COMMA
                      ? "; with decimal commas, put semicolons between the cells"
                      : ""));
    }
    if (layout.separator() == Separator.BLANKS && cells.size() < layout.columns().size()) {
      throw place.error("a cell is missing, and with blanks between cells it could be any");
    }
    Position position =
        new Position(metres(cells, Column.X, place), metres(cells, Column.Y, place));
    if (!anyHeight && !cell(cells, Column.Z).matches("[-+]?[0.,]*(?:[eE].*)?")) {
      anyHeight = true;
      notes.addAll(Movement.heightNote(place));
    }
    tracks.add(id(cells, place), time(cells, place), position, place);
    scope.checkEvents(++rows, place);
  }

  /** SUMO's tables have a row with nothing but its time for each step without vehicles. */
  private boolean isEmpty(List<String> cells) {
    return cell(cells, Column.X).isEmpty()
        && cell(cells, Column.Y).isEmpty()
        && cell(cells, Column.ID).isEmpty()
        && (cells.isEmpty() || NUMERIC.matcher(cell(cells, Column.TIME)).matches());
  }

  /** Tables that are joined, or given as a list, each have a header. */
  private boolean adoptsHeader(String text, List<String> cells, Place place) {
    String x = cell(cells, Column.X);
    if (layout.header().isEmpty() || (!x.isEmpty() && Character.isDigit(x.charAt(0)))) {
      return false;
    }
    Optional<TableLayout> header = TableLayout.header(text, place);
    if (header.isPresent()) {
      layout = header.get().checked();
      factors = factors(layout);
    }
    return header.isPresent();
  }

  private String id(List<String> cells, Place place) {
    if (layout.index(Column.ID) < 0) {
      return Integer.toString(rows);
    }
    String id = required(cells, Column.ID, place);
    Matcher whole = WHOLE.matcher(id);
    if (whole.matches()) {
      id = whole.group(1);
    } else if (NUMERIC.matcher(id).matches()) {
      id = Integer.toString(place.whole("a node's number", id, 0));
    }
    boolean number = Tracks.isNumber(id);
    if (numbered != null && numbered != number) {
      throw place.error(
          "the ids must be all numbers or all names, and " + Place.quote(id) + " differs");
    }
    numbered = number;
    return id;
  }

  private long time(List<String> cells, Place place) {
    return layout.index(Column.TIME) < 0
        ? 0
        : place.nanos(value(cells, Column.TIME, Quantity.TIME, place));
  }

  private double metres(List<String> cells, Column column, Place place) {
    return place.coordinate(value(cells, column, Quantity.LENGTH, place), cell(cells, column));
  }

  private double value(List<String> cells, Column column, Quantity kind, Place place) {
    String text = marks.plain(required(cells, column, place), column != Column.TIME, place);
    if (Character.isLetter(text.charAt(text.length() - 1)) && text.length() < 40) {
      return place.blame(() -> kind.parse(text));
    }
    return (column == Column.TIME ? place.clock(text) : place.number(text))
        * factors.getOrDefault(column, 1.0);
  }

  private String required(List<String> cells, Column column, Place place) {
    String cell = cell(cells, column);
    if (cell.isEmpty()) {
      throw place.error(
          "the row has no "
              + column.word()
              + (cells.size() == 1 ? "; a remark must begin with #" : ""));
    }
    return cell;
  }

  private String cell(List<String> cells, Column column) {
    int index = layout.index(column);
    return index >= 0 && index < cells.size() ? cells.get(index) : "";
  }

  /** From each column's unit to metres or seconds. */
  private static Map<Column, Double> factors(TableLayout layout) {
    Map<Column, Double> factors = new EnumMap<>(Column.class);
    for (Column column : List.of(Column.TIME, Column.X, Column.Y)) {
      Quantity kind = column == Column.TIME ? Quantity.TIME : Quantity.LENGTH;
      factors.put(column, layout.place().blame(() -> kind.parse("1" + layout.unit(column))));
    }
    return factors;
  }

  @Override
  public Movement finish() {
    if (unfinished != null) {
      throw unfinished.place().error(NEVER_CLOSED);
    }
    if (rows == 0) {
      throw layout.place().error("the table has no rows");
    }
    marks.finish(layout.separator());
    return tracks.finish(Trips.Kind.TABLE, reading, 0, notes);
  }
}
