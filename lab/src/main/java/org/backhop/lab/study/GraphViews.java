package org.backhop.lab.study;

import static org.backhop.lab.study.GraphMetric.ACK_COST_ANY_LINKS;
import static org.backhop.lab.study.GraphMetric.COMPONENTS_ANY_LINKS;
import static org.backhop.lab.study.GraphMetric.COMPONENTS_TWO_WAY;
import static org.backhop.lab.study.GraphMetric.FORWARD_PATH_HOPS;
import static org.backhop.lab.study.GraphMetric.LARGEST_ANY_LINKS;
import static org.backhop.lab.study.GraphMetric.LARGEST_GAIN_2;
import static org.backhop.lab.study.GraphMetric.LARGEST_GAIN_3;
import static org.backhop.lab.study.GraphMetric.LARGEST_GAIN_ANY_LINKS;
import static org.backhop.lab.study.GraphMetric.LARGEST_TWO_WAY;
import static org.backhop.lab.study.GraphMetric.LARGEST_TWO_WAY_SHARE;
import static org.backhop.lab.study.GraphMetric.PAIRS_ANY_LINKS;
import static org.backhop.lab.study.GraphMetric.PAIRS_FORWARD;
import static org.backhop.lab.study.GraphMetric.PAIRS_TWO_WAY;
import static org.backhop.lab.study.GraphMetric.PATH_COST_ANY_LINKS;
import static org.backhop.lab.study.GraphMetric.PATH_COST_TWO_WAY;
import static org.backhop.lab.study.GraphMetric.R_LINKS_1;
import static org.backhop.lab.study.GraphMetric.R_LINKS_2;
import static org.backhop.lab.study.GraphMetric.R_LINKS_3;
import static org.backhop.lab.study.GraphMetric.R_LINKS_4;
import static org.backhop.lab.study.GraphMetric.TOTAL_COST_ANY_LINKS;
import static org.backhop.lab.study.GraphMetric.TOTAL_COST_SAVING;
import static org.backhop.lab.study.GraphMetric.TOTAL_COST_TWO_WAY;

import java.util.List;
import org.backhop.lab.chart.Measure;
import org.backhop.lab.chart.View;

/** The kinds of figure that the papers draw from graphs. */
public final class GraphViews {
  private static final String TWO_WAY = "two-way links";
  private static final String ANY_LINKS = "any links";

  public static final View R_LINKS =
      View.of(
          "r-links",
          "Links by the length of their reverse route, among those that have one.",
          Measure.share("Links"),
          R_LINKS_1.as("1 hop"),
          R_LINKS_2.as("2 hops"),
          R_LINKS_3.as("3 hops"),
          R_LINKS_4.as("4 hops"));

  public static final View TWO_WAY_SHARE =
      View.of(
          "two-way-share",
          "The largest component over two-way links, as a share of that over any links.",
          Measure.share("Largest component kept"),
          LARGEST_TWO_WAY_SHARE.as("kept"));

  public static final View GAIN =
      View.of(
          "largest-gain",
          "How much larger the r-graph's largest component is than the 1-graph's.",
          Measure.of("Gain in largest component", "%", 100),
          LARGEST_GAIN_2.as("r = 2"),
          LARGEST_GAIN_3.as("r = 3"),
          LARGEST_GAIN_ANY_LINKS.as("any r"));

  public static final View COMPONENTS =
      View.of(
          "components",
          "The number of strongly connected components.",
          Measure.of("Components", ""),
          COMPONENTS_TWO_WAY.as(TWO_WAY),
          COMPONENTS_ANY_LINKS.as(ANY_LINKS));

  public static final View LARGEST =
      View.of(
          "largest",
          "The size of the largest strongly connected component.",
          Measure.of("Largest component", "nodes"),
          LARGEST_TWO_WAY.as(TWO_WAY),
          LARGEST_ANY_LINKS.as(ANY_LINKS));

  public static final View COSTS =
      View.of(
          "costs",
          "Shortest paths and their acknowledgements, over pairs with a two-way path. Over two-way"
              + " links the acknowledgements cost as much as the path.",
          Measure.of("Cost", "hops"),
          PATH_COST_TWO_WAY.as("path, two-way"),
          PATH_COST_ANY_LINKS.as("path, any"),
          ACK_COST_ANY_LINKS.as("acks, any"),
          TOTAL_COST_TWO_WAY.as("total, two-way"),
          TOTAL_COST_ANY_LINKS.as("total, any"));

  public static final View SAVING =
      View.of(
          "saving",
          "The share of the total cost that one-way links save.",
          Measure.share("").signed("Total cost saved"),
          TOTAL_COST_SAVING.as("saved"));

  public static final View PAIRS =
      View.of(
          "pairs",
          "Pairs of nodes that are connected.",
          Measure.share("Connected pairs"),
          PAIRS_TWO_WAY.as("by a two-way path"),
          PAIRS_ANY_LINKS.as("in both directions"),
          PAIRS_FORWARD.as("forward"));

  public static final View PATHS =
      View.of(
          "paths",
          "The length of the shortest path of each kind, over the pairs that have one.",
          Measure.of("Path length", "hops"),
          PATH_COST_TWO_WAY.as("two-way path"),
          FORWARD_PATH_HOPS.as("forward path"));

  public static final List<View> ALL =
      List.of(R_LINKS, COMPONENTS, LARGEST, TWO_WAY_SHARE, GAIN, PAIRS, PATHS, COSTS, SAVING);

  private GraphViews() {}
}
