package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.lab.e2e.LinkLayersTest.scenario;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("simulator")
class AbpTest {
  @Test
  void oneHostFeedsThreeFlowsAndFloodingStops() {
    Result whole = Backhop.run(scenario("abp-three-flows"));
    for (int flow = 0; flow < 3; flow++) {
      assertThat(whole.flow(flow).number("delivery_ratio")).isGreaterThanOrEqualTo(0.95);
    }
    assertThat(whole.count("control_packets")).isGreaterThan(whole.count("dummy_packets"));

    Result start = Backhop.run(scenario("abp-three-flows"), "--set", "duration=20s");
    assertThat(whole.count("flooded_packets"))
        .isPositive()
        .isEqualTo(start.count("flooded_packets"));
  }

  @Test
  void carriesTcpWithNoControlPackets() {
    Result result = Backhop.run(scenario("abp-tcp"), "--set", "parameters.as-published=true");
    assertThat(result.count("delivered_bytes")).isGreaterThan(200_000);
    assertThat(result.number("mean_hops")).isEqualTo(3);
    assertThat(result.count("control_packets")).isZero();
  }
}
