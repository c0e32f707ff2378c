package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("simulator")
class EnergyTest {
  @Test
  void theEnergyIsThatOfAHandCalculation(@TempDir Path folder) throws IOException {
    Result result =
        Backhop.runYaml(
            """
            duration: 20s
            warm-up: 0.5s
            protocol: direct
            parameters: {unicast: unacknowledged}
            nodes: {positions: [[0, 0], [100, 0], [5000, 0]]}
            radio: {standard: 802.11a}
            outages: [{node: 2, start: 5s, stop: 10s}]
            energy: {initial: 100J, transmit: 2W, receive: 1W, idle: 10mW}
            traffic: {from: 0, to: 1, start: 1s, rate: 100/s, packets: 1000}
            """,
            "--plugin",
            DirectProtocol.jar(DirectProtocol.class, folder));
    // 576 B are 193 symbols of 4 µs at 6 Mb/s, after 20 µs of preamble.
    double idle = (19.5 + 19.5 + 14.5) * 0.01;
    double sending = 1000 * 792e-6 * (2 - 0.01);
    double receiving = 1000 * 772e-6 * (1 - 0.01);
    assertThat(result.number("energy_j")).isCloseTo(idle + sending + receiving, within(1e-5));
    assertThat(result.count("dead_nodes")).isZero();
    assertThat(result.json().get("first_death_s").isJsonNull()).isTrue();
  }

  /** Every state draws 1 W, so the only relay dies at 10.1 s, after 37 of the 76 packets. */
  @ParameterizedTest
  @CsvSource({"aodv, wavelan", "aodv, 802.11g", "ns3-aodv, 802.11p", "ns3-dsr, 802.11b"})
  void aDeadRelayIsGoneFromTheAirAndFromTheTopology(String protocol, String standard) {
    Result result =
        Backhop.runYaml(
            """
            duration: 20s
            protocol: %s
            nodes: {positions: [[0, 0], [200, 0], [400, 0]]}
            radio: {standard: %s}
            energy: {initial: [15.1J, 10.1J, 50J], transmit: 1W, receive: 1W, idle: 1W}
            outages: [{node: 1, start: 12s, stop: 13s}]
            traffic: {from: 0, to: 2, start: 1s}
            """
                .formatted(protocol, standard));
    assertThat(result.number("first_death_s")).isCloseTo(10.1, within(1e-6));
    assertThat(result.count("dead_nodes")).isEqualTo(2);
    assertThat(result.number("energy_j")).isCloseTo(15.1 + 10.1 + 20, within(1e-5));
    assertThat(result.count("delivered")).isEqualTo(37);
    assertThat(result.number("ceiling_any_links")).isEqualTo(37.0 / 76);
    assertThat(result.fate("node_down"))
        .as("those after the source's death")
        .isGreaterThanOrEqualTo(19);
    assertThat(result.fate("under_way")).as("nothing waits in a dead node").isZero();
    if (protocol.equals("aodv")) {
      assertThat(result.count("route_breaks")).isEqualTo(1);
      assertThat(result.count("false_breaks")).isZero();
    }
  }
}
