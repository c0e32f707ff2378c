package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Roles reach the right nodes in every runner. */
@Tag("simulator")
class RolesTest {
  /** Node 1 is the only way from node 0 to node 2. Nodes 3 and 4 are a pair far away. */
  private static final String SCENARIO =
      """
      duration: 12s
      nodes: {positions: [[0, 0], [200, 0], [400, 0], [5000, 0], [5200, 0]]}
      roles:
        - {nodes: [1], protocol: aodv-blackhole, parameters: {drop-probability: 0.25}}
        - {nodes: [3], parameters: {buffer-size: 0}}
      traffic:
        - {from: 0, to: 2, start: 1s, stop: 11s, rate: 40/s}
        - {from: 3, to: 4, start: 1s, packets: 5}
      """;

  @Test
  void aBlackHoleDropsItsShareAndANodeHasItsOwnParameters() {
    Result run = Backhop.runYaml(SCENARIO);

    // Three standard deviations of 400 draws.
    assertThat(run.fate("blackhole")).isBetween(100L - 26, 100L + 26);
    assertThat(run.flow(0).count("delivered")).isEqualTo(400 - run.fate("blackhole"));
    // With no buffer, the packet that starts the search is lost.
    assertThat(run.flow(1).count("delivered")).isEqualTo(4);
    assertThat(run.json().getAsJsonArray("roles").get(0).toString())
        .isEqualTo(
            "{'protocol':'aodv-blackhole','parameters':{'drop-probability':'0.25'},'nodes':[1]}"
                .replace('\'', '"'));
  }
}
