package org.backhop.lab.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.backhop.contract.run.RolePlan;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;
import org.backhop.runtime.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoleKeysTest {
  private static final String FIELD = "duration: 1s\nnodes: {count: 20, area: [500m, 500m]}\n";

  private static Value document(String yaml) {
    return Yaml.parse(FIELD + yaml, Path.of("s.yaml"));
  }

  private static Scenario read(String yaml, String... variants) {
    List<Value> all =
        Stream.concat(Stream.of(yaml), Stream.of(variants)).map(RoleKeysTest::document).toList();
    return Scenario.of(all.get(0), ProtocolKeys.of(Catalog.load(), all));
  }

  private static List<Integer> running(Scenario scenario, String protocol) {
    return IntStream.range(0, 20)
        .filter(node -> scenario.plan().getNodes(node).getRole().getProtocol().equals(protocol))
        .boxed()
        .toList();
  }

  private static List<Integer> drawn(int seed, String share) {
    return running(
        read("seed: %d\nroles: [{share: %s, protocol: aodv-blackhole}]".formatted(seed, share)),
        "aodv-blackhole");
  }

  private static List<String> settings(RolePlan role) {
    return role.getParametersList().stream()
        .map(each -> each.getName() + "=" + each.getValue())
        .toList();
  }

  @Test
  void aShareIsExactGrowsByAddingNodesAndFavoursNone() {
    int[] times = new int[20];
    for (int seed = 0; seed < 200; seed++) {
      drawn(seed, "0.25").forEach(node -> times[node]++);
    }
    // Four standard deviations of 200 draws at a quarter.
    assertThat(Arrays.stream(times)).allMatch(each -> Math.abs(each - 50) <= 25);
    assertThat(drawn(7, "25%")).hasSize(5).containsAll(drawn(7, "0.1"));
    assertThat(drawn(7, "0")).isEmpty();
  }

  @Test
  void namedNodesComeFirstAndRolesLeaveTheNetworkAsItWas() {
    Scenario scenario =
        read("roles: [{share: 0.9, protocol: aodv-hello}, {nodes: [3, 4], protocol: aodv-rps}]");

    assertThat(running(scenario, "aodv-rps")).containsExactly(3, 4);
    assertThat(running(scenario, "aodv-hello")).hasSize(18);
    assertThat(scenario.plan().getNodesList())
        .map(node -> node.toBuilder().clearRole().build())
        .isEqualTo(read("").plan().getNodesList());
  }

  @Test
  void aShareAmongRelaysLeavesOutTheEndsOfFlows() {
    Scenario scenario =
        read("roles: [{share: 0.9, among: relays, protocol: abp}]\ntraffic: [{from: 0, to: 19}]");

    assertThat(running(scenario, "abp")).isEqualTo(IntStream.range(1, 19).boxed().toList());
  }

  @Test
  void aRoleStartsFromTheScenariosParametersThatItsProtocolHas() {
    Scenario scenario =
        read(
            """
            protocol: aodv-blacklist
            parameters:
              {net-diameter: 9, rrep-ack: true, drop-probability: 0.5, aodv-blackhole: {ttl-start: 2}}
            roles:
              - {nodes: 0, protocol: aodv-blackhole, parameters: {sequence-lead: 5}}
              - {nodes: 1, parameters: {net-diameter: 4}}
            """);

    assertThat(settings(scenario.plan().getNodes(0).getRole()))
        .containsExactly(
            "drop-probability=0.5", "net-diameter=9", "sequence-lead=5", "ttl-start=2");
    assertThat(settings(scenario.plan().getNodes(1).getRole()))
        .containsExactly("net-diameter=4", "rrep-ack=true");
    assertThat(scenario.plan().getParametersCount()).isEqualTo(2);
    assertThat(scenario.document().get("parameters").entries()).containsKey("drop-probability");
    assertThat(scenario.notes()).isEmpty();
  }

  @Test
  void aSweepMayVaryARolesProtocol() {
    String role = "roles: [{nodes: 0, protocol: %s, parameters: {drop-probability: 0.5}}]";
    Scenario honest = read(role.formatted("aodv"), role.formatted("aodv-blackhole"));

    assertThat(honest.notes())
        .containsExactly("aodv has no parameter drop-probability, so that is left out");
    assertThat(Scenario.of(honest.document(), ProtocolKeys.of(Catalog.load(), List.of())).plan())
        .isEqualTo(honest.plan());
  }

  @Test
  void saysWhenARoleIsEmptyOrSpeaksAnotherProtocol() {
    assertThat(read("protocol: aodv-bra\nroles: [{share: 0.01, protocol: aodv-blackhole}]").notes())
        .satisfiesExactly(
            note -> assertThat(note).contains("may not understand each other"),
            note -> assertThat(note).isEqualTo("roles.0.share comes to none of the 20 nodes"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [{nodes: [20], protocol: abp}] | roles.0.nodes.0: there is no node 20
          [{nodes: [1, 1], protocol: abp}] | node 1 has a role already
          [{nodes: 1, share: 0.1, protocol: abp}] | cannot be given together
          [{protocol: abp}] | a role needs nodes
          [{nodes: 1}] | a role needs a protocol or parameters
          [{share: 0.1, among: relay, protocol: abp}] | relays
          [{node: 1, protocol: abp}] | nodes
          [{share: 10, protocol: abp}] | must be from 0 to 1
          [{nodes: 1, protocol: abp}, {share: 1, protocol: aodv}] | only 19 are left to draw from
          [{nodes: 1, protocol: aodv-blackhol}] | aodv-blackhole
          [{nodes: 1, protocol: ns3-aodv}] | all nodes must run Backhop's protocols
          [{nodes: 1, parameters: {radius: 2}}] | roles.0.parameters.radius
          [{nodes: 1, protocol: aodv-blackhole, parameters: {drop-probability: 2}}] | must be from 0
          {nodes: 1, protocol: abp} | expected a list
          """)
  void namesTheMistake(String roles, String message) {
    assertThatThrownBy(() -> read("roles: " + roles))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("s.yaml:3", message);
  }
}
