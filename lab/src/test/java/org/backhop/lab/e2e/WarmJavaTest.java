package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A sweep's JVM serves many runs, and none of them can tell. */
@Tag("simulator")
class WarmJavaTest {
  @TempDir Path folder;

  private Path oneHop(String protocols, int seeds) throws IOException {
    return Files.writeString(
        folder.resolve("experiment.yaml"),
        """
        scenario: '%s'
        set: {duration: 3s, traffic: [{from: 0, to: 1, start: 1s, packets: 4}]}
        vary: {protocol: [%s]}
        seeds: %d
        """
            .formatted(Backhop.example("chain.yaml"), protocols, seeds));
  }

  @Test
  void theTablesAreThoseOfANewJavaForEachRun() throws IOException {
    Path experiment = SmallSweep.experiment(folder);
    SmallSweep.sweep(experiment, folder.resolve("warm"), "--jobs=1");
    SmallSweep.sweep(experiment, folder.resolve("cold"), "--transport=inprocess");
    SmallSweep.assertSameTables(folder.resolve("warm"), folder.resolve("cold"));
  }

  @Test
  void oneProcessServesThreeRunsAndAPluginsStaticFieldsStartAfresh() throws IOException {
    Path plugin = DirectProtocol.jar(DirectProtocol.Remembering.class, folder);
    String said =
        SmallSweep.sweep(
            oneHop("direct", 3), folder.resolve("out"), "--jobs=1", "--plugin", plugin);
    List<String> processes =
        Pattern.compile("seed \\d: the first, in process (\\d+)")
            .matcher(said)
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(processes).hasSize(3).containsOnly(processes.get(0));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(DirectProtocol.Throwing.class, "deliberately broken"),
        arguments(DirectProtocol.Looping.class, "has not returned"),
        arguments(DirectProtocol.Hoarding.class, "heap"),
        arguments(DirectProtocol.Exiting.class, "exited with status 7"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultCostsOnlyItsRun(Class<?> build, String cause) throws Exception {
    try (Launched sweep =
        new Launched(
            folder,
            Map.of("BACKHOP_HANG_TIMEOUT", "2s", "BACKHOP_JAVA_OPTS", "-Xmx96m"),
            "sweep",
            oneHop("aodv, direct, abp", 1),
            "--plugin=" + DirectProtocol.jar(build, folder),
            "--jobs=1",
            "--out=out")) {
      assertThat(sweep.status(Launched.PATIENCE)).as(sweep.errors()).isEqualTo(1);
      assertThat(sweep.errors()).contains("no result for protocol=direct", cause);
      assertThat(SmallSweep.stored(folder.resolve("out"))).isEqualTo(2);
      sweep.assertNothingIsLeftWithin(Duration.ofSeconds(5));
    }
  }
}
