package org.backhop.lab.study;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.backhop.lab.chart.KeyNames;
import org.backhop.lab.chart.View;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;

/**
 * Something computed for each combination of some settings, and the views to take of it.
 *
 * @param name begins the names of its figures' files
 * @param values for each key, those that it takes
 * @param <R> the result for one combination
 */
public record Study<R>(
    String name,
    String title,
    List<String> keys,
    List<List<String>> values,
    Function<List<String>, R> compute,
    List<View> views) {

  /** For the keys of a scenario, and for those of the papers' studies that are only symbols. */
  public static final KeyNames KEY_NAMES =
      KeyNames.SCENARIO.with(
          Map.of(
              "alpha", "Share of asymmetric links, α",
              "routers", "Routers in the line, N",
              "density", "Routers in reach, m",
              "scale", "Scale factor, F",
              "probability", "Probability of asymmetry",
              "radius", "BRA radius (hops)"));

  /** A study's results, in the order of the grid's cells. */
  public record Outcome<R>(Study<R> study, List<R> results, Grid grid) {}

  public List<List<String>> combinations() {
    return Lists.cartesianProduct(values);
  }

  /** Hands each result to {@code metrics} as soon as it is computed. */
  public Outcome<R> run(Function<R, Map<String, Estimate>> metrics) {
    List<R> results = new ArrayList<>();
    List<Grid.Cell> cells = new ArrayList<>();
    for (List<String> settings : combinations()) {
      R result = compute.apply(settings);
      results.add(result);
      cells.add(new Grid.Cell(settings, metrics.apply(result)));
    }
    return new Outcome<>(this, results, new Grid(keys, cells));
  }
}
