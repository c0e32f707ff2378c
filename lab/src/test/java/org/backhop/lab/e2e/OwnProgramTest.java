package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.backhop.lab.run.Tool;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real ns-3 program of examples/ci/own-program. */
@Tag("simulator")
class OwnProgramTest {
  @TempDir static Path folder;
  private static Path experiment;
  private static Path out;

  /** Builds the program, and writes an experiment of four runs of it. */
  static Path experimentIn(Path folder) throws IOException {
    Path cmake = Backhop.PREFIX.resolve("cmake");
    Tool.Output built = Tool.run(List.of("cmake", "--build", cmake + "", "--target", "field"));
    assertThat(built.succeeded()).as(built.out()).isTrue();
    String example =
        Files.readString(Backhop.example("ci/own-program/experiment.yaml"))
            .replace(": ./field", ": env '" + cmake.resolve("ns3-bridge/monitor/field") + "'");
    return Files.writeString(
        folder.resolve("experiment.yaml"),
        example.replace("[15, 25]", "[10]").replace("seeds: 5", "seeds: [2]"));
  }

  @BeforeAll
  static void buildAndSweep() throws IOException {
    experiment = experimentIn(folder);
    out = folder.resolve("out");
    assertThat(SmallSweep.sweep(experiment, out)).doesNotContain("move differently");
  }

  @Test
  void theRecordsAgreeWithWhatTheProgramPrints() throws IOException {
    List<Path> runs;
    try (Stream<Path> files = Files.walk(out.resolve("runs"))) {
      runs = files.filter(file -> file.toString().endsWith(".json")).toList();
    }
    assertThat(runs).hasSize(4);
    for (Path file : runs) {
      JsonObject stored = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      Result record = new Result(stored.getAsJsonObject("result"));
      assertThat(record.number("generated")).isEqualTo(295);
      assertThat(record.number("control_packets")).isPositive();
      assertThat(record.number("median_delay_s"))
          .isPositive()
          .isLessThan(record.number("p95_delay_s"));
      assertThat(record.number("jitter_s")).isPositive();
      assertThat(
              record.json().getAsJsonArray("over_time").asList().stream()
                  .mapToLong(period -> new Result(period.getAsJsonObject()).count("generated"))
                  .sum())
          .isEqualTo(295);

      String printed =
          "sent %d, received %d\n"
              .formatted(
                  (long) (record.number("generated") - record.number("refused")),
                  (long) (record.number("delivered") + record.number("duplicates")));
      assertThat(Path.of(file.toString().replace(".json", "/stdout.txt"))).hasContent(printed);
      assertThat(Tool.run(List.of("sh", "-c", stored.get("command").getAsString())).out())
          .as("repeated, with no monitor")
          .isEqualTo(printed);
    }
    assertThat(out.resolve("summary.csv")).content().contains("aodv,10,route_discoveries,1,");
  }

  @Test
  void aRunRepeatsOnEitherTransport() {
    Path baseline = folder.resolve("baseline.json");
    Backhop.command("check", experiment, "--baseline", baseline, "--update", "--out", out);
    Backhop.Output again =
        Backhop.command("check", experiment, "--baseline", baseline, "--transport", "grpc");
    assertThat(again.out()).startsWith("passed: 4 of 4");
  }

  @Test
  void theProgramEndsWithASweepThatIsKilled() throws Exception {
    Files.writeString(folder.resolve("long.yaml"), "program: sh -c 'touch begun; sleep 600; true'");
    try (Launched sweep = new Launched(folder, Map.of(), "sweep", "long.yaml", "--out", "long")) {
      sweep.goOnUntil("it has begun", () -> Files.exists(folder.resolve("begun")));
      Launched.signal("KILL", sweep.pid());
      sweep.assertNothingIsLeftWithin(Duration.ofSeconds(5));
    }
  }
}
