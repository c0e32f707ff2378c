package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** LOADng and the mechanisms of Clausen et al. on a real radio. */
@Tag("simulator")
class LoadngTest {
  private static final String AS_PUBLISHED = "--set=parameters.as-published=true";

  private static Result run(String scenario, Object... options) {
    Path folder = Backhop.CHECKOUT.resolve("lab/src/test/resources/one-way");
    return Backhop.run(folder.resolve(scenario), options);
  }

  @Test
  void loopExplorationCarriesDataBothWaysRoundARing() {
    Result result = run("ring.yaml");
    assertThat(result.flow(0).number("delivery_ratio")).isGreaterThanOrEqualTo(0.9);
    assertThat(result.flow(1).number("delivery_ratio")).isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void onceItsRadiiHaveGrownDbraLetsPlainLoadngUseTheRing() {
    Result result =
        run(
            "ring.yaml",
            "--protocol",
            "loadng-dbra",
            "--set",
            "traffic.0.start=10s",
            "--set",
            "traffic.1.start=10.1s");
    assertThat(result.number("delivery_ratio")).isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void fbcFindsNoRouteOnTheRing() {
    Result result = run("ring.yaml", "--protocol", "loadng-fbc");
    assertThat(result.count("delivered")).isZero();
    assertThat(result.count("left_source")).isZero();
    assertThat(result.count("fbc_timeouts")).isPositive();
  }

  @Test
  void falseForwardRoutesAriseOnlyWhenUnicastsReachLessFar() {
    assertThat(run("false-forward.yaml", AS_PUBLISHED).count("false_forward_routes")).isEqualTo(5);

    Result alike = run("false-forward.yaml", AS_PUBLISHED, "--set", "radio.unicast-margin=0dB");
    assertThat(alike.count("false_forward_routes")).isZero();
    assertThat(alike.number("discovery_mean_hops_there")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"loadng-fbc", "aodv-fbc"})
  void fbcGivesNoFalseForwardRouteAndEachRoundStartsAfresh(String protocol) {
    Result result = run("false-forward.yaml", "--protocol", protocol);
    assertThat(result.count("false_forward_routes")).isZero();
    assertThat(result.number("discovery_echo_ratio")).isEqualTo(1);
    assertThat(result.number("discovery_mean_hops_there")).isEqualTo(2);
    assertThat(result.number("discovery_mean_delay_s")).isLessThan(1);
    assertThat(result.count("route_discoveries")).isEqualTo(5);
    assertThat(result.count("blacklistings")).isEqualTo(5);
  }

  @Test
  void tsharkDecodesEveryMessage(@TempDir Path folder) throws Exception {
    InSimulator.assumeCaptures();
    // With no RTS and no retries, each message is on the air exactly once.
    Result result = run("loop-and-break.yaml", AS_PUBLISHED, "--out", folder, "--pcap");
    assertThat(result.number("mean_hops")).isEqualTo(4);
    Path capture = folder.resolve("capture.pcap");
    List<String> types = Tshark.fields(capture, "udp.port == 269", "packetbb.msg.type");
    assertThat(types).hasSize((int) result.count("control_packets"));
    assertThat(types).containsOnly("224", "225", "226", "227", "228", "229");
    String faults = "_ws.malformed || packetbb.error || _ws.expert.severity >= warning";
    assertThat(Tshark.fields(capture, faults, "frame.number")).isEmpty();
  }
}
