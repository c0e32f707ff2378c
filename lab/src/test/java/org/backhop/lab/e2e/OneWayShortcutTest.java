package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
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

  @ParameterizedTest
  @CsvSource({"aodv-rps, 192, brrep_sent", "aodv-hello, 64, hello_sent"})
  void wiresharkDecodesOurExtensions(String protocol, int type, String counter) throws Exception {
    InSimulator.assumeCaptures();
    Result result =
        Backhop.run(scenario("shortcut-to-relay"), "--protocol", protocol, "--pcap", "--out", out);
    Path capture = out.resolve("capture.pcap");
    assertThat(Tshark.fields(capture, "aodv.ext_type == " + type, "frame.number"))
        .hasSize((int) result.count(counter));
    assertThat(Tshark.fields(capture, "_ws.malformed", "frame.number")).isEmpty();
  }

  private static Path scenario(String name) {
    return Backhop.CHECKOUT.resolve("lab/src/test/resources/one-way/" + name + ".yaml");
  }
}
