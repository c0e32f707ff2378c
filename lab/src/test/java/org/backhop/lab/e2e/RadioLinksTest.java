package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Response;
import org.backhop.lab.network.LinkGraph;
import org.backhop.lab.network.Network;
import org.backhop.lab.scenario.Scenario;
import org.backhop.lab.scenario.Simulator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The links that ns-3's radios really have are those of the asymmetry model's graph. */
@Tag("simulator")
class RadioLinksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "700 | model: probabilistic, probability: 0.3",
        "700 | model: probabilistic, probability: 0.3, per: link",
        "700 | model: noise, sources: 8",
        "700 | model: diversity, diversity: 320m",
        "700 | model: two-power",
        "700 | model: random-power, min-range: 20m",
        "700 | model: rodoplu-meng",
        "250 | model: srl, scenario: 4"
      })
  void everyNodeHearsTheHellosOfItsInNeighboursAndNoOthers(
      int side, String model, @TempDir Path folder) throws IOException {
    check(side, "asymmetry: {" + model + "}", folder);
  }

  @Test
  void theSameHoldsUnderShadowing(@TempDir Path folder) throws IOException {
    check(1200, "loss: {exponent: 3}, shadowing: {sigma: 8dB, correlation: 0.5}", folder);
  }

  /** Just inside the length that the run warns of, and just outside. */
  @Test
  void theRunNamesTheLongestLinkThatAcknowledgesInTime() {
    Matcher limit =
        Pattern.compile("from beyond (\\d+) m").matcher(String.join("", link(50_000).notes()));
    assertThat(limit.find()).isTrue();
    double metres = Double.parseDouble(limit.group(1));
    assertThat(link(0.99 * metres).notes()).isEmpty();
    assertThat(delivered(link(0.99 * metres))).isEqualTo(4);
    // INET stops the run at a late acknowledgement.
    if (link(1).simulator() != Simulator.OMNET) {
      assertThat(delivered(link(1.01 * metres))).isZero();
    }
  }

  private static Scenario link(double metres) {
    return Runner.scenario(
        """
        duration: 3s
        nodes: {positions: [[0, 0], [%d, 0]]}
        radio: {range: 60km}
        traffic: [{from: 0, to: 1, start: 1s, rate: 4/s, packets: 4}]
        """
            .formatted(Math.round(metres)));
  }

  private static long delivered(Scenario scenario) {
    return Runner.run(scenario, RunPlan.newBuilder()).getFlows(0).getDelivered();
  }

  static void check(int side, String radio, Path folder) throws IOException {
    Scenario scenario =
        Runner.scenario(
            """
            duration: 4s
            parameters: {hellos: true, hellos-when-idle: true, hello-interval: 0.5s, max-jitter: 0.2s}
            nodes: {count: 25, area: [%1$d, %1$d]}
            radio: {%2$s}
            """
                .formatted(side, radio));
    Path recording = folder.resolve("session");
    RunPlan.Builder extras = RunPlan.newBuilder();
    extras.getAgentBuilder().setRecordFile(recording.toString());
    Runner.run(scenario, extras);

    LinkGraph graph = Network.of(scenario.plan()).linksAt(0);
    Set<List<Integer>> expected = new HashSet<>();
    for (int from = 0; from < graph.size(); from++) {
      for (int to : graph.outNeighbours(from)) {
        expected.add(List.of(from, to));
      }
    }
    assertThat(graph.twoWay().linkCount()).isPositive().isLessThan(graph.linkCount());
    assertThat(linksHeard(recording)).isEqualTo(expected);
  }

  private static Set<List<Integer>> linksHeard(Path recording) throws IOException {
    Map<Long, Integer> nodeByMac = new HashMap<>();
    Set<List<Integer>> links = new HashSet<>();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(recording))) {
      in.skipNBytes("backhop-recording 1\n".length());
      for (Request request; (request = Request.parseDelimitedFrom(in)) != null; ) {
        for (Event event : request.getBatch().getEventsList()) {
          if (event.hasNodeUp()) {
            nodeByMac.put(event.getNodeUp().getMac(), event.getNode());
          } else if (event.hasReceived()) {
            links.add(List.of(nodeByMac.get(event.getReceived().getSenderMac()), event.getNode()));
          }
        }
        assertThat(Response.parseDelimitedFrom(in)).isNotNull();
      }
    }
    return links;
  }
}
