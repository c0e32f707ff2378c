package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

@Tag("simulator")
@EnabledIfEnvironmentVariable(
    named = "BACKHOP_TEST_SLURM",
    matches = "1",
    disabledReason = "starts a Slurm cluster, as root; ask for it with BACKHOP_TEST_SLURM=1")
class SlurmTest {
  private static LoopbackSlurm cluster;
  private static Path experiment;

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path folder;

  @BeforeAll
  static void startCluster() throws Exception {
    cluster = new LoopbackSlurm(folder);
    cluster.start();
    experiment = SmallSweep.experiment(folder);
  }

  @AfterAll
  static void stopCluster() throws InterruptedException {
    cluster.stop();
  }

  private static Launched submit(Path out, Object... options) throws Exception {
    Stream<Object> command = Stream.of("sweep", experiment, "--slurm", "--out", out);
    return new Launched(
        folder, cluster.environment(), Stream.concat(command, Stream.of(options)).toArray());
  }

  @Test
  void doesWhatIsMissingAndGivesTheSameTablesAsALocalSweep() throws Exception {
    Path out = folder.resolve("it's 100%j $(text)");
    SmallSweep.sweep(experiment, out, "--shard", "1/4");
    try (Launched sweep = submit(out)) {
      assertThat(sweep.status(Launched.PATIENCE)).as(sweep.errors()).isZero();
      assertThat(sweep.errors()).contains("submitted 3 runs");
    }
    try (Stream<Path> logs = Files.list(out.resolve("slurm"))) {
      assertThat(logs.filter(file -> file.toString().endsWith(".log"))).hasSize(3);
    }
    SmallSweep.sweep(experiment, folder.resolve("local"));
    SmallSweep.assertSameTables(out, folder.resolve("local"));
  }

  @Test
  void aUsersOwnProgramGivesTheRunsOfALocalSweep() throws Exception {
    Path own = Files.createDirectory(folder.resolve("own"));
    Path program = OwnProgramTest.experimentIn(own);
    Object[] command = {"sweep", program, "--slurm", "--out", own.resolve("cluster")};
    try (Launched sweep = new Launched(folder, cluster.environment(), command)) {
      assertThat(sweep.status(Launched.PATIENCE)).as(sweep.errors()).isZero();
      assertThat(sweep.errors()).contains("submitted 4 runs");
    }
    SmallSweep.sweep(program, own.resolve("local"));
    assertThat(own.resolve("cluster/runs.csv"))
        .hasSameTextualContentAs(own.resolve("local/runs.csv"));
  }

  @Test
  void reproduceJudgesWhatItsJobsHaveRun() throws Exception {
    Path paper = ReproduceCommandTest.writePaper(folder);
    Path out = folder.resolve("reproduced");
    Object[] command = {"reproduce", paper, "--quick", "--seed-factor=2", "--slurm", "--out", out};
    try (Launched reproduce = new Launched(folder, cluster.environment(), command)) {
      assertThat(reproduce.status(Launched.PATIENCE)).as(reproduce.errors()).isZero();
      assertThat(reproduce.errors()).contains("submitted 4 runs");
    }
    assertThat(out.resolve("claims.html")).content().contains("1 reproduced", "4 seeds for 9");
  }

  @Test
  void aJobOutlivesKillMinusNineAndIsNotSubmittedTwice() throws Exception {
    Path out = folder.resolve("killed");
    try (Launched sweep = submit(out, "--sbatch=--hold")) {
      sweep.goOnUntil("it has submitted", () -> sweep.errors().contains("submitted"));
      Launched.signal("KILL", sweep.pid());
    }
    try (Launched again = submit(out)) {
      again.goOnUntil("it finds the job", () -> again.errors().contains("waiting for the job"));
      cluster.ask("scontrol", "release", cluster.ask("squeue", "--noheader", "--format=%F"));
      assertThat(again.status(Launched.PATIENCE)).as(again.errors()).isZero();
      assertThat(again.errors()).doesNotContain("submitted 4");
    }
    assertThat(SmallSweep.stored(out)).isEqualTo(4);
  }

  @Test
  void ctrlCCancelsTheJob() throws Exception {
    try (Launched sweep = submit(folder.resolve("interrupted"), "--sbatch=--hold")) {
      sweep.goOnUntil("it has submitted", () -> sweep.errors().contains("submitted"));
      assertThat(cluster.ask("squeue", "--noheader")).isNotEmpty();
      Launched.signal("INT", -sweep.pid());
      assertThat(sweep.status(Launched.PATIENCE)).isEqualTo(130);
    }
    assertThat(cluster.ask("squeue", "--noheader")).isEmpty();
  }

  @Test
  void sbatchsRefusalIsPassedOn() throws Exception {
    try (Launched sweep = submit(folder.resolve("refused"), "--sbatch=--partition=none")) {
      assertThat(sweep.status(Launched.PATIENCE)).isEqualTo(1);
      assertThat(sweep.errors()).containsIgnoringCase("invalid partition");
    }
  }
}
