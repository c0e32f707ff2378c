package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.backhop.lab.run.Program;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java's AODV carries real packets through a simulator. */
@Tag("simulator")
class AodvTest {
  /** Node 2 leaves at 5 s, by when node 4 has come to take its place. */
  private static final String HEALING =
      """
      duration: 12s
      nodes: {positions: [[0, 0], [200, 0], [400, 0], [600, 0], [400, 900]]}
      waypoints:
        2: [[5s, 400, 0], [6s, 400, -900]]
        4: [[2s, 400, 900], [4s, 400, 50]]
      traffic: [{from: 0, to: 3, rate: 10/s, start: 1s, stop: 11s}]
      """;

  @ParameterizedTest
  @ValueSource(strings = {"inprocess", "grpc"})
  void aChainDeliversOverFourHops(String transport) {
    Result result = Backhop.run(Backhop.example("chain.yaml"), "--transport", transport);
    assertThat(result.number("delivery_ratio")).isGreaterThanOrEqualTo(0.99);
    assertThat(result.number("mean_hops")).isEqualTo(4);
  }

  @Test
  void aTcpTransferCrossesTheChainAlikeOnBothTransports() {
    String transfer =
        """
        duration: 15s
        nodes: {positions: [[0, 0], [200, 0], [400, 0], [600, 0], [800, 0]]}
        traffic: [{type: tcp, from: 0, to: 4, start: 1s, bytes: 100000}]
        """;
    Result result = Backhop.runYaml(transfer);
    assertThat(result.flow(0).count("delivered_bytes")).isEqualTo(100_000);
    assertThat(result.count("generated")).isEqualTo(196);
    assertThat(result.number("mean_hops")).isEqualTo(4);
    assertThat(Backhop.runYaml(transfer, "--transport", "grpc").fingerprint())
        .isEqualTo(result.fingerprint());
  }

  @Test
  void aRouteHeals() {
    Result result = Backhop.runYaml(HEALING);
    assertThat(result.count("route_breaks")).isEqualTo(1);
    assertThat(result.count("delivered")).isBetween(97L, 99L);
    assertThat(result.fate("retry_limit")).isEqualTo(1);
  }

  @Test
  void wiresharkDecodesEveryMessage(@TempDir Path folder) throws Exception {
    InSimulator.assumeCaptures();
    Result result = Backhop.runYaml(HEALING, "--out", folder, "--pcap");
    String capture = folder.resolve("capture.pcap").toString();
    List<String> frames =
        Program.output(
            List.of("tshark", "-r", capture, "-Tfields", "-eaodv.type", "-e_ws.malformed"));
    assertThat(frames).hasSize((int) result.count("frames"));
    assertThat(frames.stream().map(String::strip).distinct())
        .as("RREQ, RREP, RERR and other frames, none malformed")
        .containsExactlyInAnyOrder("1", "2", "3", "");
  }

  @Test
  void theFingerprintFollowsTheSeedAndNothingElse() {
    String fingerprint = Backhop.runYaml(HEALING).fingerprint();
    assertThat(Backhop.runYaml(HEALING).fingerprint()).isEqualTo(fingerprint);
    assertThat(Backhop.runYaml(HEALING, "--transport", "grpc").fingerprint())
        .isEqualTo(fingerprint);
    assertThat(Backhop.runYaml(HEALING, "--seed", 2).fingerprint()).isNotEqualTo(fingerprint);
  }

  @Test
  void marinaAndDasWithEqualRangesDeliversNearlyAll() {
    Result result = Backhop.run(Backhop.example("marina-das.yaml"), "--set", "duration=30s");
    assertThat(result.count("generated")).isGreaterThan(1600);
    assertThat(result.number("delivery_ratio")).isGreaterThanOrEqualTo(0.95);
  }
}
