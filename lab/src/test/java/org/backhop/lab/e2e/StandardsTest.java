package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The radios of {@code radio.standard}, which only ns-3 has. */
@Tag("simulator")
class StandardsTest {
  @TempDir private Path folder;

  /**
   * Node 0 sends one frame each to node 1 at the unicast's range, to node 2 just beyond it, and to
   * node 3, which is near and answers each of seven tries in vain. Where an RTS at a slower rate
   * reaches node 2, the data has four tries.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          802.11a, rate: 54Mb/s                        | 250    | acknowledged   | 0 | 30
          802.11b                                      | 250    | best-effort    | 1 | 23
          802.11g, rate: 54Mb/s, broadcast-rate: 1Mb/s | 62.797 | unacknowledged | 1 | 3
          802.11p, rate: 3Mb/s                         | 250    | acknowledged   | 0 | 25
          """)
  void eachWayToUnicastReachesItsRangeAndNoFurther(
      String standard, double range, String unicast, int overOneWayLink, int frames)
      throws IOException {
    Result result =
        Backhop.runYaml(
            """
            duration: 4s
            protocol: direct
            parameters: {unicast: %s}
            nodes: {positions: [[0, 0], [%s, 0], [%s, 0], [0, 20]]}
            radio: {standard: %s, one-way: [[0, 3]]}
            traffic:
              - {from: 0, to: 1, start: 1s, packets: 1, size: 2200B}
              - {from: 0, to: 2, start: 2s, packets: 1, size: 1B}
              - {from: 0, to: 3, start: 3s, packets: 1}
            """
                .formatted(unicast, range, -range - 0.01, standard),
            "--plugin",
            DirectProtocol.jar(DirectProtocol.class, folder));
    assertThat(result.flow(0).count("delivered")).isEqualTo(1);
    assertThat(result.flow(1).count("delivered")).isZero();
    assertThat(result.flow(2).count("delivered")).isEqualTo(overOneWayLink);
    assertThat(result.count("frames")).isEqualTo(frames);
  }

  @Test
  void theLinksAreThoseOfTheGraphUnderShadowingAndNoise() throws IOException {
    RadioLinksTest.check(
        1000,
        "standard: 802.11g, shadowing: {sigma: 6dB, correlation: 0}, asymmetry: {model: noise, sources: 3}",
        folder);
  }

  @Test
  void fadingFollowsItsFormulaHereToo() throws IOException {
    FadingTest.check(
        "standard: 802.11g, rate: 24Mb/s, fading: {model: nakagami, m: 3}", 3, 3, folder);
  }
}
