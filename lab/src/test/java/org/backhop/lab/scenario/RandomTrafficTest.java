package org.backhop.lab.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.backhop.api.Time.millis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.backhop.contract.run.FlowPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RandomTrafficTest {
  private static final String PAIR = "{duration: 20000s, nodes: {positions: [[0, 0], [1, 0]]}}";

  private static List<FlowPlan> flows(String entry) {
    return Plans.scenario(PAIR, "traffic={from: 0, to: 1, " + entry + "}").plan().getFlowsList();
  }

  private static List<Long> times(String entry) {
    return flows(entry).get(0).getUdp().getTimesNsList();
  }

  private static double[] gaps(String entry) {
    List<Long> times = times(entry);
    return IntStream.range(1, times.size())
        .mapToDouble(i -> (times.get(i) - times.get(i - 1)) / 1e9)
        .toArray();
  }

  private static double shareAbove(double[] values, double limit) {
    return Arrays.stream(values).map(value -> value > limit ? 1 : 0).average().orElseThrow();
  }

  @Test
  void poissonGapsAreExponential() {
    double[] gaps = gaps("type: poisson, rate: 2/s");
    assertThat((double) gaps.length).isCloseTo(40_000, within(800.0));
    for (double limit : new double[] {0.05, 0.5, 1.5}) {
      assertThat(shareAbove(gaps, limit)).isCloseTo(Math.exp(-2 * limit), within(0.01));
    }
  }

  @Test
  void theWaitForAPacketStandsStillInASilence() {
    String constant = "type: on-off, distribution: constant, start: 1s, stop: 8s, off-time: 2s, ";
    assertThat(times(constant + "interval: 0.4s, on-time: 1s"))
        .isEqualTo(
            IntStream.of(1000, 1400, 1800, 4200, 4600, 7000, 7400, 7800)
                .mapToObj(ms -> millis(ms))
                .toList());
    assertThat(times(constant + "interval: 0.1s, on-time: 0.3s")).hasSize(3 * 3 + 1);
  }

  @ParameterizedTest
  @CsvSource({"exponential, 0.368, 0.0498", "'pareto, shape: 2.5', 0.279, 0.0179"})
  void silencesHaveTheirDistributionAndTheRateItsMean(
      String distribution, double aboveMean, double aboveThrice) {
    double[] gaps =
        gaps(
            "type: on-off, rate: 50/s, on-time: 0.5s, off-time: 2s, distribution: " + distribution);
    assertThat((double) gaps.length).isCloseTo(20_000 * 50 * 0.2, withinPercentage(6));
    double[] silences =
        Arrays.stream(gaps).map(gap -> gap - 0.02).filter(gap -> gap > 1e-6).toArray();
    assertThat(shareAbove(silences, 2)).isCloseTo(aboveMean, within(0.025));
    assertThat(shareAbove(silences, 6)).isCloseTo(aboveThrice, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"poisson", "on-off"})
  void flowsAreIndependentKeepToTheirSpanAndALongerOneContinuesAShorter(String type) {
    List<FlowPlan> two = flows("flows: 2, start: 10s, stop: 60s, type: " + type);
    List<Long> first = two.get(0).getUdp().getTimesNsList();
    assertThat(first).isSorted().allMatch(time -> time >= millis(10_000) && time < millis(60_000));
    assertThat(first).isNotEqualTo(two.get(1).getUdp().getTimesNsList());
    assertThat(times("start: 10s, packets: 1000, type: " + type))
        .hasSize(1000)
        .startsWith(first.toArray(Long[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: poisson, jitter: true                  | unknown key 'jitter'
          type: poisson, rate: 1e300                   | limit of 5000000 packets
          type: on-off, on-time: 0s                    | on-time: must be from 0.001
          type: on-off, shape: 2                       | is only for distribution: pareto
          type: on-off, distribution: pareto, shape: 1 | more than 1
          type: on-off, on-time: 1ms, off-time: 0s     | limit of 5000000 bursts
          """)
  void mistakesAreNamed(String entry, String cause) {
    Plans.assertRefused(PAIR, "traffic={from: 0, to: 1, " + entry + "}", cause);
  }
}
