package org.backhop.lab.network;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.junit.jupiter.api.Test;

class AsymmetryTest {
  private static final Area FIELD = Area.of(1000, 1000);

  private static List<Trajectory> nodes(int count) {
    return FIELD.place(count, 1).stream().map(Trajectory::restingAt).toList();
  }

  private static Radios radios(Asymmetry model, int count, double range) {
    Radios radios = Radios.waveLan(count, range);
    model.apply(radios, nodes(count), FIELD, 1);
    return radios;
  }

  private static LinkGraph links(Asymmetry model) {
    return Network.of(nodes(200), radios(model, 200, 250)).linksAt(0);
  }

  private static Map<Long, Long> nodesByRange(Radios radios) {
    return IntStream.range(0, radios.count())
        .boxed()
        .collect(groupingBy(node -> Math.round(radios.range(node)), counting()));
  }

  @Test
  void aLinkIsThereExactlyWhereTheSendersRangeCoversTheDistance() {
    List<Trajectory> nodes = nodes(100);
    Radios radios = radios(new Diversity(320), 100, 220);
    LinkGraph links = Network.of(nodes, radios).linksAt(0);
    for (int a = 0; a < 100; a++) {
      for (int b = 0; b < 100; b++) {
        double distance = nodes.get(a).at(0).distanceTo(nodes.get(b).at(0));
        assertThat(links.has(a, b)).isEqualTo(a != b && distance <= radios.range(a));
      }
    }
  }

  @Test
  void perDirectionALinkMayLoseBothDirections() {
    double all = links(Asymmetry.NONE).linkCount();
    LinkGraph links = links(new Probabilistic(0.3, Probabilistic.Per.DIRECTION));
    assertThat(links.linkCount() / all).isCloseTo(0.7, within(0.02));
    assertThat(links.twoWay().linkCount() / all).isCloseTo(0.49, within(0.03));
  }

  @Test
  void perLinkOneDirectionAlwaysStays() {
    LinkGraph all = links(Asymmetry.NONE);
    LinkGraph links = links(new Probabilistic(0.3, Probabilistic.Per.LINK));
    assertThat(all.keeping((a, b) -> !links.has(a, b) && !links.has(b, a)).linkCount()).isZero();
    assertThat((double) links.twoWay().linkCount() / all.linkCount()).isCloseTo(0.7, within(0.03));
    assertThat((double) links.keeping((a, b) -> a < b).linkCount() / links.linkCount())
        .isCloseTo(0.5, within(0.02));
  }

  @Test
  void onlyLinksAreBlockedAndAHigherProbabilityAddsToThem() {
    var few = radios(new Probabilistic(0.1, Probabilistic.Per.LINK), 50, 250).blocked();
    var many = radios(new Probabilistic(0.5, Probabilistic.Per.LINK), 50, 250).blocked();
    LinkGraph all = Network.of(nodes(50), Radios.waveLan(50, 250)).linksAt(0);
    assertThat(many).containsAll(few).allMatch(link -> all.has(link.getFrom(), link.getTo()));
  }

  @Test
  void aNoiseSourceDeafensOnlyTheNodeNearIt() {
    // A source of 1/50 the power at 100 m is 10 dB under a node at 100 m times the 4th root of 5.
    List<Trajectory> nodes =
        Stream.of(100, 249, 250).map(x -> Trajectory.restingAt(new Position(x, 0))).toList();
    Radios radios = Radios.waveLan(3, 220);
    new Noise(1).apply(radios, nodes, Area.of(0, 0), 1);
    LinkGraph links = Network.of(nodes, radios).linksAt(0);
    assertThat(links.outNeighbours(0)).containsExactly(1, 2);
    assertThat(links.outNeighbours(1)).containsExactly(0, 2);
    assertThat(links.outNeighbours(2)).containsExactly(1);
  }

  @Test
  void diversityGivesThePapersExample() {
    assertThat(nodesByRange(radios(new Diversity(80), 300, 220)))
        .containsOnlyKeys(180L, 220L, 260L)
        .allSatisfy((range, count) -> assertThat(count).isBetween(75L, 125L));
    assertThat(nodesByRange(radios(new Diversity(300), 300, 220))).containsKeys(70L, 370L);
    assertThat(nodesByRange(radios(new Diversity(0), 9, 220))).containsOnlyKeys(220L);
  }

  @Test
  void twoPowerWeakensExactlyItsFraction() {
    assertThat(nodesByRange(radios(new TwoPower(0.25, null), 100, 250)))
        .isEqualTo(Map.of(125L, 25L, 250L, 75L));
  }

  @Test
  void randomPowerSpansItsRanges() {
    var ranges = nodesByRange(radios(new RandomPower(240.0), 300, 250)).keySet();
    assertThat(ranges).hasSize(11).contains(240L, 250L);
  }

  @Test
  void rodopluMengKeepsTheComponentsOfFullPowerWithFewerLinks() {
    LinkGraph full = links(Asymmetry.NONE);
    LinkGraph reduced = links(new RodopluMeng());
    assertThat(reduced.twoWay().components().count()).isEqualTo(full.components().count());
    assertThat(reduced.linkCount())
        .isLessThan(full.linkCount() / 3)
        .isGreaterThan(reduced.twoWay().linkCount());
  }

  @Test
  void srlScenariosFollowTableOne() {
    assertThat(nodesByRange(radios(new SrlScenario(4), 80, 250)))
        .isEqualTo(Map.of(100L, 20L, 63L, 30L, 40L, 30L));
    assertThat(nodesByRange(radios(new SrlScenario(1), 16, 250)))
        .isEqualTo(Map.of(89L, 6L, 45L, 10L));
  }

  @Test
  void aModelThatDoesNotSuitTheRangeIsRefused() {
    assertThatThrownBy(() -> radios(new Diversity(440), 5, 220))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("less than twice");
    assertThatThrownBy(() -> radios(new TwoPower(0.5, 300.0), 5, 250))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("short-range is 300.0 m");
  }
}
