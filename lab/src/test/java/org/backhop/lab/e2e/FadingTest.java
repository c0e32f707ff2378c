package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A frame arrives if its power, a gamma variable of shape m, meets the threshold. */
@Tag("simulator")
class FadingTest {
  private static final int FRAMES = 2000;
  private static final int[] METRES = {125, 200, 250, 300};

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fading: {model: rayleigh}               | 1   | 4
          fading: {m: 0.5}, loss: {exponent: 2.5} | 0.5 | 2.5
          fading: {m: 2.5}                        | 2.5 | 4
          """)
  void aLinkDeliversWhatTheFormulaSays(
      String radio, double m, double exponent, @TempDir Path folder) throws IOException {
    check(radio, m, exponent, folder);
  }

  /** Node 0 sends single frames to each of the others in turn. */
  static void check(String radio, double m, double exponent, Path folder) throws IOException {
    StringBuilder places = new StringBuilder("[0, 0]");
    StringBuilder flows = new StringBuilder();
    for (int i = 0; i < METRES.length; i++) {
      places.append(", [%d, 0]".formatted(METRES[i]));
      flows.append(
          "  - {from: 0, to: %d, start: %dms, interval: 20ms, size: 64B, packets: %d}\n"
              .formatted(i + 1, 5 * i, FRAMES));
    }
    Result result =
        Backhop.runYaml(
            """
            duration: 41s
            protocol: direct
            parameters: {unicast: unacknowledged}
            nodes: {positions: [%s]}
            radio: {%s}
            traffic:
            %s"""
                .formatted(places, radio, flows),
            "--plugin",
            DirectProtocol.jar(DirectProtocol.class, folder));
    for (int i = 0; i < METRES.length; i++) {
      double expected =
          GammaDistribution.of(m, 1 / m).survivalProbability(Math.pow(METRES[i] / 250.0, exponent));
      double standardError = Math.sqrt(expected * (1 - expected) / FRAMES);
      assertThat(result.flow(i).number("delivery_ratio"))
          .as("at %d m", METRES[i])
          .isCloseTo(expected, within(3.5 * standardError));
    }
  }
}
