package org.backhop.lab.e2e;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code run --out} tells of each packet, against the record and the scenario's geometry. */
@Tag("simulator")
class SeeARunTest {
  /** The relay leaves at 5 s, and the link from 0 to 2 is one-way. */
  static final String RELAY_LEAVES =
      """
      duration: 8s
      nodes: {positions: [[0, 0], [200, 0], [400, 0]]}
      radio: {range: [420m, 250m, 250m]}
      waypoints: {1: [[5s, 200, 0], [5s, 200, 300]]}
      traffic: [{from: 2, to: 0, rate: 10/s, start: 1.05s}]
      """;

  private static final String BUSY =
      """
      duration: 9s
      warm-up: 3s
      nodes: {count: 12, area: [900m, 400m]}
      mobility: {model: random-waypoint, speed: 40m/s}
      radio: {asymmetry: {model: two-power, low-fraction: 0.3, short-range: 170m}}
      traffic:
        - {flows: 4, rate: 10/s, start: [1s, 2s]}
        - {type: tcp, from: 0, to: 1, start: 2.5s, stop: 4s}
      """;

  private static String show(Path folder, Object... options) {
    Backhop.Output output =
        Backhop.command(Stream.concat(Stream.of("show", folder), Stream.of(options)).toArray());
    assertThat(output.status()).as(output.err()).isZero();
    return output.out();
  }

  private static void assertPacketsMakeTheRecord(Path folder, Result record) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("packets.csv"));
    assertThat(lines.get(0))
        .isEqualTo("flow,packet,from,to,generated_s,ended_s,delay_s,fate,ended_at,hops,path");
    List<String[]> rows = lines.stream().skip(1).map(line -> line.split(",", -1)).toList();
    assertThat(rows).hasSize((int) record.count("generated"));
    rows.stream()
        .collect(groupingBy(row -> row[7], counting()))
        .forEach((fate, packets) -> assertThat(record.fate(fate)).as(fate).isEqualTo(packets));
    assertThat(rows)
        .allMatch(
            row ->
                (row[10] + " ").startsWith(row[2] + " ") && (" " + row[10]).endsWith(" " + row[8]));

    List<String[]> delivered =
        rows.stream()
            .filter(row -> row[7].equals("delivered"))
            .sorted(Comparator.comparingDouble(row -> Double.parseDouble(row[5])))
            .toList();
    assertThat(delivered).isNotEmpty().allMatch(row -> row[8].equals(row[3]));
    double[] delays = delivered.stream().mapToDouble(row -> Double.parseDouble(row[6])).toArray();
    Map<String, Double> last = new HashMap<>();
    List<Double> variations = new ArrayList<>();
    for (int i = 0; i < delays.length; i++) {
      Double before = last.put(delivered.get(i)[0], delays[i]);
      if (before != null) {
        variations.add(Math.abs(delays[i] - before));
      }
    }
    Map.of(
            "mean_hops",
                delivered.stream()
                    .mapToInt(row -> Integer.parseInt(row[9]))
                    .average()
                    .orElseThrow(),
            "mean_delay_s", Stats.meanOf(delays),
            "median_delay_s", Quantiles.median().compute(delays),
            "p95_delay_s", Quantiles.percentiles().index(95).compute(delays),
            "jitter_s", Stats.meanOf(variations))
        .forEach(
            (key, value) -> assertThat(record.number(key)).as(key).isCloseTo(value, within(1e-9)));
  }

  private abstract static class Checks {
    @TempDir Path folder;

    abstract String baseline();

    @Test
    void watchingChangesNothingAndThePacketsMakeTheRecord() throws IOException {
      Result watched = Backhop.runYaml(BUSY, "--protocol=aodv-dbra", "--out", folder);
      assertThat(watched).isEqualTo(Backhop.runYaml(BUSY, "--protocol=aodv-dbra"));
      assertThat(watched.count("delivered")).isLessThan(watched.count("generated"));
      assertPacketsMakeTheRecord(folder, watched);
    }

    @Test
    void aBaselinesLossIsToldHopByHop() throws IOException {
      Result result =
          Backhop.runYaml(
              RELAY_LEAVES, "--set=radio.range=250m", "--protocol", baseline(), "--out", folder);
      assertPacketsMakeTheRecord(folder, result);
      assertThat(show(folder, "--packet=39"))
          .containsSubsequence(
              "2 sends it to node 1 over a two-way link",
              "1 sends it to node 0 over a two-way",
              "0 delivers it");
      assertThat(show(folder, "--packet=40"))
          .contains("Node 2 tries node 1", "did not exist: they were 360.6 m apart");
    }

    @Test
    void anUnacknowledgedHopAndATableAreToldToo() {
      Backhop.run(Backhop.example("one-way.yaml"), "--set=duration=8s", "--out", folder);
      assertThat(show(folder, "--packet=8", "--node=1", "--at=7.55s"))
          .contains("Node 1 sends it to node 3 over a one-way link.", "as last read at 7.500000 s")
          .containsPattern("\\n  4 +3 +2 +yes");
    }
  }

  @Nested
  class Ns3 extends Checks {
    @Override
    String baseline() {
      return "ns3-aodv";
    }

    @Test
    void theLogTellsOfDropsAndCallsANodeByItsNumberInTheUsersFile() throws IOException {
      Files.writeString(folder.resolve("nodes.csv"), "id,x,y\n10,0,0\n20,200,0\n30,400,0\n");
      Path scenario =
          Files.writeString(
              folder.resolve("s.yaml"),
              """
              duration: 3s
              nodes: {movement: nodes.csv}
              outages: [{node: 30, start: 2s}]
              traffic: [{from: 10, to: 30, rate: 10/s, start: 1.05s}]
              """);
      Path recording = folder.resolve("s.rec");
      String log =
          Backhop.command("run", scenario, "--log-node=20", "--record", recording, "--out", folder)
              .err();
      assertThat(log)
          .contains(
              "node 20: has lost the link to node 30",
              "node 20: drops packet 10 of flow 0: retry limit")
          .doesNotContain("10.0.0.", "node 10:", "255.255");
      assertThat(show(folder, "--packet=10")).contains("retry limit at node 20", "node 30 was off");
      assertThat(Backhop.command("replay", recording, "--log").err())
          .contains("node 1: has lost the link to node 2", "node 1: drops a packet: retry limit")
          .doesNotContain("10.0.0.");
    }
  }

  @Nested
  @ExtendWith(InNs2.class)
  class Ns2 extends Checks {
    @Override
    String baseline() {
      return "ns2-aodv";
    }

    /** Reading a table runs a protocol's code, and each of these families has its own. */
    @ParameterizedTest
    @ValueSource(strings = {"loadng-le", "abp"})
    void readingTablesChangesNothing(String protocol) {
      assertThat(Backhop.runYaml(BUSY, "--protocol", protocol, "--out", folder))
          .isEqualTo(Backhop.runYaml(BUSY, "--protocol", protocol));
    }
  }

  @Nested
  @ExtendWith(InOmnet.class)
  class Omnet extends Checks {
    @Override
    String baseline() {
      return "inet-aodv";
    }
  }
}
