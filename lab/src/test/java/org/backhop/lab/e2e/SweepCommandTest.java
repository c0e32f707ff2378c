package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.backhop.lab.run.Tool;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("simulator")
class SweepCommandTest {
  @TempDir static Path folder;
  private static Path experiment;
  private static Path plain;

  @BeforeAll
  static void sweepInOneGo() throws IOException {
    experiment = SmallSweep.experiment(folder);
    plain = folder.resolve("plain");
    SmallSweep.sweep(experiment, plain);
    assertThat(Files.readAllLines(plain.resolve("runs.csv"))).hasSize(5);
  }

  @Test
  void resumesAfterKillMinusNine() throws Exception {
    Path out = folder.resolve("killed");
    try (Launched sweep =
        new Launched(folder, Map.of(), "sweep", experiment, "--out", out, "-j1")) {
      sweep.goOnUntil("a run is stored", () -> SmallSweep.stored(out) > 0);
      Launched.signal("KILL", sweep.pid());
      sweep.assertNothingIsLeftWithin(Duration.ofSeconds(5));
    }
    long stored = SmallSweep.stored(out);
    assertThat(stored).isLessThan(4);
    assertThat(out.resolve("runs.csv")).doesNotExist();
    assertThat(SmallSweep.sweep(experiment, out)).contains("4 runs: " + stored + " stored");
    SmallSweep.assertSameTables(out, plain);
  }

  @Test
  void shardsCopiedTogetherGiveTheSameTables() {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    SmallSweep.sweep(experiment, first, "--shard", "1/2");
    SmallSweep.sweep(experiment, second, "--shard", "2/2");
    assertThat(List.of(SmallSweep.stored(first), SmallSweep.stored(second))).containsOnly(2L);
    assertThat(Backhop.command("sweep", experiment, "--out", first, "--gather").status())
        .isEqualTo(1);

    assertThat(Tool.run(List.of("cp", "-r", second + "/.", first + "")).err()).isEmpty();
    SmallSweep.sweep(experiment, first, "--gather");
    SmallSweep.assertSameTables(first, plain);
  }
}
