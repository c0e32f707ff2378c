package org.backhop.lab.study;

import static org.backhop.lab.study.GraphViews.COMPONENTS;
import static org.backhop.lab.study.GraphViews.COSTS;
import static org.backhop.lab.study.GraphViews.GAIN;
import static org.backhop.lab.study.GraphViews.LARGEST;
import static org.backhop.lab.study.GraphViews.PAIRS;
import static org.backhop.lab.study.GraphViews.PATHS;
import static org.backhop.lab.study.GraphViews.R_LINKS;
import static org.backhop.lab.study.GraphViews.SAVING;
import static org.backhop.lab.study.GraphViews.TWO_WAY_SHARE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Spelling;
import org.backhop.lab.chart.View;
import org.backhop.lab.network.Area;
import org.backhop.lab.network.Asymmetry;
import org.backhop.lab.network.Diversity;
import org.backhop.lab.network.Noise;
import org.backhop.lab.network.Probabilistic;
import org.backhop.lab.network.RandomPower;
import org.backhop.lab.network.RodopluMeng;
import org.backhop.lab.network.TwoPower;

/** The graph studies of three papers, each over a given number of topologies for a point. */
public final class PaperStudies {
  private static final String DENSITY = "nodes per km²";

  private final int topologies;

  public PaperStudies(int topologies) {
    this.topologies = topologies;
  }

  /** The networks of BRA §III-B, at a density in nodes a square kilometre. */
  public static RandomNetworks braNetworks(double density, Asymmetry model) {
    return new RandomNetworks(100, Area.square(100, density), 220, model);
  }

  /** The networks of Marina and Das §2.3. */
  public static RandomNetworks marinaDasNetworks(double density, Asymmetry model) {
    return new RandomNetworks(100, Area.square(100, density), 250, model);
  }

  /** The networks of LOADng §6. */
  public static RandomNetworks loadngNetworks(double alpha) {
    return new RandomNetworks(
        125, Area.of(1500, 1500), 250, new Probabilistic(alpha, Probabilistic.Per.LINK));
  }

  /** Those of the paper with this name. */
  public List<Study<Survey>> named(String paper) {
    return switch (Spelling.canonical(paper)) {
      case "bra" -> bra();
      case "marina-das" -> marinaDas();
      case "loadng" -> loadng();
      default ->
          throw new BadInputException(
              Spelling.unknown("paper", paper, List.of("bra", "marina-das", "loadng")));
    };
  }

  /** Figs. 2 to 5. */
  public List<Study<Survey>> bra() {
    List<Study<Survey>> studies = new ArrayList<>();
    studies.addAll(
        braModel(
            "P",
            "probability",
            steps(0, 0.3, 0.05),
            p -> new Probabilistic(p, Probabilistic.Per.DIRECTION)));
    studies.addAll(braModel("N", "noise sources", steps(0, 30, 5), n -> new Noise((int) n)));
    studies.addAll(braModel("D", "diversity (m)", steps(0, 320, 40), Diversity::new));
    studies.add(
        new Study<>(
            "fig3",
            "D model, diversity 200 m, 50 nodes/km² (Fig. 3)",
            List.of(),
            List.of(),
            none -> braNetworks(50, new Diversity(200)).survey(topologies),
            List.of()));
    return studies;
  }

  private List<Study<Survey>> braModel(
      String letter, String key, List<String> values, DoubleFunction<Asymmetry> model) {
    return List.of(
        new Study<>(
            "fig2-" + letter,
            letter + " model at several densities (Fig. 2)",
            List.of(DENSITY, key),
            List.of(List.of("30", "40", "50", "60", "80", "100"), values),
            at -> braNetworks(number(at, 0), model.apply(number(at, 1))).survey(topologies),
            List.of(TWO_WAY_SHARE)),
        along(
            "fig4-5-" + letter,
            letter + " model, 50 nodes/km² (Figs. 4 and 5)",
            key,
            values,
            x -> braNetworks(50, model.apply(x)),
            List.of(R_LINKS, GAIN)));
  }

  /** Figs. 2 to 5. The text does not list the densities; these run from cut up to dense. */
  public List<Study<Survey>> marinaDas() {
    List<View> views = List.of(COMPONENTS, LARGEST, GAIN, COSTS, SAVING);
    return List.of(
        byDensity("two-power", "TwoPower", new TwoPower(0.5, 125.0), views),
        byDensity("random-power", "RandomPower", new RandomPower(125.0), views),
        byDensity("rodoplu-meng", "Rodoplu-Meng", new RodopluMeng(), views),
        along(
            "fig4",
            "TwoPower, 100 nodes/km² (Fig. 4)",
            "fraction of low-power nodes",
            steps(0, 1, 0.1),
            fraction -> marinaDasNetworks(100, new TwoPower(fraction, 125.0)),
            views),
        along(
            "fig5",
            "RandomPower, 100 nodes/km² (Fig. 5)",
            "minimum range (m)",
            steps(0, 250, 25),
            least -> marinaDasNetworks(100, new RandomPower(least)),
            views));
  }

  private Study<Survey> byDensity(String name, String title, Asymmetry model, List<View> views) {
    return along(
        "fig2-3-" + name,
        title + " against density (Figs. 2 and 3)",
        DENSITY,
        List.of("10", "25", "50", "75", "100", "150", "200", "300", "400"),
        density -> marinaDasNetworks(density, model),
        views);
  }

  /** Figs. 12 and 13. */
  public List<Study<Survey>> loadng() {
    return List.of(
        along(
            "fig12-13",
            "125 nodes in 1500 m square (Figs. 12 and 13)",
            "alpha",
            steps(0, 0.7, 0.05),
            PaperStudies::loadngNetworks,
            List.of(PAIRS, PATHS)));
  }

  private Study<Survey> along(
      String name,
      String title,
      String key,
      List<String> values,
      DoubleFunction<RandomNetworks> networks,
      List<View> views) {
    return new Study<>(
        name,
        title,
        List.of(key),
        List.of(values),
        at -> networks.apply(number(at, 0)).survey(topologies),
        views);
  }

  static double number(List<String> settings, int key) {
    return Double.parseDouble(settings.get(key));
  }

  /** Counted in decimal, so that no value is written as 0.15000000000000002. */
  static List<String> steps(double first, double last, double step) {
    return Stream.iterate(
            BigDecimal.valueOf(first),
            value -> value.doubleValue() <= last,
            value -> value.add(BigDecimal.valueOf(step)))
        .map(value -> value.stripTrailingZeros().toPlainString())
        .toList();
  }
}
