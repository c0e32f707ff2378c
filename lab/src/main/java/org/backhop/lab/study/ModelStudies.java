package org.backhop.lab.study;

import static org.backhop.lab.study.PaperStudies.number;
import static org.backhop.lab.study.PaperStudies.steps;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.lab.chart.Measure;
import org.backhop.lab.chart.View;
import org.backhop.lab.stats.Estimate;

/**
 * Studies of the {@link DiscoveryModel}, each point checked by a Monte Carlo run.
 *
 * @param strong p_b
 * @param weak p_u
 */
public record ModelStudies(double strong, double weak, int trials, long seed) {
  /** One point of a study. */
  public record Checked(DiscoveryModel model, DiscoveryTrials trials) {
    public boolean agrees() {
      return trials.agreesWith(model);
    }

    /** Adds to the point's JSON. */
    public void describe(JsonObject json) {
      json.addProperty("routers", model.routers());
      json.addProperty("density", model.density());
      json.addProperty("alpha", model.alpha());
      json.addProperty("pb", model.strong());
      json.addProperty("pu", model.weak());
      json.addProperty("trials", trials.trials());
      json.addProperty("agrees", agrees());
    }

    public Map<String, Estimate> metrics() {
      Map<String, Estimate> metrics = new LinkedHashMap<>();
      metrics.put("request", Estimate.exactly(model.request()));
      metrics.put("discovery", Estimate.exactly(model.discovery()));
      metrics.put("bound", Estimate.exactly(model.bound()));
      metrics.put("request_simulated", trials.share(trials.requests()));
      metrics.put("discovery_simulated", trials.share(trials.discoveries()));
      metrics.put("bound_simulated", trials.share(trials.bothWays()));
      return metrics;
    }
  }

  private static final View DISCOVERY =
      view("discovery", "The request arrives and the reply comes back along its path.");
  private static final View BOUND =
      view("bound", "A flood would get through in each direction: the bound for any mechanism.");
  private static final View REQUEST = view("request", "The request arrives.");
  private static final View GAP =
      View.of(
          "gap",
          "Route discovery beside its bound.",
          Measure.share("Probability"),
          new View.Metric("discovery", "discovery"),
          new View.Metric("bound", "bound"));

  private static View view(String metric, String caption) {
    return View.of(
        metric,
        caption,
        Measure.share("Probability"),
        new View.Metric(metric, "model"),
        new View.Metric(metric + "_simulated", "Monte Carlo"));
  }

  /** Every combination of these values of N, m and α. */
  public Study<Checked> crossing(List<String> routers, List<String> density, List<String> alpha) {
    return crossing(
        "model", "Route discovery", routers, density, alpha, GAP, DISCOVERY, BOUND, REQUEST);
  }

  /** The paper's Figs. 5 to 9. */
  public List<Study<Checked>> paper() {
    List<String> alphas = steps(0, 0.8, 0.2);
    return List.of(
        crossing(
            "fig5-6",
            "Against α (Figs. 5 and 6)",
            List.of("5"),
            List.of("2"),
            steps(0, 1, 0.05),
            GAP,
            DISCOVERY,
            REQUEST),
        // The text puts the steps at m = 12, 16 and 24, which is as for 48 routers after the first.
        crossing(
            "fig7", "Against density (Fig. 7)", List.of("49"), steps(2, 30, 1), alphas, DISCOVERY),
        crossing(
            "fig8", "Against length (Fig. 8)", steps(2, 20, 1), List.of("2"), alphas, DISCOVERY),
        new Study<>(
            "fig9",
            "N = 8F and m = 2F (Fig. 9)",
            List.of("alpha", "scale"),
            List.of(steps(0, 0.4, 0.1), steps(1, 8, 1)),
            at -> check(8 * (int) number(at, 1), 2 * (int) number(at, 1), number(at, 0)),
            List.of(GAP)));
  }

  private Study<Checked> crossing(
      String name,
      String title,
      List<String> routers,
      List<String> density,
      List<String> alpha,
      View... views) {
    return new Study<>(
        name,
        title,
        List.of("routers", "density", "alpha"),
        List.of(routers, density, alpha),
        at -> check((int) number(at, 0), (int) number(at, 1), number(at, 2)),
        List.of(views));
  }

  private Checked check(int routers, int density, double alpha) {
    DiscoveryModel model = new DiscoveryModel(routers, density, alpha, strong, weak);
    return new Checked(model, DiscoveryTrials.run(model, trials, seed));
  }
}
