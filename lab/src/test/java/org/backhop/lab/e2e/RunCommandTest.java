package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("simulator")
class RunCommandTest {
  private static final Path CHAIN = Backhop.example("chain.yaml");

  @Test
  void theOutputFolderHasTheRecordAndAScenarioThatRepeatsIt(@TempDir Path out) throws IOException {
    Result result = Backhop.run(CHAIN, "--set=duration=5s", "--seed=9", "--out", out, "--pcap");
    assertThat(out.toFile().list())
        .contains(
            "capture.pcap", "network.html", "network.svg", "resolved-scenario.yaml", "result.json");
    assertThat(JsonParser.parseString(Files.readString(out.resolve("result.json"))))
        .isEqualTo(result.json());
    assertThat(Backhop.run(out.resolve("resolved-scenario.yaml"))).isEqualTo(result);
  }

  @Test
  void theLogIsFilteredByNodeAndTime() {
    Backhop.Output output =
        Backhop.command(
            "run", CHAIN, "--set=duration=5s", "--log-node=0", "--log-from=3.1s", "--log-until=4s");
    assertThat(output.status()).as(output.err()).isZero();
    assertThat(output.err().lines())
        .isNotEmpty()
        .allMatch(line -> line.matches("\\D*3\\.[1-9].*node 0\\b.*"));
    assertThat(output.out()).startsWith("aodv in ns-3");
  }

  @Test
  void benchRefusesToCompareAUsersRunnerWithItself(@TempDir Path folder) throws Exception {
    Map<String, String> named =
        Map.of(
            "BACKHOP_NS3_RUNNER", Backhop.PREFIX.resolve("libexec/backhop/ns3-runner").toString());
    try (Launched bench = new Launched(folder, named, "bench", "tuned")) {
      assertThat(bench.status(Launched.PATIENCE)).isEqualTo(1);
      assertThat(bench.errors()).contains("BACKHOP_NS3_RUNNER replaces both");
    }
  }

  @Test
  void doctorTriesBothTransports() {
    Backhop.Output output = Backhop.command("doctor");
    assertThat(output.status()).as(output.out()).isZero();
    assertThat(output.out())
        .containsPattern("ok +ns-3, in-process")
        .containsPattern("ok +ns-3, gRPC");
  }
}
