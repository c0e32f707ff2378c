package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clusters that misbehave or have limits, as scripts in place of Slurm's commands. */
@Tag("simulator")
class SlurmFaultsTest {
  private static final String HELD = "echo PENDING JobHeldUser";

  @TempDir Path folder;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void makeCommands() throws IOException {
    environment.put(
        "PATH", Files.createDirectory(folder.resolve("bin")) + ":" + System.getenv("PATH"));
    command("squeue", "if [ -e queued ]; then " + HELD + "; fi");
    command("sbatch", "touch queued; echo 7");
    command("scancel", "rm -f queued");
  }

  private void command(String name, String body) throws IOException {
    Path file = folder.resolve("bin").resolve(name);
    Files.writeString(file, "#!/bin/bash\necho \"" + name + " $*\" >>calls\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  private String calls() throws IOException {
    return Files.readString(folder.resolve("calls"));
  }

  private Launched sweep(Object... options) throws IOException {
    Stream<Object> command =
        Stream.of("sweep", SmallSweep.experiment(folder), "--slurm", "--out=o");
    return new Launched(folder, environment, Stream.concat(command, Stream.of(options)).toArray());
  }

  @Test
  void aFailingSqueueCancelsNothingAndIsReported() throws Exception {
    command("squeue", "echo 'Socket timed out' >&2; exit 1");
    try (Launched sweep = sweep()) {
      assertThat(sweep.status(Launched.PATIENCE)).isEqualTo(1);
      assertThat(sweep.errors()).contains("Socket timed out", "A job that is queued goes on");
    }
    assertThat(calls()).doesNotContain("scancel", "sbatch");
  }

  @Test
  void anEarlierJobOutlastsAFailedPollTheUsersFiltersAndALogout() throws Exception {
    environment.put("SQUEUE_STATES", "RUNNING");
    command(
        "squeue", "[ -e asked ] || { touch asked; exit 1; }; [ -n \"$SQUEUE_STATES\" ] || " + HELD);
    try (Launched sweep = sweep()) {
      sweep.goOnUntil("it finds the job", () -> sweep.errors().contains("waiting for the job"));
      Launched.signal("HUP", sweep.pid());
      long polls = calls().lines().count();
      sweep.goOnUntil("it polls again", () -> calls().lines().count() > polls + 1);
      assertThat(calls()).doesNotContain("scancel", "sbatch");

      Launched.signal("INT", -sweep.pid());
      assertThat(sweep.status(Launched.PATIENCE)).isEqualTo(130);
      assertThat(sweep.errors()).contains("cancelled the Slurm job");
    }
    assertThat(calls()).containsOnlyOnce("scancel");
  }

  @Test
  void aJobIsFollowedToTheClusterThatTookIt() throws Exception {
    command("sbatch", "touch queued; echo 'Welcome'; echo '7;east'");
    command(
        "squeue", "echo CLUSTER: any; if [[ -e queued && $* == *=east ]]; then " + HELD + "; fi");
    try (Launched sweep = sweep("--sbatch=--clusters=west,east")) {
      sweep.goOnUntil(
          "it polls there", () -> sweep.errors().contains("job 7") && calls().contains("=east\n"));
    }
    try (Launched again = sweep()) {
      again.goOnUntil("it finds the job", () -> again.errors().contains("waiting for the job"));
      Launched.signal("TERM", again.pid());
      again.status(Launched.PATIENCE);
    }
    assertThat(calls()).containsOnlyOnce("sbatch").containsPattern("scancel .*--clusters=east");
  }

  @Test
  void anArrayShrinksUntilTheSiteTakesIt() throws Exception {
    command(
        "sbatch",
        """
        [[ $* == *'--array=0 '* ]] || { echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit' >&2; exit 1; }
        SLURM_ARRAY_TASK_ID=0 sh "${@: -1}" >task.log 2>&1; echo 7\
        """);
    try (Launched sweep = sweep("--array-size=3")) {
      assertThat(sweep.status(Launched.PATIENCE)).as(sweep.errors()).isZero();
      assertThat(sweep.errors()).contains("refuses an array of 3 tasks; trying 1");
    }
    assertThat(SmallSweep.stored(folder.resolve("o"))).isEqualTo(4);
  }
}
