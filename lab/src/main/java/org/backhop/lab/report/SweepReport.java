package org.backhop.lab.report;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.chart.Measure;
import org.backhop.lab.chart.Page;
import org.backhop.lab.chart.Plots;
import org.backhop.lab.chart.Table;
import org.backhop.lab.chart.View;
import org.backhop.lab.result.Shortfall;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;

/**
 * A sweep's report.html, and its figures as SVG files. The grid's metrics have the names of the
 * result record's keys, and {@code fates.NAME} is a share of the generated packets.
 */
public final class SweepReport {
  private final String title;
  private final Grid grid;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Grid> differences = new LinkedHashMap<>();
  private final Map<String, String> sources = new LinkedHashMap<>();

  public SweepReport(String title, Grid grid) {
    this.title = title;
    this.grid = grid;
  }

  /** A sentence at the top, such as which runs failed. */
  public SweepReport note(String sentence) {
    notes.add(sentence);
    return this;
  }

  /** Each other protocol less the reference, seed by seed, with the same keys as the results. */
  public SweepReport differences(String reference, Grid paired) {
    differences.put(reference, paired);
    return this;
  }

  /** A file's text, to be shown at the end. */
  public SweepReport source(String heading, String text) {
    sources.put(heading, text);
    return this;
  }

  /** Returns the page's path. */
  public Path write(Path folder) throws IOException {
    Page page = new Page(title);
    notes.forEach(page::paragraph);
    page.paragraph(
        "Values are means over seeds. Error bars and ± give 95% confidence intervals, which need"
            + " at least two seeds. Each figure is also a file in the folder figures.");
    Plots plots = new Plots(grid);
    section(page, "Delivery", figures(plots, List.of(ResultViews.DELIVERY)));
    explainShortfalls(page);
    section(page, "Delay, routes and overhead", figures(plots, ResultViews.others()));
    View fates = ResultViews.fates(grid);
    if (!fates.metrics().isEmpty()) {
      section(page, "What became of the packets", plots.stacks(fates, ResultViews.colours(fates)));
    }
    differences.forEach((reference, paired) -> compare(page, reference, paired));
    page.heading("Table").table(table(grid, ResultViews.TABULATED, true));
    sources.forEach((heading, text) -> page.heading(heading).listing(text));
    Path figures = folder.resolve("figures");
    removeOld(figures);
    Path file = folder.resolve("report.html");
    page.write(file, figures);
    return file;
  }

  private void explainShortfalls(Page page) {
    List<String> headings = new ArrayList<>(grid.keys());
    headings.add("Why, from the means over seeds");
    Table table = new Table(headings.size(), headings);
    boolean any = false;
    for (Grid.Cell cell : grid.cells()) {
      Optional<String> why =
          Shortfall.explain(Maps.transformValues(cell.metrics(), Estimate::mean));
      if (why.isPresent()) {
        List<String> row = new ArrayList<>(cell.settings());
        row.add(why.get());
        table.add(row);
        any = true;
      }
    }
    if (any) {
      page.heading("Where delivery is well below the ceiling").table(table);
    }
  }

  private void compare(Page page, String reference, Grid paired) {
    List<View> views =
        ResultViews.COMPARED.stream().map(view -> ResultViews.less(view, reference)).toList();
    List<Figure> figures = figures(new Plots(paired, grid), views);
    if (!figures.isEmpty()) {
      page.heading("Paired differences from " + reference)
          .paragraph(
              "Both protocols ran on the same networks and traffic, and are compared seed by seed."
                  + " A difference is significant where its interval leaves out zero.")
          .figures(figures)
          .table(table(paired, views, false));
    }
  }

  private static void section(Page page, String heading, List<Figure> figures) {
    if (!figures.isEmpty()) {
      page.heading(heading).figures(figures);
    }
  }

  private static List<Figure> figures(Plots plots, List<View> views) {
    return views.stream().flatMap(view -> plots.figures(view).stream()).toList();
  }

  private static Table table(Grid grid, List<View> views, boolean withRuns) {
    List<String> headings = new ArrayList<>(grid.keys());
    if (withRuns) {
      headings.add("Runs");
    }
    Map<String, Measure> columns = new LinkedHashMap<>();
    for (View view : views) {
      columns.put(view.metrics().get(0).key(), view.measure());
      view.limits().forEach(limit -> columns.put(limit.key(), Measure.share(limit.label())));
    }
    columns.keySet().removeIf(metric -> !grid.has(metric));
    columns.values().forEach(measure -> headings.add(measure.label()));
    Table table = new Table(grid.keys().size(), headings);
    for (Grid.Cell cell : grid.cells()) {
      List<String> row = new ArrayList<>(cell.settings());
      if (withRuns) {
        row.add(Integer.toString(cell.get("generated").count()));
      }
      columns.forEach((metric, measure) -> row.add(measure.format(cell.get(metric))));
      table.add(row);
    }
    return table;
  }

  /** A figure of an earlier, different sweep must not pass for one of this. Other files stay. */
  private static void removeOld(Path figures) throws IOException {
    if (!Files.isDirectory(figures)) {
      return;
    }
    String ours = "(" + String.join("|", ResultViews.names()) + ")(-difference)?(-\\d+)?\\.svg";
    try (DirectoryStream<Path> files = Files.newDirectoryStream(figures)) {
      for (Path file : files) {
        if (file.getFileName().toString().matches(ours)) {
          Files.deleteIfExists(file);
        }
      }
    }
  }
}
