package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a run is cut short, nothing outlives it, and it never looks like a success. */
@Tag("simulator")
class ProcessesTest {
  private static final Duration PROMISED = Duration.ofSeconds(5);

  @TempDir Path folder;

  /** A run of many minutes, once its session is well under way. */
  private Launched longRun(String transport) throws Exception {
    Path recording = folder.resolve("recording");
    Launched run =
        new Launched(
            folder,
            Map.of(),
            "run",
            Backhop.example("chain.yaml"),
            "--set=duration=10h",
            "--set=traffic.0.stop=",
            "--transport=" + transport,
            "--agent-timeout=3s",
            "--record=" + recording,
            "--out=out",
            "--pcap");
    run.goOnUntil("it runs", () -> Files.exists(recording) && Files.size(recording) > 10_000);
    return run;
  }

  private void assertEndsCleanly(Launched run, int status, String cause) throws Exception {
    run.assertNothingIsLeftWithin(PROMISED);
    assertThat(run.status(PROMISED)).as(run.errors()).isEqualTo(status);
    assertThat(run.errors()).contains(cause);
    Launched.await(
        "out is empty", PROMISED, () -> folder.resolve("out").toFile().list().length == 0);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          inprocess, group,     INT,  130, ''
          grpc,      group,     INT,  130, ''
          inprocess, group,     KILL, 137, ''
          inprocess, command,   KILL, 137, ''
          grpc,      command,   KILL, 137, ''
          inprocess, simulator, KILL, 1,   it was killed (SIGKILL)
          grpc,      simulator, KILL, 1,   it was killed (SIGKILL)
          grpc,      agent,     KILL, 1,   agent
          """)
  void afterASignal(String transport, String victim, String signal, int status, String cause)
      throws Exception {
    try (Launched run = longRun(transport)) {
      Launched.signal(
          signal,
          switch (victim) {
            case "group" -> -run.pid();
            case "command" -> run.pid();
            case "simulator" -> run.pidOf("ns3-runner");
            default -> run.pidOf("agent --listen");
          });
      assertEndsCleanly(run, status, cause);
    }
  }

  @Test
  void aFrozenAgentIsTimedOutAndEnded() throws Exception {
    try (Launched run = longRun("grpc")) {
      Launched.signal("STOP", run.pidOf("agent --listen"));
      run.status(PROMISED.plusSeconds(3));
      assertEndsCleanly(run, 1, "3 s");
    }
  }

  @Test
  void anAbsentAgentIsNamed() {
    String address = "unix:" + folder.resolve("none");
    Backhop.Output output =
        Backhop.command("run", Backhop.example("chain.yaml"), "--agent", address);
    assertThat(output.status()).isEqualTo(1);
    assertThat(output.err()).contains(address);
    assertThat(output.out()).isEmpty();
  }
}
