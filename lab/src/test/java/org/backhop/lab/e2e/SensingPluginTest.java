package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.backhop.contract.run.RunPlan;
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

  /** At one watt in every state, a battery counts the seconds. Node 0 is empty after two. */
  @Test
  void itReadsTheScenariosBatteryAndAStandardsSignal(@TempDir Path folder) throws IOException {
    Path plugin = DirectProtocol.jar(Surveyor.class, folder);
    String pair =
        """
        duration: 4s
        protocol: surveyor
        parameters: {battery: true}
        nodes: {positions: [[0, 0], [100, 0]]}
        radio: {standard: 802.11g}
        traffic: [{from: 0, to: 1, start: 1.5s, rate: 1/s}]
        """;
    String batteries = "energy: {initial: [2J, 10J], transmit: 1W, receive: 1W, idle: 1W}";
    Result run = Backhop.runYaml(pair + batteries, "--plugin", plugin);

    assertThat(run.count("delivered")).isOne();
    assertThat(run.number("mean_left_j"))
        .isCloseTo(10 - 1.5 - run.number("mean_delay_s"), within(1e-4));
    RunPlan plan = Runner.scenario(pair).plan();
    double atOneMetreDb =
        20 * Math.log10(4 * Math.PI * plan.getRadio().getFrequencyHz() / 299_792_458);
    double lossDb = atOneMetreDb + 10 * plan.getRadio().getLossExponent() * Math.log10(100);
    assertThat(run.number("mean_signal_dbm"))
        .isCloseTo(plan.getNodes(0).getTransmitDbm() - lossDb, within(0.05));

    Path without = Files.writeString(folder.resolve("without.yaml"), pair);
    Backhop.Output refusal = Backhop.command("run", without, "--plugin", plugin);
    assertThat(refusal.status()).isEqualTo(2);
    assertThat(refusal.err()).contains("node 1 has no battery: give the scenario the key energy");
  }
}
