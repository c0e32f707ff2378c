package org.backhop.lab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backhop.lab.chart.KeyNames;
import org.backhop.lab.chart.Measure;
import org.backhop.lab.chart.Table;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.stats.Grid;

/**
 * A sweep's main means, for the terminal, the page and a paper.
 *
 * @param plotted the keys that the experiment names, which every table gets after its own
 */
record MeanTables(
    Grid grid, KeyNames names, List<String> plotted, Function<String, Measure> measures) {
  private static final List<String> IN_TERMINAL =
      List.of("delivery_ratio", "ceiling_two_way", "mean_delay_s", "control_packets");
  private static final List<String> IN_PAPER =
      List.of("delivery_ratio", "throughput_bps", "mean_delay_s", "normalised_routing_load");
  private static final List<String> IN_PAGE =
      List.of(
          "delivery_ratio",
          "ceiling_two_way",
          "ceiling_any_links",
          "throughput_bps",
          "mean_delay_s",
          "mean_hops",
          "control_packets",
          "normalised_routing_load",
          "control_bytes");

  /** With the keys and their values as the user wrote them. */
  String forTerminal() {
    return table(grid.keys(), Function.identity(), IN_TERMINAL, true).text();
  }

  Table forPage() {
    return table(keyHeadings(), KeyNames::spaced, IN_PAGE, true);
  }

  /** A LaTeX file. It has a column for the runs only if the rows differ in them. */
  String forPaper() {
    List<Integer> runs = grid.cells().stream().map(MeanTables::runs).distinct().toList();
    String seeds = runs.size() == 1 ? Numbers.count(runs.get(0), "seed") : "the seeds that ran";
    return "%% Means over %s, with half the width of each 95%% confidence interval.\n"
            .formatted(seeds)
        + table(keyHeadings(), KeyNames::spaced, IN_PAPER, runs.size() > 1).tex();
  }

  /** Of just these keys and the plotted ones. */
  Table of(List<String> keys) {
    return table(keyHeadings(), KeyNames::spaced, keys, false);
  }

  List<String> keyHeadings() {
    KeyNames distinct = names.among(grid.keys());
    return IntStream.range(0, grid.keys().size())
        .mapToObj(key -> distinct.heading(grid.keys().get(key), grid.values(key)))
        .toList();
  }

  private Table table(
      List<String> keyHeadings,
      Function<String, String> setting,
      List<String> own,
      boolean withRuns) {
    List<String> columns =
        Stream.concat(own.stream(), plotted.stream()).distinct().filter(grid::has).toList();
    boolean runs = withRuns || columns.isEmpty();
    List<String> headings = new ArrayList<>(keyHeadings);
    if (runs) {
      headings.add("Runs");
    }
    columns.forEach(key -> headings.add(measures.apply(key).label()));
    Table table = new Table(keyHeadings.size(), headings);
    for (Grid.Cell cell : grid.cells()) {
      List<String> row = new ArrayList<>();
      for (int key = 0; key < keyHeadings.size(); key++) {
        String value = cell.settings().get(key);
        row.add(grid.keys().get(key).equals("protocol") ? value : setting.apply(value));
      }
      if (runs) {
        row.add(Integer.toString(runs(cell)));
      }
      columns.forEach(key -> row.add(measures.apply(key).format(cell.get(key))));
      table.add(row);
    }
    return table;
  }

  private static int runs(Grid.Cell cell) {
    return cell.get("generated").count();
  }
}
