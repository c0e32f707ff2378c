package org.backhop.lab.sweep;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Csv;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;

/** Writes an experiment's CSV files. They do not depend on where or in what order it ran. */
public final class Tables {
  private static final List<String> ESTIMATE =
      List.of("metric", "runs", "mean", "ci_low", "ci_high");

  private Tables() {}

  /** The compared key and its first value, with which the others are compared. */
  public record Reference(String key, String value) {
    public static Optional<Reference> of(Experiment experiment) {
      return experiment
          .comparedKey()
          .flatMap(
              key -> {
                List<String> values =
                    experiment.points().stream()
                        .map(point -> Objects.requireNonNull(point.settings().get(key)))
                        .distinct()
                        .toList();
                return values.size() < 2
                    ? Optional.empty()
                    : Optional.of(new Reference(key, values.get(0)));
              });
    }
  }

  /** Also removes a table from an earlier sweep that no longer applies. */
  public static void write(Results results, Path folder) throws IOException {
    Files.createDirectories(folder);
    AtomicFiles.write(folder.resolve("runs.csv"), runs(results));
    AtomicFiles.write(
        folder.resolve("summary.csv"),
        estimates(results.means(Results.Measure.AS_RECORDED), List.of(), List.of()));
    replace(
        folder.resolve("differences.csv"),
        Reference.of(results.experiment()).map(reference -> differences(results, reference)));
    replace(
        folder.resolve("failures.csv"),
        results.gaps().isEmpty() ? Optional.empty() : Optional.of(failures(results)));
  }

  private static void replace(Path file, Optional<String> content) throws IOException {
    if (content.isPresent()) {
      AtomicFiles.write(file, content.get());
    } else {
      Files.deleteIfExists(file);
    }
  }

  private static String runs(Results results) {
    List<String> keys = results.experiment().keys();
    List<String> columns = new ArrayList<>(results.columns());
    columns.remove("seed");
    columns.removeIf(name -> keys.contains(name) && repeatsItsKey(results, name));
    List<String> names =
        columns.stream().map(name -> keys.contains(name) ? "result." + name : name).toList();
    Csv csv = new Csv(join(keys, List.of("seed"), names));
    for (Results.Row row : results.rows()) {
      csv.row(join(identity(row.trial()), columns.stream().map(name -> cell(row, name)).toList()));
    }
    return csv.toString();
  }

  private static boolean repeatsItsKey(Results results, String name) {
    return results.rows().stream()
        .allMatch(row -> cell(row, name).equals(row.trial().point().settings().get(name)));
  }

  private static String cell(Results.Row row, String name) {
    return row.values().get(name) instanceof JsonPrimitive value ? value.getAsString() : "";
  }

  private static String differences(Results results, Reference reference) {
    Grid grid =
        results.differences(reference.key(), reference.value(), Results.Measure.AS_RECORDED);
    return estimates(grid, List.of("reference"), List.of(reference.value()));
  }

  private static String estimates(Grid grid, List<String> moreNames, List<String> moreCells) {
    Csv csv = new Csv(join(grid.keys(), moreNames, ESTIMATE));
    for (Grid.Cell cell : grid.cells()) {
      for (Map.Entry<String, Estimate> metric : cell.metrics().entrySet()) {
        Estimate estimate = metric.getValue();
        List<String> numbers =
            List.of(
                metric.getKey(),
                Integer.toString(estimate.count()),
                Csv.number(estimate.mean()),
                Csv.number(estimate.low()),
                Csv.number(estimate.high()));
        csv.row(join(cell.settings(), moreCells, numbers));
      }
    }
    return csv.toString();
  }

  private static String failures(Results results) {
    Csv csv = new Csv(join(results.experiment().keys(), List.of("seed", "cause", "command")));
    for (Results.Gap gap : results.gaps()) {
      String cause = Objects.requireNonNullElse(gap.cause(), "not run");
      csv.row(join(identity(gap.trial()), List.of(cause, gap.command())));
    }
    return csv.toString();
  }

  private static List<String> identity(Trial trial) {
    return join(
        List.copyOf(trial.point().settings().values()), List.of(Integer.toString(trial.seed())));
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<String> join(List<String> first, List<String> second, List<String> third) {
    return join(join(first, second), third);
  }
}
