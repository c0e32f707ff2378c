package org.backhop.lab.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import org.backhop.lab.scenario.BaselineParameter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds our list of the baselines' parameters to the simulators themselves. */
@Tag("simulator")
class BaselineParametersTest {
  private static final String SCENARIO =
      """
      duration: 40s
      nodes: {positions: [[0, 0], [200, 0], [400, 0], [600, 0]]}
      waypoints: {3: [[20s, 600, 0], [25s, 600, 500]]}
      traffic: [{from: 0, to: 3, rate: 1/s}]
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"ns3-aodv", "ns3-olsr", "ns3-dsdv", "ns3-dsr", "inet-aodv"})
  void settingEveryListedDefaultChangesNothing(String protocol) throws Exception {
    assumeTrue(
        protocol.startsWith("ns3")
            || Files.exists(Backhop.PREFIX.resolve("libexec/backhop/omnet-runner")),
        "OMNeT++ is not installed");
    String all =
        BaselineParameter.of(protocol).stream()
            .map(each -> each.name() + ": " + each.byDefault())
            .collect(joining(", "));
    assertThat(all).isNotEmpty();
    assertThat(fingerprint(protocol, all)).isEqualTo(fingerprint(protocol, ""));
  }

  @Test
  void aSweepVariesOneByItsDottedKey() throws Exception {
    Files.writeString(folder.resolve("s.yaml"), SCENARIO + "protocol: ns3-olsr");
    Path experiment =
        Files.writeString(
            folder.resolve("e.yaml"),
            "scenario: s.yaml\nvary: {parameters.HelloInterval: [1s, 2s]}");
    SmallSweep.sweep(experiment, folder.resolve("out"));
    assertThat(folder.resolve("out/runs.csv"))
        .content()
        .contains(fingerprint("ns3-olsr", "HelloInterval: 1s"), fingerprint("ns3-olsr", ""));
  }

  private String fingerprint(String protocol, String parameters) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("one.yaml"), SCENARIO + "parameters: {" + parameters + "}");
    Backhop.Output run = Backhop.command("run", file, "--protocol", protocol, "--json");
    assertThat(run.status()).as(run.err()).isZero();
    return JsonParser.parseString(run.out()).getAsJsonObject().get("fingerprint").getAsString();
  }
}
