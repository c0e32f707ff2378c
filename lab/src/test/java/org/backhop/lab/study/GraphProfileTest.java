package org.backhop.lab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.backhop.lab.study.GraphProfile.ANY_RADIUS;

import java.util.List;
import org.backhop.lab.network.Diversity;
import org.backhop.lab.network.LinkGraph;
import org.backhop.lab.network.Probabilistic;
import org.junit.jupiter.api.Test;

class GraphProfileTest {
  private static LinkGraph graph(int nodes, String links) {
    return LinkGraph.of(nodes, (from, to) -> links.contains(from + ">" + to));
  }

  private static Survey survey(LinkGraph graph, GraphProfile.Flow... flows) {
    return Survey.of(1, i -> List.of(new GraphProfile(graph, List.of(flows))));
  }

  @Test
  void aShortcutSavesAHopAndCostsItsAcknowledgement() {
    GraphProfile profile = new GraphProfile(graph(4, "0>1 1>0 1>2 2>1 0>2 2>3"), List.of());
    assertThat(profile.links()).isEqualTo(6);
    assertThat(profile.linksWithin(1)).isEqualTo(4);
    assertThat(profile.linksWithin(2)).isEqualTo(profile.linksWithin(ANY_RADIUS)).isEqualTo(5);
    assertThat(profile.costs())
        .isEqualTo(new PathCosts(8.0 / 6, 7.0 / 6, 8.0 / 6, 12.0 / 9, 9.0 / 12));
    assertThat(profile.at(ANY_RADIUS).components()).isEqualTo(2);
    assertThat(profile.sufficientRadius()).isEqualTo(1);
  }

  @Test
  void aOneWayRingNeedsARadiusOfOneLessThanItsLength() {
    Survey ring = survey(LinkGraph.of(12, (from, to) -> to == (from + 1) % 12));
    assertThat(ring.histogram(10)[1]).isEqualTo(1);
    assertThat(ring.histogram(11)[12]).isEqualTo(1);
    assertThat(ring.suggestedRadius()).isEqualTo(11);
    assertThat(GraphMetric.PATH_COST_TWO_WAY.of(ring).isKnown()).isFalse();
  }

  @Test
  void aFlowToAnOutlyingNodeRaisesTheSuggestedRadius() {
    LinkGraph clique = LinkGraph.of(50, (from, to) -> to == 0 ? from == 1 : from != 0 || to == 2);
    assertThat(survey(clique).suggestedRadius()).isEqualTo(1);
    assertThat(survey(clique, new GraphProfile.Flow(0, 9)).suggestedRadius()).isEqualTo(2);
  }

  @Test
  void theBraPapersLinkSharesAndComponents() {
    Survey diverse = PaperStudies.braNetworks(50, new Diversity(320)).survey(100);
    assertThat(GraphMetric.R_LINKS_OVER_1.of(diverse).mean()).isCloseTo(0.33, within(0.05));
    assertThat(GraphMetric.LARGEST_TWO_WAY_SHARE.of(diverse).mean()).isCloseTo(0.93, within(0.05));
    assertThat(diverse.spread(3)).isLessThan(diverse.spread(1));
  }

  @Test
  void droppingDirectionsCostsMoreConnectivityThanMakingLinksOneWay() {
    double[] kept = new double[2];
    for (Probabilistic.Per per : Probabilistic.Per.values()) {
      Survey survey = PaperStudies.braNetworks(50, new Probabilistic(0.3, per)).survey(50);
      kept[per == Probabilistic.Per.LINK ? 1 : 0] =
          GraphMetric.LARGEST_TWO_WAY_SHARE.of(survey).mean();
    }
    assertThat(kept[0]).isLessThan(kept[1] - 0.05);
  }
}
