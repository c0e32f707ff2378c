package org.backhop.lab.reproduce;

import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Spelling;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.input.Value;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.study.GraphMetric;
import org.backhop.lab.study.Histogram;
import org.backhop.lab.study.PaperStudies;
import org.backhop.lab.study.Survey;

/** One of a paper's graph studies. Each topology counts as a seed. */
final class GraphSource extends StudySource<Survey> {
  /** The shape of the distribution of the r-graph's largest component. */
  private static final Pattern SHAPE = Pattern.compile("largest_(spread|skewness)_([1-9])");

  private final int topologies;

  private GraphSource(String name, Value source, Value quick, int topologies) {
    super(
        name,
        source.get("graphs").as(new PaperStudies(topologies)::named),
        source.get("study"),
        source,
        quick);
    this.topologies = topologies;
  }

  static GraphSource read(String name, Value source, Value quick) {
    source.allowKeys("graphs", "study", "topologies", "plan", "figures", "quick");
    int topologies = source.get("topologies").integer(2, 1_000_000);
    return new GraphSource(name, source, quick, topologies);
  }

  @Override
  Map<String, Estimate> metrics(Survey survey) {
    return GraphMetric.all(survey);
  }

  @Override
  public double[] samples(Map<String, String> point, String metric) {
    Matcher shape = SHAPE.matcher(metric);
    if (shape.matches()) {
      int radius = Integer.parseInt(shape.group(2));
      double[] sizes = at(point).samples(graph -> graph.at(radius).largest());
      return shape.group(1).equals("spread") ? spread(sizes) : skewness(sizes);
    }
    List<GraphMetric> metrics = List.of(GraphMetric.values());
    List<String> keys = metrics.stream().map(GraphMetric::key).toList();
    if (!keys.contains(metric)) {
      throw new BadInputException(name() + ": " + Spelling.unknown("metric", metric, keys));
    }
    return metrics.get(keys.indexOf(metric)).samples(at(point));
  }

  @Override
  public String scale() {
    return points().describe() + "; " + topologies + " topologies";
  }

  @Override
  public List<Figure> figures() {
    return points().keys().isEmpty() ? new Histogram(at(Map.of())).figures() : super.figures();
  }

  // By the delta method: samples whose mean is the statistic, and which vary as it does.

  static double[] spread(double[] values) {
    double deviation = Stats.of(values).populationStandardDeviation();
    return Arrays.stream(standardised(values)).map(z -> deviation * (1 + z * z) / 2).toArray();
  }

  static double[] skewness(double[] values) {
    double[] standard = standardised(values);
    double skewness = Arrays.stream(standard).map(z -> z * z * z).average().orElseThrow();
    return Arrays.stream(standard)
        .map(z -> z * z * z - 3 * z - 1.5 * skewness * (z * z - 1))
        .toArray();
  }

  private static double[] standardised(double[] values) {
    Stats stats = Stats.of(values);
    return Arrays.stream(values)
        .map(value -> (value - stats.mean()) / stats.populationStandardDeviation())
        .toArray();
  }
}
