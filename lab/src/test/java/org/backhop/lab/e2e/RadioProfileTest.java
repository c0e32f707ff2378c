package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.contract.v1.Delivery.BROADCAST;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.Transmit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The WaveLAN profile has the same reach, carrier sense and capture in every runner. */
@Tag("simulator")
class RadioProfileTest {
  private ScriptedRun agent;

  @BeforeEach
  void start(@TempDir Path folder) {
    agent = new ScriptedRun(folder);
  }

  /** Node 0 is at the origin. Nodes 1 and 2 each broadcast, the second 2 ms after the first. */
  private void overlap(double first, double second, String range) throws IOException {
    agent.run(
        "duration: 1s\nnodes: {positions: [[0, 0], [%s, 0], [%s, 0]]}\nradio: {range: %s}"
            .formatted(first, second, range),
        event -> {
          if (event.hasNodeUp() && event.getNode() > 0) {
            Transmit.Builder frame = agent.transmit(event.getNode(), BROADCAST, 0);
            frame.setDelayNs(event.getNode() * 2_000_000L);
            frame.getControlBuilder().setPort(ScriptedRun.CONTROL_PORT).setTtl(1);
            frame.getControlBuilder().setPayload(ByteString.copyFrom(new byte[1000]));
          }
        });
  }

  private List<Event> heardByNode0() {
    return agent.events(event -> event.hasReceived() && event.getNode() == 0);
  }

  /** Free space gives way to two rays at 86 m. */
  @ParameterizedTest
  @CsvSource({"40", "125", "250"})
  void aFrameIsDecodedToItsRangeAndNoFurther(double range) throws IOException {
    overlap(range + 0.01, range, range + "m");
    assertThat(heardByNode0())
        .map(event -> event.getReceived().getSenderMac())
        .containsExactly(agent.node(2).getMac());
  }

  @ParameterizedTest
  @CsvSource({"550, true", "551, false"})
  void aSignalThatIsOnlySensedDefersAStationForEifs(double apart, boolean defers)
      throws IOException {
    overlap(1000, 1000 + apart, "250m");
    long frameNs = 192_000 + (1028 + AirFrame.overheadBytes()) * 4_000L;
    long gap = agent.air().get(1).timeNs() - agent.air().get(0).timeNs() - frameNs;
    if (defers) {
      assertThat(gap).isBetween(414_000L, 414_000L + 31 * 20_000 + 2_000);
    } else {
      assertThat(gap).isNegative();
    }
  }

  /** From 200 m, a frame is 10 dB stronger than one from 355.7 m. */
  @ParameterizedTest
  @CsvSource({"200, -357, 1", "200, -355, 0", "-532, 200, 0", "-564, 200, 1"})
  void aFrameSurvivesOnlyALaterSignalThatIsTenDecibelsWeaker(double first, double second, int heard)
      throws IOException {
    overlap(first, second, "250m");
    assertThat(heardByNode0()).hasSize(heard);
  }
}
