package org.backhop.lab.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.chart.Page;
import org.backhop.lab.chart.Plots;
import org.backhop.lab.chart.Table;
import org.backhop.lab.chart.View;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Json;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;

/** What some studies found, gathered at once as text, as JSON and as a page with figures. */
public final class Findings {
  private static final int FORMAT = 1;

  private final StringBuilder text = new StringBuilder();
  private final JsonArray cases = new JsonArray();
  private final Page page;
  private String prefix = "";

  public Findings(String title) {
    page = new Page(title);
  }

  /**
   * Begins a study's section, and records its cases.
   *
   * @param details adds to a case's JSON what its metrics do not say
   */
  public <R> void begin(Study.Outcome<R> outcome, BiConsumer<R, JsonObject> details) {
    Study<R> study = outcome.study();
    prefix = study.name().toLowerCase(Locale.ROOT) + "-";
    text.append(text.isEmpty() ? "" : "\n").append(study.title()).append('\n');
    page.heading(study.title());
    for (int i = 0; i < outcome.results().size(); i++) {
      Grid.Cell cell = outcome.grid().cells().get(i);
      JsonObject settings = new JsonObject();
      for (int key = 0; key < study.keys().size(); key++) {
        settings.addProperty(study.keys().get(key), cell.settings().get(key));
      }
      JsonObject metrics = new JsonObject();
      cell.metrics().forEach((name, value) -> metrics.add(name, json(value)));
      JsonObject one = new JsonObject();
      one.addProperty("study", study.name());
      one.add("settings", settings);
      one.add("metrics", metrics);
      details.accept(outcome.results().get(i), one);
      cases.add(one);
    }
  }

  /** The figures of all the study's views, and then their tables. */
  public void show(Study.Outcome<?> outcome) {
    Plots plots = new Plots(outcome.grid(), Study.KEY_NAMES);
    List<View> views = outcome.study().views();
    figures(views.stream().flatMap(view -> plots.figures(view).stream()).toList());
    for (View view : views) {
      table(view.measure().label() + ". " + view.caption(), view.table(outcome.grid()));
    }
  }

  public void say(String sentence) {
    text.append('\n').append(sentence).append('\n');
    page.paragraph(sentence);
  }

  public void table(String caption, Table table) {
    say(caption);
    text.append(table.text());
    page.table(table);
  }

  void figures(List<Figure> figures) {
    page.figures(figures.stream().map(figure -> figure.prefixed(prefix)).toList());
  }

  public String text() {
    return text.toString();
  }

  public String json() {
    JsonObject all = new JsonObject();
    all.addProperty("format", FORMAT);
    all.add("cases", cases);
    return Json.pretty(all);
  }

  /** What is unknown is null. */
  static JsonObject json(Estimate value) {
    JsonObject estimate = new JsonObject();
    estimate.addProperty("mean", value.mean());
    estimate.addProperty("low", value.low());
    estimate.addProperty("high", value.high());
    return estimate;
  }

  /** Writes NAME.json, NAME.html and the figures, and returns the page's path. */
  public Path write(Path folder, String name) throws IOException {
    AtomicFiles.write(folder.resolve(name + ".json"), json());
    Path file = folder.resolve(name + ".html");
    page.write(file, folder.resolve("figures"));
    return file;
  }
}
