package org.backhop.lab.study;

import static org.backhop.lab.study.GraphProfile.ANY_RADIUS;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.backhop.lab.chart.View;
import org.backhop.lab.stats.Estimate;

/** The figures of a survey. Each one's name, in lower case, is its key in JSON. */
// The functions hold no state.
@SuppressWarnings("ImmutableEnumChecker")
public enum GraphMetric {
  MEAN_NEIGHBOURS(GraphProfile::links, GraphProfile::nodes),
  ONE_WAY_LINKS(g -> g.links() - g.linksWithin(1), GraphProfile::links),
  LINKS_WITHOUT_REVERSE(g -> g.links() - g.linksWithin(ANY_RADIUS), GraphProfile::links),

  // BRA Fig. 4: shares of the links that have a reverse route.
  R_LINKS_1(1, 1),
  R_LINKS_2(2, 2),
  R_LINKS_3(3, 3),
  R_LINKS_4(4, 4),
  R_LINKS_OVER_1(2, ANY_RADIUS),
  R_LINKS_WITHIN_3(1, 3),

  COMPONENTS_TWO_WAY(g -> g.at(1).components()),
  COMPONENTS_ANY_LINKS(g -> g.at(ANY_RADIUS).components()),
  LARGEST_TWO_WAY(largest(1)),
  LARGEST_ANY_LINKS(largest(ANY_RADIUS)),

  // BRA Figs. 2 and 5.
  LARGEST_TWO_WAY_SHARE(largest(1), largest(ANY_RADIUS)),
  LARGEST_GAIN_2(gain(2), largest(1)),
  LARGEST_GAIN_3(gain(3), largest(1)),
  LARGEST_GAIN_ANY_LINKS(gain(ANY_RADIUS), largest(1)),

  // LOADng Figs. 12 and 13.
  PAIRS_TWO_WAY(g -> g.at(1).pairs()),
  PAIRS_ANY_LINKS(g -> g.at(ANY_RADIUS).pairs()),
  PAIRS_FORWARD(g -> g.costs().forwardPairs()),
  FORWARD_PATH_HOPS(g -> g.costs().forward()),

  // Marina and Das Figs. 3 to 5.
  PATH_COST_TWO_WAY(g -> g.costs().twoWay()),
  PATH_COST_ANY_LINKS(g -> g.costs().anyLinks()),
  ACK_COST_ANY_LINKS(g -> g.costs().acknowledgements()),
  TOTAL_COST_TWO_WAY(g -> g.costs().totalTwoWay()),
  TOTAL_COST_ANY_LINKS(g -> g.costs().totalAnyLinks()),
  TOTAL_COST_SAVING(
      g -> g.costs().totalTwoWay() - g.costs().totalAnyLinks(), g -> g.costs().totalTwoWay());

  private final ToDoubleFunction<GraphProfile> above;
  private final ToDoubleFunction<GraphProfile> below;

  GraphMetric(ToDoubleFunction<GraphProfile> above, ToDoubleFunction<GraphProfile> below) {
    this.above = above;
    this.below = below;
  }

  GraphMetric(ToDoubleFunction<GraphProfile> value) {
    this(value, g -> 1);
  }

  GraphMetric(int shortestReverse, int longestReverse) {
    this(
        g -> g.linksWithin(longestReverse) - g.linksWithin(shortestReverse - 1),
        g -> g.linksWithin(ANY_RADIUS));
  }

  private static ToDoubleFunction<GraphProfile> largest(int radius) {
    return g -> g.at(radius).largest();
  }

  private static ToDoubleFunction<GraphProfile> gain(int radius) {
    return g -> g.at(radius).largest() - g.at(1).largest();
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Estimate of(Survey survey) {
    return survey.ratio(above, below);
  }

  /** A sample for each topology, with the metric as their mean. */
  public double[] samples(Survey survey) {
    return Estimate.ratioSamples(survey.samples(above), survey.samples(below));
  }

  /** Every metric by its key. */
  public static Map<String, Estimate> all(Survey survey) {
    Map<String, Estimate> metrics = new LinkedHashMap<>();
    for (GraphMetric metric : values()) {
      metrics.put(metric.key(), metric.of(survey));
    }
    return metrics;
  }

  View.Metric as(String label) {
    return new View.Metric(key(), label);
  }
}
