package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.network.LinkGraph;
import org.backhop.lab.network.Network;
import org.backhop.lab.scenario.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The simulator's radio has the links of the model's graph, and no others. Each node sends each
 * other one packet on a quiet channel. ABP has by then forgotten all routes and floods it, so it
 * arrives in one hop exactly where there is a link.
 */
@Tag("simulator")
class ModelLinksTest {
  private static final int NODES = 10;
  private static final int SECONDS_APART = 30;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "500 | 0 | {model: probabilistic, probability: 0.3}",
        "500 | 0 | {model: probabilistic, probability: 0.5, per: link}",
        "500 | 0 | {model: noise, sources: 4}",
        "300 | 0 | {model: diversity, diversity: 440m}",
        "500 | 0 | {model: two-power}",
        "300 | 0 | {model: random-power, min-range: 20m}",
        "500 | 0 | {model: rodoplu-meng}",
        "150 | 0 | {model: srl, scenario: 4}",
        "500 | 5 | {model: diversity, diversity: 280m}",
      })
  void theRadioHasTheGraphsLinks(int side, int speed, String model) {
    String scenario = scenario(side, speed, model);
    RunPlan plan = Scenario.of(Yaml.parse(scenario, Path.of("s.yaml"))).plan();
    Network network = Network.of(plan);
    Result result = Backhop.runYaml(scenario);

    List<String> modelled = new ArrayList<>();
    List<String> heard = new ArrayList<>();
    for (int i = 0; i < plan.getFlowsCount(); i++) {
      FlowPlan flow = plan.getFlows(i);
      String link = flow.getFrom() + ">" + flow.getTo();
      if (network.linksAt(flow.getUdp().getTimesNs(0)).has(flow.getFrom(), flow.getTo())) {
        modelled.add(link);
      }
      if (result.flow(i).count("delivered") == 1 && result.flow(i).number("mean_hops") == 1) {
        heard.add(link);
      }
    }
    LinkGraph links = network.linksAt(0);
    assertThat(links.twoWay().linkCount()).as("two-way links").isBetween(2, links.linkCount() - 1);
    assertThat(heard).isEqualTo(modelled);
  }

  private static String scenario(int side, int speed, String model) {
    StringBuilder text =
        new StringBuilder(
            """
            duration: %d
            protocol: abp
            parameters: {as-published: true}
            nodes: {count: %d, area: [%d, %d]}
            mobility: {speed: %d}
            radio: {asymmetry: %s}
            traffic:
            """
                .formatted(NODES * NODES * SECONDS_APART, NODES, side, side, speed, model));
    for (int pair = 0; pair < NODES * NODES; pair++) {
      if (pair / NODES != pair % NODES) {
        text.append(
            "  - {from: %d, to: %d, start: %d, packets: 1}\n"
                .formatted(pair / NODES, pair % NODES, pair * SECONDS_APART));
      }
    }
    return text.toString();
  }
}
