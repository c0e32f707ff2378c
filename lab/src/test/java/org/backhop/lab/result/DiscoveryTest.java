package org.backhop.lab.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.Outage;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.v1.Discovery;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.scenario.ProtocolKeys;
import org.backhop.lab.scenario.Scenario;
import org.backhop.runtime.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Traffic of type {@code discovery}, from its keys to its results. */
class DiscoveryTest {
  private static final String TEXT =
      """
      duration: 100s
      nodes: {count: 10, area: [500m, 500m]}
      traffic: [{type: discovery, count: 5}]
      """;

  private final Scenario scenario = scenario();
  private final RunOutcome.Builder outcome = RunOutcome.newBuilder().setControlBytes(5000);

  private static Scenario scenario(String... assignments) {
    return Scenario.of(Overrides.apply(Yaml.parse(TEXT, Path.of("s.yaml")), List.of(assignments)));
  }

  @Test
  void everyNodeRestartsBetweenOneRoundsProbesAndTheNexts() {
    RunPlan plan = scenario.plan();
    assertThat(plan.getAgent().getTraceDiscoveries()).isTrue();
    assertThat(plan.getFlowsList())
        .allMatch(flow -> flow.getUdp().getEcho() && flow.getUdp().getTimesNsCount() == 5)
        .extracting(flow -> Time.toSeconds(flow.getUdp().getTimesNs(0)))
        .containsExactly(5.0, 25.0, 45.0, 65.0, 85.0);
    assertThat(plan.getFlowsList())
        .extracting(flow -> List.of(flow.getFrom(), flow.getTo()))
        .doesNotHaveDuplicates();
    assertThat(plan.getNodesList())
        .allSatisfy(
            node ->
                assertThat(node.getOutagesList())
                    .extracting(Outage::getUntilNs)
                    .map(Time::toSeconds)
                    .containsExactly(20.0, 40.0, 60.0, 80.0));
  }

  @Test
  void anIntervalGivesAsManyRoundsAsFitWhole() {
    RunPlan plan = scenario("traffic=[{type: discovery, interval: 30s, from: 2}]").plan();
    assertThat(plan.getFlowsList()).extracting(FlowPlan::getFrom).containsExactly(2, 2, 2);
  }

  @Test
  void aodvDoesNotSitOutItsRebootWaitUnlessTheUserSaysSo() {
    assertThat(settings("protocol=aodv-fbc")).containsExactly("reboot-wait false");
    assertThat(settings("parameters.reboot-wait=true")).containsExactly("reboot-wait true");
    assertThat(settings("protocol=loadng")).isEmpty();
  }

  private static List<String> settings(String assignment) {
    Value document = scenario(assignment).document();
    RunPlan plan = Scenario.of(document, ProtocolKeys.of(Catalog.load(), List.of())).plan();
    return plan.getParametersList().stream()
        .map(each -> each.getName() + " " + each.getValue())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "traffic.0.count=50 | a round of 2s is too short",
        "traffic=[{type: discovery, interval: 0s}] | too short",
        "traffic.0.interval=10s | interval",
        "traffic=[{type: discovery}, {type: cbr, flows: 1}] | cannot be mixed",
        "outages=[{node: 1, start: 3s}] | no outages"
      })
  void whatWouldSpoilTheResultsIsRefused(String assignment, String cause) {
    assertThatThrownBy(() -> scenario(assignment))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private void search(int round, double seconds, boolean found) {
    FlowPlan flow = scenario.plan().getFlows(round);
    long start = flow.getUdp().getTimesNs(0);
    outcome
        .getAgentBuilder()
        .addDiscoveries(
            Discovery.newBuilder()
                .setNode(flow.getFrom())
                .setDestination(Address.ofNode(flow.getTo()).bits())
                .setStartNs(start)
                .setEndNs(start + Time.seconds(seconds))
                .setFound(found));
  }

  private void probes(int arrived, int hopsThere, int returned, int hopsBack) {
    outcome.addFlows(
        FlowOutcome.newBuilder()
            .setDelivered(arrived)
            .setHopSum((long) arrived * hopsThere)
            .setEcho(
                FlowOutcome.newBuilder()
                    .setDelivered(returned)
                    .setHopSum((long) returned * hopsBack)));
  }

  @Test
  void theMetricsAreThoseOfSection61() {
    search(0, 0.25, true);
    probes(5, 2, 4, 5);
    search(1, 2, false);
    probes(0, 0, 0, 0);
    search(2, 0.5, true); // A false forward route.
    probes(0, 0, 0, 0);
    search(3, 0.75, true); // A route that broke and was replaced.
    search(3, 3, true);
    probes(3, 4, 3, 4);
    probes(0, 0, 0, 0); // Still searching when the round ended.

    JsonObject record = new JsonObject();
    new DiscoverySection().addTo(record, scenario, outcome.build());
    assertThat(record.remove("discoveries").getAsJsonArray()).hasSize(5);
    assertThat(record.entrySet().stream().map(each -> each.getKey() + " " + each.getValue()))
        .containsExactly(
            "discovery_rounds 5",
            "discovery_successes 3",
            "discovery_success_ratio 0.6",
            "discovery_echo_ratio 0.4",
            "discovery_mean_delay_s 0.5",
            "discovery_mean_hops_there 3.0",
            "discovery_mean_hops_back 4.5",
            "false_forward_routes 1",
            "control_bytes_per_discovery 1000.0",
            "control_bytes_per_node_s 5.0");
  }

  @Test
  void withoutEchoesOnlyTheWayThereIsMeasured() {
    for (int round = 0; round < 5; round++) {
      search(round, 1, true);
      probes(5, 3, 0, 0);
    }
    JsonObject record = new JsonObject();
    new DiscoverySection().addTo(record, scenario("traffic.0.echo=false"), outcome.build());
    assertThat(record.get("discovery_mean_hops_there").getAsDouble()).isEqualTo(3);
    assertThat(record.get("discovery_mean_hops_back").isJsonNull()).isTrue();
    assertThat(record.get("discovery_echo_ratio").isJsonNull()).isTrue();
  }

  @Test
  void aProtocolThatReportsNoSearchesIsJudgedByItsProbes() {
    for (int round = 0; round < 5; round++) {
      probes(round % 2, 1, 0, 0);
    }
    JsonObject record = new JsonObject();
    new DiscoverySection().addTo(record, scenario, outcome.build());
    assertThat(record.get("discovery_successes").getAsInt()).isEqualTo(2);
    assertThat(record.get("discovery_mean_delay_s").isJsonNull()).isTrue();
    assertThat(record.get("false_forward_routes").isJsonNull()).isTrue();
  }
}
