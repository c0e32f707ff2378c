package org.backhop.lab.reproduce;

import java.util.List;
import java.util.Map;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.stats.Estimate;

/** Measurements that claims are judged by: a value for each point, metric and seed. */
interface Source {
  String name();

  /** Its points at the published scale, and those of them that are measured. */
  Points points();

  /** A value for each seed, in the same order at every point; NaN where there is none. */
  double[] samples(Map<String, String> point, String metric);

  /** What is measured, and what was cut. */
  String scale();

  List<Figure> figures();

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
