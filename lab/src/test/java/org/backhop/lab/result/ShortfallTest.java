package org.backhop.lab.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShortfallTest {
  private final Map<String, Double> run =
      new HashMap<>(
          Map.of(
              "generated", 100.0,
              "ceiling_two_way", 1.0,
              "delivery_ratio", 0.6,
              "channel_busy_max", 0.1,
              "fates.delivered", 0.6,
              "fates.no_route", 0.3,
              "fates.lost_on_air", 0.1));

  private String why(Map<String, Double> more) {
    run.putAll(more);
    return Shortfall.explain(run).orElse("");
  }

  @Test
  void whatTheTopologyLostNeedsNoExplanation() {
    assertThat(why(Map.of("ceiling_two_way", 0.62))).isEmpty();
    assertThat(why(Map.of("ceiling_two_way", Double.NaN))).isEmpty();
  }

  @Test
  void falseBreaksMeanCongestionOnlyOnABusyChannel() {
    assertThat(why(Map.of("false_breaks", 48.0, "route_breaks", 56.0)))
        .endsWith("frames are colliding");
    assertThat(why(Map.of("channel_busy_max", 0.8)))
        .isEqualTo(
            "48 of 56 route breaks were on links that still existed: the channel is congested");
  }

  @Test
  void realBreaksAreNotBlamedOnTheChannel() {
    assertThat(why(Map.of("false_breaks", 6.0, "route_breaks", 56.0, "fates.retry_limit", 0.35)))
        .isEqualTo("35.0% of the packets met a broken link before their route was mended");
  }

  @Test
  void aBaselineThatReportsNoBreaksIsJudgedByTheChannel() {
    assertThat(why(Map.of("channel_busy_max", 0.9))).contains("90.0% of the time", "congested");
  }

  @Test
  void oneWayLinksAreNamedOnlyWhereThereAreSome() {
    assertThat(why(Map.of("search_failures", 3.0, "route_discoveries", 9.0)))
        .isEqualTo("30.0% of the packets got no route; 3 of 9 searches failed");
    assertThat(why(Map.of("one_way_link_share", 0.25))).contains("25.0% of the links are one-way");
  }

  @Test
  void theWaitAfterARestartIsBlamedOnlyIfItCutOffMostOfThem() {
    assertThat(why(Map.of("cut_off_by_reboot_wait", 5.0, "mean_reboot_wait_s", 15.0)))
        .doesNotContain("restarted");
    assertThat(why(Map.of("cut_off_by_reboot_wait", 35.0)))
        .startsWith("35 packets needed a node that had restarted");
  }

  @Test
  void tcpFlowsThatNeverConnectedAreNamedThoughTheRatioIsPerfect() {
    assertThat(why(Map.of("delivery_ratio", 1.0, "tcp_flows_unconnected", 0.0))).isEmpty();
    assertThat(why(Map.of("tcp_flows_unconnected", 2.0))).startsWith("2 of the TCP flows never");
  }
}
