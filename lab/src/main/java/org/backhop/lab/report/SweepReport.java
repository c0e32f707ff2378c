package org.backhop.lab.report;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.chart.KeyNames;
import org.backhop.lab.chart.Page;
import org.backhop.lab.chart.Plots;
import org.backhop.lab.chart.Table;
import org.backhop.lab.chart.View;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.result.Shortfall;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;
import org.jspecify.annotations.Nullable;

/**
 * A sweep's report.html, table.tex and figures. The grid's metrics have the names of the result
 * record's keys, and {@code fates.NAME} is a share of the generated packets.
 */
public final class SweepReport {
  private static final List<String> LEADING = List.of(ResultViews.DELIVERY, ResultViews.THROUGHPUT);
  private static final List<String> COMPARED =
      List.of(ResultViews.DELIVERY, "mean_delay_s", "normalised_routing_load");

  private final String title;
  private final Grid grid;
  private final KeyNames names;
  private final List<String> plotted;
  private final ResultViews views;
  private final MeanTables tables;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Grid> differences = new LinkedHashMap<>();
  private final Map<String, String> sources = new LinkedHashMap<>();
  private @Nullable Grid periods;

  /**
   * Begins a report.
   *
   * @param plotted metrics that get figures and columns beyond the usual ones
   * @param labels the user's words for metrics, by canonical key
   */
  public SweepReport(
      String title, Grid grid, KeyNames names, List<String> plotted, Map<String, String> labels) {
    this.title = title;
    this.grid = grid;
    this.names = names;
    this.plotted = plotted;
    views = new ResultViews(plotted, labels);
    tables = new MeanTables(grid, names, plotted, views::measure);
  }

  /** A sentence at the top, such as which runs failed. */
  public SweepReport note(String sentence) {
    notes.add(sentence);
    return this;
  }

  /** Each other point minus the reference, seed by seed, with the same keys as the results. */
  public SweepReport differences(String reference, Grid paired) {
    differences.put(reference, paired);
    return this;
  }

  /** Delivery and throughput in each period, with the time as one more key after the others. */
  public SweepReport overTime(Grid byPeriod) {
    periods = byPeriod;
    return this;
  }

  /** A file's text, to be shown at the end. */
  public SweepReport source(String heading, String text) {
    sources.put(heading, text);
    return this;
  }

  /** The main means, for a terminal. */
  public String overview() {
    return tables.forTerminal();
  }

  /** Returns what the user should know of the files. */
  public List<String> write(Path folder) throws IOException {
    Page page = new Page(title);
    notes.forEach(page::paragraph);
    page.paragraph(
        "Values are means over seeds. Error bars and ± give 95% confidence intervals, which need"
            + " at least two seeds. Series stand side by side at each value, so that their bars do"
            + " not overlap. The folder figures has each figure as PDF and SVG, and its data as CSV.");
    Plots plots = new Plots(grid, names);
    List<String> usual = ResultViews.usualKeys();
    section(page, "Delivery and throughput", figures(plots, views.of(LEADING)));
    explainShortfalls(page);
    if (periods != null) {
      section(page, "Over time", figures(Plots.alongLastKey(periods, names), views.overTime()));
    }
    List<String> more = plotted.stream().filter(key -> !usual.contains(key)).toList();
    section(page, "Asked for by the experiment", figures(plots, views.of(more)));
    List<View> costs = views.of(usual.stream().filter(key -> !LEADING.contains(key)).toList());
    section(page, "Delay, routes and overhead", figures(plots, costs));
    View fates = ResultViews.fates(grid);
    if (!fates.metrics().isEmpty()) {
      section(page, "What became of the packets", plots.stacks(fates, ResultViews.colours(fates)));
    }
    differences.forEach((reference, paired) -> compare(page, reference, paired));
    page.heading("Table").table(tables.forPage());
    sources.forEach((heading, text) -> page.heading(heading).listing(text));
    Path file = folder.resolve("report.html");
    Path figures = folder.resolve("figures");
    removeFiguresOf(file, figures);
    AtomicFiles.write(folder.resolve("table.tex"), tables.forPaper());
    return page.write(file, figures);
  }

  private void explainShortfalls(Page page) {
    List<String> headings = new ArrayList<>(tables.keyHeadings());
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
    List<String> keys = Stream.concat(COMPARED.stream(), plotted.stream()).toList();
    List<View> compared =
        views.of(keys).stream().map(view -> ResultViews.minus(view, reference)).toList();
    List<Figure> figures = figures(new Plots(paired, grid, names), compared);
    if (!figures.isEmpty()) {
      MeanTables table =
          new MeanTables(paired, names, plotted, key -> views.measure(key).minus(reference));
      page.heading("Paired differences from " + reference)
          .paragraph(
              "Each run is compared with the run of "
                  + reference
                  + " that has the same seed and otherwise the same settings. A difference is"
                  + " significant where its interval leaves out zero.")
          .figures(figures)
          .table(table.of(COMPARED));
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

  /** A figure of an earlier, different sweep must not pass for one of this. Other files stay. */
  private static void removeFiguresOf(Path earlierPage, Path figures) throws IOException {
    for (String name : Page.figuresIn(earlierPage)) {
      for (String ending : List.of(".svg", ".pdf", ".csv")) {
        Files.deleteIfExists(figures.resolve(name + ending));
      }
    }
  }
}
