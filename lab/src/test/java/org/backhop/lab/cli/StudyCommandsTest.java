package org.backhop.lab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.backhop.lab.network.Diversity;
import org.backhop.lab.study.GraphMetric;
import org.backhop.lab.study.PaperStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int execute(String... args) {
    return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
  }

  private JsonArray cases(String... args) {
    assertThat(execute(args)).as(err.toString()).isZero();
    return JsonParser.parseString(out.toString()).getAsJsonObject().getAsJsonArray("cases");
  }

  private static double mean(JsonArray cases, int index, String metric) {
    JsonObject metrics = cases.get(index).getAsJsonObject().getAsJsonObject("metrics");
    return metrics.getAsJsonObject(metric).get("mean").getAsDouble();
  }

  @Test
  void aScenarioGetsTheRadiusThatItsOneWayLinkNeeds() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("ring.yaml"),
            """
            duration: 10s
            nodes: {positions: [[0, 0], [200, 0], [200, 200], [0, 200]]}
            radio: {one-way: [[0, 1], [2, 3]]}
            traffic: {from: 0, to: 1}
            """);
    assertThat(execute("topology", file.toString(), "--out", folder.toString())).isZero();
    assertThat(out.toString()).contains("Suggested BRA radius: 3", "33.3% are one-way");
    assertThat(folder.resolve("topology.html")).content().contains("<svg");
    assertThat(folder.resolve("figures/topology-radius.svg")).exists();
  }

  @Test
  void aStudyHasTheVeryNetworksOfAScenario() {
    JsonArray cases =
        cases(
            "topology", "--topologies=10", "--vary=radio.asymmetry.diversity=[0m, 280m]", "--json");
    assertThat(mean(cases, 0, "one_way_links")).isZero();
    assertThat(mean(cases, 1, "one_way_links"))
        .isEqualTo(
            GraphMetric.ONE_WAY_LINKS
                .of(PaperStudies.braNetworks(50, new Diversity(280)).survey(10))
                .mean());
  }

  @Test
  void movingNodesAreSampledOverTheRun() {
    JsonArray cases =
        cases("topology", "--topologies=2", "--snapshots=3", "--set=mobility.speed=9", "--json");
    assertThat(cases.get(0).getAsJsonObject().get("graphs").getAsInt()).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({"bra, fig2-d-two-way-share", "marina-das, fig5-costs", "loadng, fig12-13-pairs"})
  void eachPapersFiguresAreDrawn(String paper, String figure) {
    assertThat(execute("topology", "--paper", paper, "--topologies=1", "--out=" + folder)).isZero();
    assertThat(folder.resolve("figures/" + figure + ".svg")).content().contains("<polyline");
  }

  @Test
  void theModelIsGivenBesideItsTrials() {
    JsonArray cases = cases("model", "--alpha", "0", "100%", "--pb=1", "--pu=0", "--json");
    assertThat(mean(cases, 0, "discovery_simulated")).isEqualTo(1);
    assertThat(mean(cases, 1, "discovery")).isZero();
    assertThat(mean(cases, 1, "bound")).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "topology --paper=bar | did you mean 'bra'",
        "topology --topologies=0 | from 1 to",
        "topology --vary=radio.range=100,200 | expected 'KEY=[A, B, C]'",
        "topology --vary=radio.rnage=[1] | did you mean 'range'",
        "model --alpha=0,5 | has a comma",
        "model --routers=1 | from 2 to",
      })
  void badInputIsNamed(String command, String cause) {
    assertThat(execute(command.split(" ", -1))).isEqualTo(Main.BAD_INPUT);
    assertThat(err.toString()).contains(cause);
  }
}
