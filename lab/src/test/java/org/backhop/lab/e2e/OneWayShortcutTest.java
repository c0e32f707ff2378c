package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** AODV and Marina and Das's mechanisms, where a one-way shortcut hides a two-way path. */
@Tag("simulator")
class OneWayShortcutTest {
  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(strings = {"shortcut-to-relay", "shortcut-to-destination"})
  void plainAodvNeverFindsTheTwoWayPath(String name) {
    Result result = Backhop.run(scenario(name), "--protocol", "aodv");
    assertThat(result.number("ceiling_two_way")).isEqualTo(1);
    assertThat(result.count("delivered")).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "shortcut-to-relay, aodv-blacklist, 4",
    "shortcut-to-relay, aodv-hello, 4",
    "shortcut-to-relay, aodv-rps, 4",
    "shortcut-to-destination, aodv-blacklist, 2",
    "shortcut-to-destination, aodv-hello, 2",
    "shortcut-to-destination, aodv-rps, 2"
  })
  void eachMechanismFindsIt(String name, String protocol, int hops) {
    Result result = Backhop.run(scenario(name), "--protocol", protocol);
    assertThat(result.number("delivery_ratio")).isGreaterThanOrEqualTo(0.95);
    assertThat(result.number("mean_hops")).isEqualTo(hops);
  }

  @Test
  void wiresharkDecodesNeighbourListsBacktracksAndAcknowledgements() throws Exception {
    Result result =
        Backhop.run(
            scenario("shortcut-to-relay"),
            "--protocol",
            "aodv-rps",
            "--set",
            "parameters.unicast=unacknowledged",
            "--pcap",
            "--out",
            out.resolve("rps"));
    assertThat(frames("rps", "aodv.ext_type == 192")).hasSize((int) result.count("brrep_sent"));
    assertThat(frames("rps", "aodv.type == 4")).hasSize((int) result.count("rrep_ack_sent"));
    assertThat(frames("rps", "_ws.malformed")).isEmpty();

    result =
        Backhop.run(
            scenario("shortcut-to-relay"),
            "--protocol",
            "aodv-hello",
            "--pcap",
            "--out",
            out.resolve("hello"));
    assertThat(frames("hello", "aodv.ext_type == 64")).hasSize((int) result.count("hello_sent"));
    assertThat(frames("hello", "_ws.malformed")).isEmpty();
  }

  private List<String> frames(String run, String filter) throws IOException, InterruptedException {
    String capture = out.resolve(run).resolve("capture.pcap").toString();
    Process tshark =
        new ProcessBuilder("tshark", "-n", "-r", capture, "-Y", filter)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    List<String> lines = tshark.inputReader().lines().toList();
    assertThat(tshark.waitFor()).as("tshark's status for %s", filter).isZero();
    return lines;
  }

  private static Path scenario(String name) {
    return Backhop.CHECKOUT.resolve("lab/src/test/resources/one-way/" + name + ".yaml");
  }
}
