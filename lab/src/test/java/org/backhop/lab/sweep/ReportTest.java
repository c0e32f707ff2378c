package org.backhop.lab.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;
import org.backhop.contract.run.Period;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.v1.Metric;
import org.backhop.lab.run.MockRunner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String VARY =
      "vary: {protocol: [aodv, abp, loadng], radio.range: [150, 250]}\n";

  @TempDir Path folder;
  private MockSweeps sweeps;

  @BeforeEach
  void aPluginCounts() throws IOException {
    sweeps = new MockSweeps(folder);
    RunOutcome.Builder outcome = MockRunner.outcome(3);
    outcome
        .getAgentBuilder()
        .addMetrics(Metric.newBuilder().setName("gossip_relayed").setCount(7))
        .addMetrics(Metric.newBuilder().setName("delay").setCount(9))
        .addMetrics(
            Metric.newBuilder().setName("signal_dbm").setObserved(true).setCount(2).setSum(-150));
    sweeps.runner.answer(outcome.build());
  }

  private Path figure(String name) {
    return sweeps.out.resolve("figures").resolve(name);
  }

  @Test
  void anyKeyIsPlottedAndTabulatedUntilTheExperimentDropsIt() throws IOException {
    String plot =
        """
        plot: [gossip-relayed, mean_signal_dbm, delay, fates.no_route, delivery_ratio]
        labels: {gossip_relayed: Relays, radio.range: Reach}
        """;
    Report.Written written = Report.write(sweeps.run(VARY + plot), sweeps.out);

    assertThat(written.notes()).isEmpty();
    assertThat(written.overview()).contains("Relays", "Mean signal (dBm)", "-75.0");
    assertThat(figure("gossip_relayed.csv")).content().contains("Reach (m),Relays,", "abp,250,7,");
    assertThat(figure("gossip_relayed-difference.pdf")).isNotEmptyFile();
    assertThat(figure("fates_no_route.csv")).content().contains("(%)", "abp,250,25,");
    assertThat(figure("delay_.csv")).content().contains("abp,250,9,");
    assertThat(figure("delay.csv")).content().contains("Mean delay (ms)");
    assertThat(figure("throughput.pdf")).isNotEmptyFile();
    assertThat(sweeps.out.resolve("table.tex")).content().contains("Relays", "$-$75.0");
    assertThat(sweeps.out.resolve("report.html")).content().doesNotContain("Both");

    sweeps.runner.calls();
    Report.write(sweeps.run(VARY), sweeps.out);
    assertThat(sweeps.runner.calls()).isEmpty();
    assertThat(figure("").toFile().list()).noneMatch(name -> name.startsWith("gossip"));
  }

  @Test
  void aKeyThatNoRunHasIsNamed() throws IOException {
    Results results = sweeps.run("plot: gossip_relayd\nlabels: {delivery_rate: X}");
    assertThat(Report.write(results, sweeps.out).notes())
        .satisfiesExactly(
            plot -> assertThat(plot).startsWith("plot:").contains("did you mean 'gossip_relayed'"),
            label -> assertThat(label).startsWith("labels:").contains("'delivery_ratio'"));
  }

  @Test
  void aMalformedListIsRefusedBeforeAnyRun() {
    for (String text : new String[] {"plot: {a: b}", "labels: [a]", "labels: {a: ''}"}) {
      assertThatThrownBy(() -> sweeps.experiment(text))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(text.substring(0, 4));
    }
  }

  @Test
  void theSeriesOverTimeIsAMeanOverSeedsAtTheMiddleOfEachPeriod() throws IOException {
    String text = "plot: over_time\nvary: {radio.range: [150, 200, 250]}\nseeds: ";
    for (int seeds = 1; seeds <= 2; seeds++) {
      Period.Builder period =
          Period.newBuilder().setGenerated(4).setDelivered(seeds).setArrivedBytes(1000L * seeds);
      sweeps.runner.answer(
          MockRunner.outcome(3)
              .addOverTime(Period.newBuilder().setUntilNs(Time.millis(1000)))
              .addOverTime(period.setFromNs(Time.millis(1000)).setUntilNs(Time.millis(2000)))
              .build());
      assertThat(Report.write(sweeps.run(text + seeds), sweeps.out).notes()).isEmpty();
    }
    assertThat(figure("delivery-over-time.csv"))
        .content()
        .startsWith("series,Simulated time (s),Delivered (%)")
        .contains("Radio range = 150 m,0.5,,,,0,", "Radio range = 250 m,1.5,37.5,");
    assertThat(figure("throughput-over-time.csv"))
        .content()
        .contains("200 m,0.5,0,", "200 m,1.5,12,");
  }

  @Test
  void runsWithNoSeriesOverTimeAreSaidToLackIt() throws IOException {
    assertThat(Report.write(sweeps.run("plot: over_time"), sweeps.out).notes())
        .singleElement()
        .asString()
        .contains("kept no over_time");
  }
}
