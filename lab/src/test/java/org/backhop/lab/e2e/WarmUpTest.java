package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The yardstick is a run that stops where the warm-up ends, since a longer run continues it. */
@Tag("simulator")
class WarmUpTest {
  /** Node 1 leaves during the warm-up, and its stand-in, node 3, after it. */
  private static final String SCENARIO =
      """
      duration: 12s
      nodes: {positions: [[0, 0], [200, 0], [400, 0], [200, 100]]}
      outages: [{node: 3, start: 0s, stop: 2s}, {node: 1, start: 3s}, {node: 3, start: 10s}]
      traffic: [{from: 0, to: 2, rate: 10/s, size: 500B, start: 1.05s}]
      """;

  private abstract static class Checks {
    @Test
    void everyCountIsTheWholeRunsLessTheWarmUps() {
      Result whole = Backhop.runYaml(SCENARIO);
      Result start = Backhop.runYaml(SCENARIO, "--set=duration=6s");
      Result rest = Backhop.runYaml(SCENARIO, "--set=warm-up=6s");

      assertThat(rest.fingerprint()).isEqualTo(whole.fingerprint());
      for (String key :
          List.of(
              "generated",
              "delivered",
              "left_source",
              "control_packets",
              "control_bytes",
              "frames",
              "frame_bytes",
              "control_frame_bytes",
              "route_discoveries",
              "route_breaks")) {
        assertThat(start.count(key)).as(key).isPositive().isLessThan(whole.count(key));
        assertThat(rest.count(key)).as(key).isEqualTo(whole.count(key) - start.count(key));
      }
      assertThat(rest.number("channel_busy"))
          .isCloseTo(2 * whole.number("channel_busy") - start.number("channel_busy"), within(1e-9));
      assertThat(rest.number("ceiling_two_way")).isEqualTo(40 / 60.0);
      assertThat(rest.count("false_breaks")).isZero();
      assertThat(rest.number("throughput_bps")).isEqualTo(40 * 500 * 8 / 6.0);

      List<JsonElement> periods = rest.json().getAsJsonArray("over_time").asList();
      assertThat(periods).hasSize(30);
      for (JsonElement each : periods) {
        Result period = new Result(each.getAsJsonObject());
        boolean connected = period.number("from_s") < 10;
        assertThat(period.number("delivery_ratio")).isEqualTo(connected ? 1 : 0);
        assertThat(period.number("throughput_bps")).isEqualTo(connected ? 40_000 : 0);
      }
    }
  }

  @Nested
  class Ns3 extends Checks {}

  @Nested
  @ExtendWith(InNs2.class)
  class Ns2 extends Checks {}

  @Nested
  @ExtendWith(InOmnet.class)
  class Omnet extends Checks {}
}
