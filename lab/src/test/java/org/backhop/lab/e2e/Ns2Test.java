package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.backhop.api.BadInputException;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.ns2.Ns2;
import org.backhop.lab.ns2.Ns2Script;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A plan means the same to ns-2, and our radio carries what ns-2's does. */
@Tag("simulator")
class Ns2Test {
  private static RunOutcome inNs2(String yaml) throws Exception {
    assumeTrue(Ns2.find().isPresent(), "ns-2 is not installed");
    return Ns2.find().orElseThrow().run(Runner.scenario(yaml).plan());
  }

  @Test
  void rangesAndMovementCarryOver() throws Exception {
    // A weak pair sends first. Node 3 leaves node 2's range at 5 s; node 5 never hears node 4.
    RunOutcome outcome =
        inNs2(
            """
            duration: 10s
            nodes: {positions: [[-9, 0], [40, 0], [0, 2000], [200, 2000], [0, 4000], [251, 4000]]}
            radio: {range: [50m, 50m, 250m, 250m, 250m, 250m]}
            waypoints: {3: [[10s, 300, 2000]]}
            traffic:
              - {from: 0, to: 1}
              - {from: 2, to: 3, start: 1.1s}
              - {from: 4, to: 5, start: 1s}
              - {type: tcp, from: 1, to: 0, start: 1s, packets: 30}
            """);
    assertThat(outcome.getFlowsList())
        .map(FlowOutcome::getDelivered)
        .containsExactly(40L, 16L, 0L, 30L);
    assertThat(outcome.getFlows(0).getGenerated()).isEqualTo(40);
  }

  @Test
  void aSaturatedLinkCarriesAsMuchAsInNs2() throws Exception {
    String link =
        """
        duration: 5s
        nodes: {positions: [[0, 0], [200, 0]]}
        traffic: [{from: 0, to: 1, interval: 2ms}]
        """;
    long ours = Runner.run(Runner.scenario(link), RunPlan.newBuilder()).getFlows(0).getDelivered();
    assertThat(ours).isCloseTo(inNs2(link).getFlows(0).getDelivered(), withinPercentage(3));
  }

  @Test
  void whatNs2CannotDoIsRefused() {
    RunPlan plan =
        Runner.scenario(
                "{duration: 1s, nodes: {positions: [[0, 0], [9, 0]]}, radio: {one-way: [[0, 1]]}}")
            .plan();
    assertThatThrownBy(() -> Ns2Script.of(plan))
        .isInstanceOf(BadInputException.class)
        .hasMessage("ns-2 has no blocked links");
  }
}
