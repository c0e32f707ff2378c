package org.backhop.lab.sweep;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.backhop.lab.output.Json;
import org.backhop.lab.result.ProgramRecord;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;
import org.jspecify.annotations.Nullable;

/** What one experiment's runs gave, in the order of its points and then its seeds. */
public final class Results {
  /** Before the name of a fate, among a row's values. */
  public static final String FATES = "fates.";

  /** Among a row's values, the record's list as one text, with blanks between the names. */
  public static final String DEPARTURES = "departures";

  private static final Set<String> NOT_MEASURED =
      Set.of("format", "seed", "nodes", "duration_s", "warm_up_s", "as_published");

  private final Experiment experiment;
  private final List<Row> rows;
  private final List<Gap> gaps;
  private final List<String> columns;
  private final Map<Map<String, String>, Map<Integer, Row>> bySettingsAndSeed = new HashMap<>();

  /**
   * A finished run.
   *
   * @param values the record's single values, and the packets of each fate as {@code fates.NAME}
   * @param counters the names of those values that the protocol counted
   * @param notes what limits the numbers of a user's program
   * @param file has the whole record under {@code result}
   */
  public record Row(
      Trial trial,
      JsonObject values,
      Set<String> counters,
      List<String> notes,
      double wallSeconds,
      Path file,
      String command) {
    static Row of(Trial trial, RunStore.Stored run, Path file, String command) {
      JsonObject values = new JsonObject();
      Set<String> counters = new TreeSet<>();
      for (Map.Entry<String, JsonElement> each : run.result().entrySet()) {
        if (each.getValue().isJsonPrimitive() || each.getValue().isJsonNull()) {
          values.add(each.getKey().intern(), each.getValue());
        } else if (each.getKey().equals(DEPARTURES)) {
          values.addProperty(DEPARTURES, String.join(" ", texts(each.getValue())).intern());
        }
      }
      if (run.result().get("fates") instanceof JsonObject fates) {
        fates.asMap().forEach((name, packets) -> values.add((FATES + name).intern(), packets));
      }
      if (run.result().get("metrics") instanceof JsonObject metrics) {
        metrics.keySet().stream()
            .filter(name -> metrics.get(name).isJsonPrimitive())
            .forEach(
                name -> counters.add(values.has("protocol_" + name) ? "protocol_" + name : name));
      }
      List<String> notes = texts(run.result().get(ProgramRecord.NOTES));
      return new Row(trial, values, counters, notes, run.wallSeconds(), file, command);
    }

    private static List<String> texts(@Nullable JsonElement list) {
      return list instanceof JsonArray items
          ? items.asList().stream().map(item -> item.getAsString().intern()).toList()
          : List.of();
    }

    /** NaN where the run leaves it undefined. */
    public double number(String key) {
      Double value = Json.number(values, key);
      return value != null ? value : Double.NaN;
    }
  }

  /**
   * A run with no result.
   *
   * @param cause why it failed, or null if it has not been run
   */
  public record Gap(Trial trial, @Nullable String cause, String command) {}

  Results(Experiment experiment, List<Row> rows, List<Gap> gaps) {
    this.experiment = experiment;
    this.rows = rows;
    this.gaps = gaps;
    Set<String> names = new LinkedHashSet<>();
    Set<String> fates = new TreeSet<>();
    Map<JsonElement, Set<String>> countersByProtocol = new HashMap<>();
    for (Row row : rows) {
      row.values().keySet().forEach(name -> (name.startsWith(FATES) ? fates : names).add(name));
      countersByProtocol
          .computeIfAbsent(row.values().get("protocol"), unused -> new TreeSet<>())
          .addAll(row.counters());
      bySettingsAndSeed
          .computeIfAbsent(row.trial().point().settings(), unused -> new HashMap<>())
          .put(row.trial().seed(), row);
    }
    names.addAll(fates);
    columns = List.copyOf(names);
    // A record leaves out what never happened. Left out of a mean too, it would raise that mean.
    for (Row row : rows) {
      Set<String> counted = new TreeSet<>(fates);
      counted.addAll(countersByProtocol.getOrDefault(row.values().get("protocol"), Set.of()));
      counted.forEach(name -> row.values().asMap().putIfAbsent(name, new JsonPrimitive(0)));
    }
  }

  public Experiment experiment() {
    return experiment;
  }

  public List<Row> rows() {
    return rows;
  }

  public List<Gap> gaps() {
    return gaps;
  }

  /** The names of all the rows' values. */
  public List<String> columns() {
    return columns;
  }

  /** The columns that are measured numbers, or would be if they were defined. */
  public List<String> metrics() {
    return columns.stream()
        .filter(name -> !NOT_MEASURED.contains(name))
        .filter(name -> rows.stream().noneMatch(row -> isText(row.values().get(name))))
        .toList();
  }

  public Optional<Row> row(Map<String, String> settings, int seed) {
    return Optional.ofNullable(bySettingsAndSeed.getOrDefault(settings, Map.of()).get(seed));
  }

  /**
   * A value for each of the experiment's seeds, in order, so that two points' samples pair up. It
   * is NaN where the run has no result.
   *
   * @param settings those of one of the experiment's points
   */
  public double[] samples(Map<String, String> settings, ToDoubleFunction<Row> measure) {
    return experiment.seeds().stream()
        .mapToDouble(seed -> row(settings, seed).map(measure::applyAsDouble).orElse(Double.NaN))
        .toArray();
  }

  /** Each metric's mean over the seeds, at each point. */
  public Grid means(Measure measure) {
    List<Grid.Cell> cells = new ArrayList<>();
    List<String> metrics = metrics();
    for (Point point : experiment.points()) {
      Map<String, Estimate> estimates = new LinkedHashMap<>();
      for (String metric : metrics) {
        estimates.put(
            metric, Estimate.of(samples(point.settings(), row -> measure.of(row, metric))));
      }
      cells.add(new Grid.Cell(List.copyOf(point.settings().values()), estimates));
    }
    return new Grid(experiment.keys(), cells);
  }

  /** Each point less the one that has the reference as its value of the key, seed by seed. */
  public Grid differences(String key, String reference, Measure measure) {
    List<Grid.Cell> cells = new ArrayList<>();
    List<String> metrics = metrics();
    for (Point point : experiment.points()) {
      Map<String, String> other = new HashMap<>(point.settings());
      if (reference.equals(other.put(key, reference))) {
        continue;
      }
      Map<String, Estimate> estimates = new LinkedHashMap<>();
      for (String metric : metrics) {
        double[] ours = samples(point.settings(), row -> measure.of(row, metric));
        double[] theirs = samples(other, row -> measure.of(row, metric));
        estimates.put(metric, pairedDifference(ours, theirs));
      }
      cells.add(new Grid.Cell(List.copyOf(point.settings().values()), estimates));
    }
    return new Grid(experiment.keys(), cells);
  }

  /** Over the seeds for which both have a value. */
  public static Estimate pairedDifference(double[] ours, double[] theirs) {
    return Estimate.of(
        IntStream.range(0, ours.length).mapToDouble(i -> ours[i] - theirs[i]).toArray());
  }

  /** How a metric is taken from a run. */
  public interface Measure {
    Measure AS_RECORDED = Row::number;

    /** The same, but with each fate as a share of the packets generated. */
    Measure FATES_AS_SHARES =
        (row, metric) ->
            row.number(metric) / (metric.startsWith(FATES) ? row.number("generated") : 1);

    double of(Row row, String metric);
  }

  private static boolean isText(@Nullable JsonElement value) {
    return value instanceof JsonPrimitive primitive && !primitive.isNumber();
  }
}
