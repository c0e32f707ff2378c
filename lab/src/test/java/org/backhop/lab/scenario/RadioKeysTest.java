package org.backhop.lab.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.backhop.contract.run.BatteryPlan;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.e2e.Backhop;
import org.backhop.lab.network.LinkGraph;
import org.backhop.lab.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RadioKeysTest {
  private static final String LINE =
      "{duration: 10s, nodes: {positions: [[0, 0], [100, 0], [-100.01, 0]]}}";

  private static RunPlan plan(String radio) {
    return Plans.scenario(LINE, "radio={" + radio + "}").plan();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          standard: 802.11a                                | -82 | 24.7
          standard: 802.11b                                | -76 | 24.1
          standard: 802.11G, rate: 54Mb/s                  | -65 | 35.1
          standard: 802.11g, loss: {exponent: 2}           | -82 | -1.9
          standard: 802.11g, loss: {model: two-ray}        | -82 | -1.9
          standard: 802.11p, rate: 4.5Mb/s                 | -84 | 23.8
          loss: {model: log-distance, exponent: 4}         | -64.37 | 47.3
          """)
  void theRangeSetsThePowerThatMeetsTheRatesSensitivity(
      String radio, double receiveDbm, double transmitDbm) {
    RunPlan plan = plan(radio + ", range: 100m");
    assertThat(plan.getNodes(0).getReceiveDbm()).isCloseTo(receiveDbm, within(0.01));
    assertThat(plan.getNodes(0).getTransmitDbm()).isCloseTo(transmitDbm, within(0.05));
    assertThat(Network.of(plan).linksAt(0).outNeighbours(0)).containsExactly(1);
  }

  @Test
  void aPowerMayStandInForTheRange() {
    RunPlan plan = plan("standard: 802.11g, power: [18.1dBm, 18dBm, 30dBm]");
    assertThat(plan.getNodes(1).getTransmitDbm()).isCloseTo(18, within(1e-5));
    LinkGraph links = Network.of(plan).linksAt(0);
    assertThat(links.has(0, 1)).isTrue();
    assertThat(links.has(1, 0)).isFalse();
  }

  @Test
  void aFasterUnicastReachesLessFarAndTheRunSaysSo() {
    Scenario scenario =
        Plans.scenario(LINE, "radio={standard: 802.11g, rate: 54Mb/s, broadcast-rate: 6Mb/s}");
    assertThat(scenario.plan().getRadio().getUnicastMarginDb()).isEqualTo(17);
    assertThat(scenario.plan().getRadio().getAckMarginDb()).isEqualTo(8);
    assertThat(scenario.notes()).singleElement().asString().contains("reach 67.8 m", "250 m");
  }

  @Test
  void theRunSaysWhatRangeMeansUnderFadingAndShadowing() {
    assertThat(Plans.scenario(LINE, "radio.fading.model=rayleigh").notes())
        .singleElement()
        .asString()
        .contains("36.8%", "90.5%");
    assertThat(
            Plans.scenario(LINE, "radio.shadowing.sigma=4dB", "waypoints.0=[[5s, 9, 9]]").notes())
        .singleElement()
        .asString()
        .contains("half of the nodes at radio.range", "wherever they move");
  }

  @Test
  void theRunSaysWhenALinkIsTooLongForItsAcknowledgement() {
    String radio = "radio={standard: 802.11a, range: 2km}";
    assertThat(Plans.scenario(LINE, radio).notes()).isEmpty();
    assertThat(Plans.scenario(LINE, radio, "nodes.positions=[[0, 0], [1400, 0]]").notes())
        .singleElement()
        .asString()
        .contains("beyond 1349 m");
  }

  @Test
  void aModelThatIsTurnedOffLeavesTheDefaultPlan() {
    assertThat(plan("standard: wavelan, fading: {model: none, m: 3}, shadowing: {sigma: 0}"))
        .isEqualTo(plan(""));
  }

  /** Two crowds, with a mean margin between them. At the range, Sheppard's formula holds. */
  @ParameterizedTest
  @CsvSource({"100, 0", "100, 0.5", "100, 1", "60, 0.5", "150, 0.5"})
  void shadowingGivesLinksByTheNormalDistribution(int metres, double correlation) {
    String places =
        IntStream.range(0, 200).mapToObj(i -> "[" + i / 100 * metres + ", 0]").toList().toString();
    LinkGraph links =
        Network.of(
                Plans.scenario(
                        LINE,
                        "nodes.positions=" + places,
                        "radio={standard: 802.11g, range: 100m}",
                        "radio.shadowing={sigma: 6dB, correlation: " + correlation + "}")
                    .plan())
            .linksAt(0)
            .keeping((from, to) -> from / 100 != to / 100);
    assertThat(links.linkCount() / 20_000.0)
        .isCloseTo(
            NormalDistribution.of(0, 6).cumulativeProbability(30 * Math.log10(100.0 / metres)),
            within(0.02));
    if (metres == 100) {
      assertThat((links.linkCount() - links.twoWay().linkCount()) / 10_000.0)
          .isCloseTo(Math.acos(correlation) / Math.PI, within(correlation == 1 ? 0 : 0.02));
    }
  }

  @Test
  void rodopluMengStillConnectsWhatShadowingDoes() {
    String field =
        "{duration: 1s, nodes: {count: 60, area: [900, 900]}, radio: {shadowing: {sigma: 8dB}}}";
    LinkGraph full = Network.of(Plans.scenario(field).plan()).linksAt(0);
    LinkGraph least =
        Network.of(Plans.scenario(field, "radio.asymmetry.model=rodoplu-meng").plan()).linksAt(0);
    assertThat(least.linkCount()).isLessThan(full.linkCount());
    for (int node = 0; node < 60; node++) {
      assertThat(least.components().joins(0, node)).isEqualTo(full.components().joins(0, node));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "standard",
        "shadowing",
        "fading",
        "energy",
        "bursts",
        "mobility/steady-state",
        "mobility/gauss-markov",
        "mobility/manhattan",
        "mobility/group"
      })
  void theExamplesAreValid(String name) {
    assertThat(Scenario.read(Backhop.example(name + ".yaml"), List.of()).plan().getFlowsList())
        .isNotEmpty();
  }

  @Test
  void batteriesAreOneForAllOrOneForEach() {
    Scenario scenario =
        Plans.scenario(
            LINE, "energy={initial: [1kJ, 2Wh, 5], idle: 20mW}", "radio.range=[1, 2, 3]");
    assertThat(scenario.plan().getNodes(1).getBattery())
        .isEqualTo(
            BatteryPlan.newBuilder()
                .setInitialJ(7200)
                .setTransmitW(1.14)
                .setReceiveW(0.939)
                .setIdleW(0.02)
                .build());
    assertThat(scenario.notes()).singleElement().asString().contains("energy.transmit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          radio.standard=802.11n                        | radio.standard: unknown standard '802.11n'
          radio.rate=6Mb/s                              | must be 1Mb/s, 2Mb/s, 5.5Mb/s or 11Mb/s
          radio={standard: 802.11p, rate: 54Mb/s}       | 24Mb/s or 27Mb/s under 802.11p
          radio={standard: 802.11a, control-rate: 9Mb/s} | a rate that reaches as far as 6Mb/s
          radio={standard: 802.11b, capture: 10dB}      | radio.capture: is for standard: wavelan
          radio={standard: 802.11g, preamble: 96us}     | radio.preamble: is for standard: wavelan
          radio={range: 100m, power: 20dBm}             | cannot be given together with 'range'
          radio.power=-90dBm                            | a power that reaches from 1 m
          radio.loss={model: two-ray, exponent: 3}      | unknown key 'exponent'
          radio.fading.model=nakagami                   | radio.fading.m: this is required
          radio.fading.m=0.2                            | must be from 0.5 to 100
          radio.shadowing.correlation=0                 | radio.shadowing.sigma: this is required
          radio.shadowing.sigma=4; nodes={count: 1001, area: [9, 9]} | at most 1000 nodes
          energy.idle=1W                                | energy.initial: this is required
          energy.initial=[1, 2]                         | lists 2 energies for 3 nodes
          energy.initial=5W                             | unknown unit 'W'
          simulator=ns2; radio.standard=802.11g         | cannot have 802.11g in ns2; use simulator: ns3
          simulator=omnet; radio.standard=802.11b       | cannot have 802.11b in omnet
          simulator=omnet; radio.fading.m=3             | cannot have fading in omnet; use simulator: ns3 or ns2
          simulator=omnet; energy.initial=1J            | cannot have batteries in omnet
          protocol=ns2-aodv; energy.initial=1J          | cannot have batteries in ns2
          """)
  void mistakesAndWhatASimulatorLacksAreNamed(String assignments, String cause) {
    Plans.assertRefused(LINE, assignments, cause);
  }
}
