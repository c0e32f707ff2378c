package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the testkit cannot show, since it has no collisions. */
@Tag("simulator")
class AbpUnderLoadTest {
  @Test
  void floodsDieDownAmongManyMovingFlows() {
    Result result =
        Backhop.runYaml(
            """
            duration: 15s
            protocol: abp
            nodes: {count: 50, area: [1500m, 300m]}
            mobility: {speed: [1m/s, 20m/s], pause: 0s}
            traffic: [{flows: 30, rate: 4/s, size: 64B, start: [1s, 4s], stop: 13s}]
            """);
    assertThat(result.count("route_breaks")).isGreaterThan(10);
    assertThat(result.count("false_breaks")).isLessThan(result.count("route_breaks") / 2);
    assertThat(result.number("delivery_ratio")).isGreaterThan(0.95);
  }

  @Test
  void aDenseNetworkWithOneWayLinksCarriesLargePackets() {
    Result result =
        Backhop.runYaml(
            """
            duration: 10s
            protocol: abp
            nodes: {count: 100, area: [575m, 575m]}
            radio: {asymmetry: {model: two-power, low-fraction: 0.5, short-range: 125m}}
            traffic: [{flows: 20, rate: 4/s, size: 512B, start: [1s, 6s], stop: 9s}]
            """);
    assertThat(result.number("delivery_ratio")).isGreaterThan(0.95);
  }
}
