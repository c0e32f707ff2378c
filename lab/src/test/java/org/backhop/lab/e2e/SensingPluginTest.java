package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in that senses, all the way from the simulator to its own code. */
@Tag("simulator")
class SensingPluginTest {
  private static final String CHAIN =
      """
      duration: 5s
      protocol: surveyor-bra
      nodes: {positions: [[0, 0], [200, 0], [400, 0]]}
      traffic: [{from: 0, to: 2, start: 3s, packets: 4}]
      """;

  @Test
  void itSensesTheSameOverALinkLayerOnBothTransportsAndInAReplay(@TempDir Path folder)
      throws IOException {
    Path plugin = DirectProtocol.jar(Surveyor.class, folder);
    Path recording = folder.resolve("run.rec");
    Result run = Backhop.runYaml(CHAIN, "--plugin", plugin, "--record", recording);

    assertThat(run.count("delivered")).isEqualTo(4);
    assertThat(run.number("mean_x_m")).isEqualTo(400);
    assertThat(run.number("mean_signal_dbm"))
        .isCloseTo(24.5 + 40 * Math.log10(1.5 / 200), within(0.05));
    assertThat(run.number("mean_overheard_bytes")).isEqualTo(540);
    assertThat(Backhop.runYaml(CHAIN, "--plugin", plugin, "--transport", "grpc")).isEqualTo(run);
    assertThat(Backhop.command("replay", recording, "--plugin", plugin).out())
        .containsPattern("all [1-9]\\d+ actions are the same, up to 5s\\s*$");
  }
}
