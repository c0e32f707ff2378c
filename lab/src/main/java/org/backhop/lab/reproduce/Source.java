package org.backhop.lab.reproduce;

import java.util.List;
import java.util.Map;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.chart.KeyNames;
import org.backhop.lab.stats.Estimate;

/** Measurements that claims are judged by: a value for each point, metric and seed. */
interface Source {
  String name();

  /** The experiment or study that it draws on, which other sources may share. */
  default String subject() {
    return name();
  }

  /** Tells it that a check or figure will ask for a metric, and returns that metric. */
  default String need(String metric) {
    return metric;
  }

  /** The simulations that are planned at a point. A study has none. */
  default List<PlannedRun> runs(Map<String, String> point) {
    return List.of();
  }

  default List<PlannedRun> runs() {
    return points().kept().stream().flatMap(point -> runs(point).stream()).toList();
  }

  /** Its planned points, and those of them that are measured. */
  Points points();

  /** A value for each seed, in the same order at every point; NaN where there is none. */
  double[] samples(Map<String, String> point, String metric);

  /** What is measured, and what was cut. */
  String scale();

  /** What its figures call the keys of its points. */
  default KeyNames keyNames() {
    return KeyNames.PLAIN;
  }

  /** Those that it draws where its entry lists none. */
  default List<Figure> figures() {
    return List.of();
  }

  default Estimate estimate(double[] samples) {
    return Estimate.of(samples);
  }

  /** Turns a count over the runs that were made into one over the paper's duration. */
  default double countFactor() {
    return 1;
  }

  /** For each seed, the mean over some points; NaN if one of them has no value. */
  default double[] pooled(List<Map<String, String>> points, String metric) {
    List<double[]> each = points.stream().map(point -> samples(point, metric)).toList();
    double[] means = new double[each.get(0).length];
    for (double[] samples : each) {
      for (int seed = 0; seed < means.length; seed++) {
        means[seed] += samples[seed] / each.size();
      }
    }
    return means;
  }
}
