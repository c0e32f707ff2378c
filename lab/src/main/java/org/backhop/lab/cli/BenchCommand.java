package org.backhop.lab.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Quantity;
import org.backhop.api.text.Spelling;
import org.backhop.lab.bench.Bench;
import org.backhop.lab.bench.BenchLine;
import org.backhop.lab.bench.Row;
import org.backhop.lab.bench.Stopwatch;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.Progress;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.scenario.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "Measure speed and memory against the project's targets. Use a quiet machine.",
    sortOptions = false)
final class BenchCommand implements Callable<Integer> {
  private static final int SHORTEST_SECONDS = 8;
  private static final int LONGEST_SECONDS = 10_000;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "ROW",
      description =
          "Any of aodv, bridge, grpc, engine, tuned, sweep, scale, large, duration, memory, start,"
              + " ns2 and ns2-others. Default: all.")
  private List<String> names = List.of();

  @Option(
      names = "--duration",
      paramLabel = "TIME",
      description = "Simulated time of most runs; the others follow it. Default: 60s.")
  private String duration = "60s";

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Runs behind each median, at least 3. Default: 3.")
  private int repeats = 3;

  @Option(names = "--json", description = "Print a list of objects instead of the table.")
  private boolean json;

  @Override
  public Integer call() throws IOException, InterruptedException {
    int rounds = FindingsOptions.within("--repeats", repeats, 3, 1000);
    // Bad options are refused before a row can start a build.
    int seconds = seconds();
    Bench bench = new Bench(rows(), seconds);
    Map<Row, List<BenchLine>> figures;
    try (Progress progress = Progress.on(spec.commandLine().getErr())) {
      figures =
          bench.run(
              rounds,
              new Stopwatch(Installation.current()),
              (share, next) -> progress.show(share, next.toString()));
    }
    PrintWriter out = spec.commandLine().getOut();
    out.print(json ? Json.pretty(list(figures)) : table(figures));
    out.flush();
    return Main.DONE;
  }

  private int seconds() {
    double seconds;
    try {
      seconds = Quantity.TIME.parse(duration);
    } catch (BadInputException e) {
      throw new BadInputException("--duration: " + e.getMessage(), e);
    }
    return FindingsOptions.within(
        "--duration, in seconds,", (int) Math.rint(seconds), SHORTEST_SECONDS, LONGEST_SECONDS);
  }

  private List<Row> rows() {
    List<String> ids = Stream.of(Row.values()).map(Row::id).toList();
    List<Row> rows = new ArrayList<>();
    for (String name : names.isEmpty() ? ids : names) {
      if (!ids.contains(name.toLowerCase(Locale.ROOT))) {
        throw new BadInputException(Spelling.unknown("row", name, ids));
      }
      rows.add(Row.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')));
    }
    Optional<String> obstacle = Installation.current().whyRunnersCannotBeCompared();
    if (rows.contains(Row.TUNED) && obstacle.isPresent()) {
      String cause = obstacle.get();
      if (!names.isEmpty()) {
        throw new RunFailedException(cause);
      }
      spec.commandLine().getErr().println("backhop: skipped the row tuned: " + cause);
      rows.remove(Row.TUNED);
    }
    if (rows.stream().anyMatch(Row::needsNs2)) {
      try {
        Installation.current().backend(Simulator.NS2).require();
      } catch (RunFailedException e) {
        if (!names.isEmpty()) {
          throw e;
        }
        spec.commandLine().getErr().println("backhop: skipped the rows of ns-2: " + e.getMessage());
        rows.removeIf(Row::needsNs2);
      }
    }
    return rows;
  }

  private String table(Map<Row, List<BenchLine>> figures) {
    TextTable table = new TextTable("").row("Row", "Measure", "Result", "Target", "", "Medians");
    figures.forEach(
        (row, lines) -> {
          for (BenchLine line : lines) {
            table.row(
                row.id(),
                line.measure(),
                line.shown(),
                line.target(),
                line.verdict(),
                line.detail());
          }
        });
    return "%s\nMedians of %d runs, one at a time, on %d processors.\n"
        .formatted(table, repeats, Runtime.getRuntime().availableProcessors());
  }

  private static JsonArray list(Map<Row, List<BenchLine>> figures) {
    JsonArray list = new JsonArray();
    figures.forEach(
        (row, lines) -> {
          for (BenchLine line : lines) {
            JsonObject object = new JsonObject();
            object.addProperty("row", row.id());
            object.addProperty("measure", line.measure());
            object.addProperty("value", line.value());
            object.addProperty("unit", line.unit().strip());
            object.addProperty("target", line.target());
            object.addProperty("met", line.met());
            object.addProperty("medians", line.detail());
            list.add(object);
          }
        });
    return list;
  }
}
