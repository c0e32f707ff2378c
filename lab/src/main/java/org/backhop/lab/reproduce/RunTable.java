package org.backhop.lab.reproduce;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Json;

/** The figures of a paper's runs: those recorded in its folder, and those of this command. */
final class RunTable {
  static final String FILE = "recorded-runs.csv";

  /** The cell of a metric that the run's record has as null, such as a mean over no packets. */
  static final String UNDEFINED = "NA";

  /** The cell of a metric that the record lacks, as it does a counter that stayed at zero. */
  static final String ABSENT = "none";

  /** Kept whether or not a check needs them, since they explain most differences. */
  private static final List<String> ALWAYS =
      List.of(
          "delivery_ratio",
          "ceiling_two_way",
          "ceiling_any_links",
          "control_packets",
          "route_breaks",
          "false_breaks",
          "channel_busy");

  private static final MathContext DIGITS = new MathContext(6);

  private final Path file;
  private final Map<Key, Row> recorded;
  private final Map<Key, Row> fresh = new HashMap<>();
  private final Set<String> metrics = new TreeSet<>(ALWAYS);
  private boolean trustsRecorded = true;

  /** Names a run by the {@link ScenarioHash} of its point. */
  record Key(String scenario, int seed) {}

  /**
   * One run.
   *
   * @param point its experiment and settings, for people to read
   * @param cells by metric; one that was not kept has no cell
   */
  record Row(Key key, String point, String fingerprint, Map<String, String> cells) {
    /** NaN where there is none. */
    double number(String metric) {
      String cell = cells.getOrDefault(metric, ABSENT);
      return cell.equals(UNDEFINED) || cell.equals(ABSENT) ? Double.NaN : Double.parseDouble(cell);
    }

    /** With the cells that only an earlier row of the very same run has. */
    Row after(Row earlier) {
      Map<String, String> all = new TreeMap<>(cells);
      if (earlier.fingerprint.equals(fingerprint)) {
        earlier.cells.forEach(all::putIfAbsent);
      }
      return new Row(key, point, fingerprint, all);
    }

    /** The first thing in which a later row of the run disagrees. */
    Optional<String> change(Row later) {
      if (!fingerprint.equals(later.fingerprint)) {
        return Optional.of(
            "the fingerprint is %s, not %s".formatted(later.fingerprint, fingerprint));
      }
      return cells.keySet().stream()
          .filter(later.cells::containsKey)
          .filter(metric -> Double.compare(counted(metric), later.counted(metric)) != 0)
          .findFirst()
          .map(m -> "%s is %s, not %s".formatted(m, later.cells.get(m), cells.get(m)));
    }

    private double counted(String metric) {
      return ABSENT.equals(cells.get(metric)) ? 0 : number(metric);
    }
  }

  RunTable(Path folder) {
    file = folder.resolve(FILE);
    recorded = read(file);
  }

  Path file() {
    return file;
  }

  /** Has every run that is added keep these too. */
  void keep(Collection<String> more) {
    metrics.addAll(more);
  }

  /** From here on {@link #find} has only the runs that are added. */
  void ignoreRecorded() {
    trustsRecorded = false;
  }

  Optional<Row> find(Key key) {
    return Optional.ofNullable(fresh.get(key))
        .or(() -> Optional.ofNullable(trustsRecorded ? recorded.get(key) : null));
  }

  Collection<Row> recorded() {
    return recorded.values();
  }

  /** Takes a run's values, rounded as in the file so that recording it changes no verdict. */
  Row add(Key key, String point, JsonObject values) {
    Map<String, String> cells = new TreeMap<>();
    for (String metric : metrics) {
      Double value = Json.number(values, metric);
      if (values.has(metric)) {
        cells.put(metric, value == null || !Double.isFinite(value) ? UNDEFINED : rounded(value));
      } else if (!LoopAudit.METRICS.contains(metric)) {
        cells.put(metric, ABSENT);
      }
    }
    Row row = new Row(key, point, values.get("fingerprint").getAsString(), cells);
    fresh.merge(key, row, (earlier, later) -> later.after(earlier));
    return row;
  }

  /**
   * Writes the added runs into the file, and returns their number. Each replaces any row of its
   * point and seed.
   */
  int record() throws IOException {
    if (fresh.isEmpty()) {
      return 0;
    }
    // Another command may have recorded other runs meanwhile.
    Map<Key, Row> rows = read(file);
    for (Row row : fresh.values()) {
      rows.values()
          .removeIf(
              old ->
                  old.key().seed() == row.key().seed()
                      && old.point().equals(row.point())
                      && !old.key().equals(row.key()));
      rows.merge(row.key(), row, (earlier, later) -> later.after(earlier));
    }
    AtomicFiles.write(file, RunCsv.write(rows.values()));
    return fresh.size();
  }

  private static Map<Key, Row> read(Path file) {
    return Files.exists(file) ? RunCsv.read(file) : new HashMap<>();
  }

  private static String rounded(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    return (value == Math.rint(value) ? exact : exact.round(DIGITS))
        .stripTrailingZeros()
        .toPlainString();
  }
}
