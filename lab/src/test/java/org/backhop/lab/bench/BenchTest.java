package org.backhop.lab.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.bench.Workload.Way;
import org.backhop.lab.e2e.Backhop;
import org.backhop.lab.run.RunFailedException;
import org.junit.jupiter.api.Test;

class BenchTest {
  private static Map<Row, List<BenchLine>> run(Bench.Timer timer, Row... rows) throws Exception {
    return new Bench(List.of(rows), 60).run(3, timer, (share, next) -> {});
  }

  private static Sample sample(double seconds, String fingerprint) {
    RunOutcome.Builder outcome = RunOutcome.newBuilder().setFingerprint(fingerprint);
    outcome.setFrames(10).setRunWallNs(100).addFlowsBuilder().setGenerated(1).setDelivered(1);
    return new Sample(seconds, seconds, outcome.build());
  }

  @Test
  void theTwoSidesAlternateAndAnOutlierDoesNotCount() throws Exception {
    Iterator<Double> seconds = List.of(6.0, 4.0, 60.0, 4.0, 5.0, 0.1).iterator();
    BenchLine figure = run(w -> sample(seconds.next(), "a"), Row.ENGINE).get(Row.ENGINE).get(0);
    assertThat(figure.value()).isEqualTo(1.5);
    assertThat(figure.verdict()).isEqualTo("missed");
    assertThat(figure.detail()).isEqualTo("6 s against 4 s");
  }

  @Test
  void aTargetIsMetFromTheRightSide() throws Exception {
    var figures =
        run(w -> sample(w.way() == Way.IN_PROCESS ? 1 : 2, "a"), Row.ENGINE, Row.GRPC, Row.NS2);
    assertThat(figures.get(Row.ENGINE).get(0).met()).isTrue();
    assertThat(figures.get(Row.GRPC).get(0).met()).isFalse();
    assertThat(figures.get(Row.NS2))
        .map(BenchLine::verdict)
        .containsExactly("missed", "met", "missed", "met");
  }

  @Test
  void rowsShareTheirRunsAndEveryWorkloadIsAScenario() throws Exception {
    List<Workload> timed = new ArrayList<>();
    var figures =
        run(
            workload -> {
              timed.add(workload);
              return sample(1, "a");
            },
            Row.values());
    assertThat(figures).containsOnlyKeys(Row.values());
    List<Workload> round = timed.subList(0, timed.size() / 3);
    assertThat(round).doesNotHaveDuplicates();
    for (Workload workload : round) {
      assertThat(workload.scenario().plan().getDurationNs())
          .isEqualTo(workload.seconds() * 1_000_000_000L);
    }
  }

  @Test
  void aSpeedUpThatChangesTheFingerprintFailsTheBench() {
    assertThatThrownBy(() -> run(w -> sample(1, w.way().name()), Row.ENGINE))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("fingerprints");
  }

  @Test
  void badUsageIsNamed() {
    assertThat(Backhop.command("bench", "engin").err()).contains("engine");
    assertThat(Backhop.command("bench", "--repeats", 2).status()).isEqualTo(2);
    assertThat(Backhop.command("bench", "--duration", "1s").status()).isEqualTo(2);
  }
}
