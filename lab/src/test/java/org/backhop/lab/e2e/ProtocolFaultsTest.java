package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A protocol's fault ends a real simulation with all that is needed to find it. */
@Tag("simulator")
class ProtocolFaultsTest {
  private static final Map<String, String> SHORT_OF_TIME = Map.of("BACKHOP_HANG_TIMEOUT", "1s");
  private static final Map<String, String> SHORT_OF_HEAP = Map.of("BACKHOP_JAVA_OPTS", "-Xmx64m");

  @TempDir Path folder;

  static Stream<Arguments> faults() {
    return Stream.of("inprocess", "grpc")
        .flatMap(
            by ->
                Stream.of(
                    arguments(by, DirectProtocol.Throwing.class, Map.of(), "deliberately broken"),
                    arguments(by, DirectProtocol.Looping.class, SHORT_OF_TIME, "has not returned"),
                    arguments(by, DirectProtocol.Stalling.class, Map.of(), "let time advance"),
                    arguments(by, DirectProtocol.Hoarding.class, SHORT_OF_HEAP, "heap"),
                    arguments(
                        by, DirectProtocol.DeliveringTwice.class, Map.of(), "had been delivered")));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesProtocolNodeTimeAndSeed(
      String transport, Class<?> build, Map<String, String> environment, String cause)
      throws Exception {
    try (Launched run =
        new Launched(
            folder,
            environment,
            "run",
            Backhop.example("chain.yaml"),
            "--protocol=direct",
            "--seed=42",
            "--set=traffic=[{from: 0, to: 1, start: 2.5s}]",
            "--plugin=" + DirectProtocol.jar(build, folder),
            "--transport=" + transport,
            "--out=out")) {
      assertThat(run.status(Launched.PATIENCE)).as(run.errors()).isEqualTo(1);
      assertThat(run.errors())
          .containsPattern("protocol direct on node 1 .* at 2\\.5\\d*s with seed 42")
          .contains(cause, "\tat ");
      assertThat(run.output()).isEmpty();
      assertThat(folder.resolve("out")).isEmptyDirectory();
      run.assertNothingIsLeftWithin(Duration.ofSeconds(5));
    }
  }
}
