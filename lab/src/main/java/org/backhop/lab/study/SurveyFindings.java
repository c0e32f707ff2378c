package org.backhop.lab.study;

import static org.backhop.lab.study.GraphProfile.ANY_RADIUS;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.backhop.lab.chart.Measure;
import org.backhop.lab.chart.Plots;
import org.backhop.lab.chart.Table;
import org.backhop.lab.chart.View;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;

/** Presents graph studies: one case in detail, or several side by side. */
public final class SurveyFindings {
  private static final Measure NUMBER = Measure.of("", "");
  private static final Measure PERCENT = Measure.share("");

  /** DBRA's max_radius. */
  private static final int RADII_LISTED = 8;

  private SurveyFindings() {}

  /** With {@code suggest}, a study of several cases also gives each one's radius. */
  public static void add(Findings findings, Study.Outcome<Survey> outcome, boolean suggest) {
    findings.begin(outcome, SurveyFindings::describe);
    Survey first = outcome.results().get(0);
    if (outcome.study().keys().isEmpty()) {
      findings.say(Numbers.count(first.nodes(), "node") + ", " + basis(first));
      detail(findings, first);
      return;
    }
    findings.say("For each row, " + basis(first));
    findings.show(outcome);
    if (suggest) {
      List<String> headings = new ArrayList<>(outcome.study().keys());
      headings.add("radius");
      Table radii = new Table(headings.size() - 1, headings);
      for (int i = 0; i < outcome.results().size(); i++) {
        List<String> row = new ArrayList<>(outcome.grid().cells().get(i).settings());
        row.add(Integer.toString(outcome.results().get(i).suggestedRadius()));
        radii.add(row);
      }
      findings.table("Suggested BRA radius: " + rule(first) + ".", radii);
    }
  }

  private static String basis(Survey survey) {
    int topologies = survey.topologies();
    String basis = topologies == 1 ? "one topology" : topologies + " topologies";
    if (survey.graphs() > topologies) {
      basis += " at " + survey.graphs() / topologies + " moments of the run";
    }
    return basis + (topologies == 1 ? "." : "; means with 95% intervals.");
  }

  private static String rule(Survey survey) {
    return "the least that connects %d%% of the pairs%s that any radius connects"
        .formatted(Math.round(100 * Survey.ENOUGH), hasFlows(survey) ? " and flows" : "");
  }

  private static boolean hasFlows(Survey survey) {
    return survey.mean(graph -> graph.at(1).flows()).isKnown();
  }

  private static void detail(Findings findings, Survey survey) {
    findings.say(
        "A node reaches %s others. Of the links, %s%% are one-way, and %s%% have no way back."
            .formatted(
                NUMBER.format(GraphMetric.MEAN_NEIGHBOURS.of(survey)),
                PERCENT.format(GraphMetric.ONE_WAY_LINKS.of(survey)),
                PERCENT.format(GraphMetric.LINKS_WITHOUT_REVERSE.of(survey))));
    Histogram histogram = new Histogram(survey);
    findings.figures(
        new Plots(againstRadius(survey), Study.KEY_NAMES).figures(connectedView(survey)));
    findings.table(
        "The r-graphs: links whose reverse route has at most r hops, of those that have one.",
        radiusTable(survey));
    if (survey.graphs() > 1) {
      findings.figures(histogram.figures());
      findings.table("Graphs by the size of their largest component.", histogram.table());
    }
    findings.table("Hops, over pairs with a two-way path.", costTable(survey));
    findings.say("Suggested BRA radius: " + survey.suggestedRadius() + ", " + rule(survey) + ".");
  }

  private static List<Integer> finiteRadii(Survey survey) {
    int last = Math.max(3, Math.min(RADII_LISTED, survey.sufficientRadius()));
    return IntStream.concat(IntStream.rangeClosed(1, last), IntStream.of(survey.suggestedRadius()))
        .distinct()
        .boxed()
        .toList();
  }

  private static List<Integer> radii(Survey survey) {
    List<Integer> radii = new ArrayList<>(finiteRadii(survey));
    radii.add(ANY_RADIUS);
    return radii;
  }

  private static Map<String, Estimate> at(Survey survey, int radius) {
    Map<String, Estimate> metrics = new LinkedHashMap<>();
    metrics.put("links", survey.ratio(g -> g.linksWithin(radius), g -> g.linksWithin(ANY_RADIUS)));
    metrics.put("components", survey.mean(g -> g.at(radius).components()));
    metrics.put("largest", survey.mean(g -> g.at(radius).largest()));
    metrics.put("pairs", survey.mean(g -> g.at(radius).pairs()));
    metrics.put("flows", survey.mean(g -> g.at(radius).flows()));
    return metrics;
  }

  private static Table radiusTable(Survey survey) {
    List<String> headings =
        List.of("r", "links (%)", "components", "largest", "pairs joined (%)", "flows joined (%)");
    int columns = headings.size() - (hasFlows(survey) ? 0 : 1);
    Table table = new Table(1, headings.subList(0, columns));
    for (int radius : radii(survey)) {
      Grid.Cell cell = new Grid.Cell(List.of(), at(survey, radius));
      List<String> row =
          List.of(
              radius == ANY_RADIUS ? "any" : Integer.toString(radius),
              PERCENT.format(cell.get("links")),
              NUMBER.format(cell.get("components")),
              NUMBER.format(cell.get("largest")),
              PERCENT.format(cell.get("pairs")),
              PERCENT.format(cell.get("flows")));
      table.add(row.subList(0, columns));
    }
    return table;
  }

  private static Grid againstRadius(Survey survey) {
    List<Grid.Cell> cells = new ArrayList<>();
    for (int radius : finiteRadii(survey)) {
      Map<String, Estimate> metrics = at(survey, radius);
      metrics.put("limit", GraphMetric.PAIRS_ANY_LINKS.of(survey));
      cells.add(new Grid.Cell(List.of(Integer.toString(radius)), metrics));
    }
    return new Grid(List.of("radius"), cells);
  }

  private static View connectedView(Survey survey) {
    List<View.Metric> metrics =
        List.of(new View.Metric("pairs", "pairs"), new View.Metric("flows", "flows"));
    return new View(
        "radius",
        "What a BRA radius connects.",
        Measure.share("Connected in both directions"),
        metrics.subList(0, hasFlows(survey) ? 2 : 1),
        List.of(new View.Metric("limit", "pairs, any radius")));
  }

  private static Table costTable(Survey survey) {
    String twoWay = NUMBER.format(GraphMetric.PATH_COST_TWO_WAY.of(survey));
    return new Table(1, List.of("using", "path", "acknowledgements", "total"))
        .add(
            List.of(
                "two-way links",
                twoWay,
                twoWay,
                NUMBER.format(GraphMetric.TOTAL_COST_TWO_WAY.of(survey))))
        .add(
            List.of(
                "any links",
                NUMBER.format(GraphMetric.PATH_COST_ANY_LINKS.of(survey)),
                NUMBER.format(GraphMetric.ACK_COST_ANY_LINKS.of(survey)),
                NUMBER.format(GraphMetric.TOTAL_COST_ANY_LINKS.of(survey))));
  }

  private static void describe(Survey survey, JsonObject json) {
    json.addProperty("nodes", survey.nodes());
    json.addProperty("topologies", survey.topologies());
    json.addProperty("graphs", survey.graphs());
    json.addProperty("suggested_radius", survey.suggestedRadius());
    JsonArray radii = new JsonArray();
    for (int radius : radii(survey)) {
      JsonObject one = new JsonObject();
      one.addProperty("radius", radius == ANY_RADIUS ? null : Integer.valueOf(radius));
      at(survey, radius).forEach((name, value) -> one.add(name, Findings.json(value)));
      one.addProperty("largest_deviation", survey.spread(radius));
      JsonObject histogram = new JsonObject();
      int[] counts = survey.histogram(radius);
      IntStream.range(0, counts.length)
          .filter(size -> counts[size] > 0)
          .forEach(size -> histogram.addProperty(Integer.toString(size), counts[size]));
      one.add("largest_histogram", histogram);
      radii.add(one);
    }
    json.add("r_graphs", radii);
  }
}
