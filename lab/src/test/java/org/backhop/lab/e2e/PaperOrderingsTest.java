package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** One ordering from each paper, on its own network: one seed and a few seconds of each side. */
@Tag("simulator")
@ExtendWith(InNs2.class)
class PaperOrderingsTest {
  private static Result run(String paper, String protocol, String... assignments) {
    return Backhop.run(
        Backhop.example("papers/" + paper + "/network.yaml"),
        Stream.concat(Stream.of("protocol=" + protocol), Stream.of(assignments))
            .flatMap(assignment -> Stream.of("--set", assignment))
            .toArray());
  }

  private static Result overLayer(String layer, int radius) {
    return run(
        layer,
        "aodv-" + layer,
        "parameters.radius=" + radius,
        "duration=14s",
        "traffic.*.start=[6s, 8s]");
  }

  @Test
  void braSendsMoreWithALargerRadius() {
    assertThat(overLayer("bra", 8).count("left_source"))
        .isGreaterThan(overLayer("bra", 1).count("left_source"));
  }

  @Test
  void srlShortensRoutesAtRadiusTwo() {
    assertThat(overLayer("srl", 2).number("mean_hops"))
        .isLessThan(overLayer("srl", 1).number("mean_hops"));
  }

  @Test
  void abpSendsFewerControlPacketsThanAodv() {
    String[] cuts = {"duration=10s", "traffic.0.start=[0s, 2s]"};
    assertThat(run("abp", "abp", cuts).count("control_packets"))
        .isPositive()
        .isLessThan(run("abp", "aodv", cuts).count("control_packets") / 2);
  }

  @Test
  void loopExplorationFindsMoreRoutesThanASingleTry() {
    String[] cuts = {"duration=125s", "radio.asymmetry.probability=0.5"};
    assertThat(run("loadng", "loadng-le", cuts).count("discovery_successes"))
        .isGreaterThan(run("loadng", "loadng", cuts).count("discovery_successes"));
  }

  @Test
  void reversePathSearchDeliversMoreThanBasicAodv() {
    String[] cuts = {"duration=6s", "traffic.0.start=[0s, 3s]"};
    assertThat(run("marina-das", "aodv-rps", cuts).count("delivered"))
        .isGreaterThan(run("marina-das", "aodv", cuts).count("delivered"));
  }
}
