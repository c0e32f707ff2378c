package org.backhop.lab.reproduce;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backhop.api.BadInputException;
import org.backhop.lab.input.UserText;
import org.backhop.lab.output.Csv;

/** The text of a {@link RunTable}'s file: a line for each run, and a column for each metric. */
final class RunCsv {
  private static final List<String> FIRST = List.of("point", "seed", "scenario", "fingerprint");
  private static final Pattern CELL =
      Pattern.compile("\\s*+(?:\"((?:[^\"]|\"\")*+)\"\\s*|([^,]*))(,|$)");
  private static final String FIGURE =
      "-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,2})?|" + RunTable.UNDEFINED + "|" + RunTable.ABSENT;

  private final Path file;
  private final Map<RunTable.Key, RunTable.Row> rows = new HashMap<>();
  private List<String> header = List.of();
  private int line;

  private RunCsv(Path file) {
    this.file = file;
  }

  static Map<RunTable.Key, RunTable.Row> read(Path file) {
    RunCsv reader = new RunCsv(file);
    UserText.forEachLine(file, reader::take);
    return reader.rows;
  }

  static String write(Collection<RunTable.Row> rows) {
    Set<String> metrics = new TreeSet<>();
    rows.forEach(row -> metrics.addAll(row.cells().keySet()));
    List<String> names = new ArrayList<>(FIRST);
    names.addAll(metrics);
    Csv csv = new Csv(names);
    Comparator<RunTable.Row> order =
        Comparator.comparing(RunTable.Row::point)
            .thenComparing(row -> row.key().scenario())
            .thenComparingInt(row -> row.key().seed());
    for (RunTable.Row row : rows.stream().sorted(order).toList()) {
      String seed = Integer.toString(row.key().seed());
      List<String> cells =
          new ArrayList<>(List.of(row.point(), seed, row.key().scenario(), row.fingerprint()));
      metrics.forEach(metric -> cells.add(row.cells().getOrDefault(metric, "")));
      csv.row(cells);
    }
    return csv.toString();
  }

  private void take(String text, int number) {
    line = number;
    List<String> cells = split(text);
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    if (header.isEmpty()) {
      if (cells.size() < FIRST.size() || !cells.subList(0, FIRST.size()).equals(FIRST)) {
        throw error("the first line must begin " + String.join(",", FIRST));
      }
      header = cells;
      return;
    }
    if (cells.size() != header.size()) {
      throw error("there are %d cells for %d columns".formatted(cells.size(), header.size()));
    }
    RunTable.Row row = row(cells);
    RunTable.Row twin = rows.put(row.key(), row);
    if (twin != null && !twin.equals(row)) {
      throw error("an earlier line has other figures for this scenario and seed; remove one");
    }
  }

  private RunTable.Row row(List<String> cells) {
    Map<String, String> figures = new TreeMap<>();
    for (int column = FIRST.size(); column < cells.size(); column++) {
      if (!cells.get(column).isEmpty()) {
        figures.put(header.get(column), cell(cells, column, FIGURE, "a number such as 0.5"));
      }
    }
    long seed = Long.parseLong(cell(cells, 1, "\\d{1,10}", "a whole number"));
    if (seed > Integer.MAX_VALUE) {
      throw error("the seed " + seed + " is too large");
    }
    String scenario = cell(cells, 2, "[0-9a-f]{" + ScenarioHash.DIGITS + "}", "a hash");
    String fingerprint = cell(cells, 3, "[0-9a-f]+", "a hash");
    return new RunTable.Row(
        new RunTable.Key(scenario, (int) seed), cells.get(0), fingerprint, figures);
  }

  private String cell(List<String> cells, int column, String pattern, String form) {
    String cell = cells.get(column);
    if (!cell.matches(pattern)) {
      throw error("%s must be %s, not '%s'".formatted(header.get(column), form, cell));
    }
    return cell;
  }

  private static List<String> split(String text) {
    List<String> cells = new ArrayList<>();
    Matcher cell = CELL.matcher(text);
    while (cell.find()) {
      cells.add(
          cell.group(1) != null ? cell.group(1).replace("\"\"", "\"") : cell.group(2).strip());
      if (cell.group(3).isEmpty()) {
        break;
      }
    }
    return cells;
  }

  private BadInputException error(String cause) {
    return new BadInputException(file + ":" + line + ": " + cause);
  }
}
