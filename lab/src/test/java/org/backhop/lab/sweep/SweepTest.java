package org.backhop.lab.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.backhop.api.BadInputException;
import org.backhop.contract.v1.Metric;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.run.MockRunner;
import org.backhop.lab.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  private static final String TWO_BY_TWO = "vary: {protocol: [aodv, abp]}\nseeds: 2";

  private MockSweeps sweeps;

  @BeforeEach
  void install(@TempDir Path folder) throws IOException {
    sweeps = new MockSweeps(folder);
  }

  private int runsDoneBy(String experiment) throws IOException {
    assertThat(sweeps.run(experiment).gaps()).isEmpty();
    return sweeps.runner.calls().size();
  }

  private List<String> table(String name) throws IOException {
    return Files.readAllLines(sweeps.out.resolve(name));
  }

  @Test
  void crossesKeysAndCasesInTheFilesOrder() throws IOException {
    Experiment experiment =
        sweeps.experiment(
            """
            set: {radio.queue: 7}
            vary:
              radio: {range: [100m, 200m]}
              load:
                Light: {traffic.0.rate: 1/s}
                heavy: {radio: {rate: 11Mb/s}}
            """);
    assertThat(experiment.points().stream().map(Point::name))
        .containsExactly(
            "radio.range=100m, load=Light",
            "radio.range=100m, load=heavy",
            "radio.range=200m, load=Light",
            "radio.range=200m, load=heavy");
    assertThat(experiment.scenarioAt(experiment.points().get(3)).get("radio"))
        .hasToString("{rate: 11Mb/s, queue: 7, range: 200m}");
  }

  @Test
  void doesOnlyWhatIsMissing() throws IOException {
    assertThat(runsDoneBy(TWO_BY_TWO)).isEqualTo(4);
    assertThat(runsDoneBy(TWO_BY_TWO)).isZero();
    assertThat(runsDoneBy("vary: {protocol: [abp, loadng, aodv]}\nseeds: 3")).isEqualTo(5);

    Path stored = sweeps.run(TWO_BY_TWO).rows().get(0).file();
    Files.writeString(stored, Files.readString(stored).substring(0, 200));
    assertThat(runsDoneBy(TWO_BY_TWO)).as("after a file was cut short").isEqualTo(1);
  }

  @Test
  void neverMixesInAnotherScenarioOrBuild() throws IOException {
    assertThat(runsDoneBy("")).isEqualTo(1);
    Files.writeString(sweeps.scenario, "# remark\n" + MockRunner.SCENARIO.replace("2s", "2000 ms"));
    assertThat(runsDoneBy("")).as("the same meaning").isZero();
    Files.writeString(sweeps.scenario, MockRunner.SCENARIO.replace("100", "101"));
    assertThat(runsDoneBy("")).isEqualTo(1);

    Path jar = sweeps.runner.installation().jar();
    Files.createDirectories(jar.getParent());
    Files.writeString(jar, "another build");
    Experiment experiment = sweeps.experiment("");
    Sweep sweep = sweeps.plan(experiment);
    assertThat(sweep.notes()).singleElement().asString().contains("kept but not used");
    assertThat(sweep.results(experiment).rows()).isEmpty();
    assertThat(sweep.adoptFullestBuild()).hasSize(1);
    assertThat(sweep.results(experiment).rows()).hasSize(1);
    assertThat(runsDoneBy("")).isEqualTo(1);
  }

  @Test
  void stopsWhenTheBuildChangesUnderIt() throws IOException {
    sweeps.runner.first("echo >>libexec/backhop/ns3-runner");
    assertThatThrownBy(() -> sweeps.run("")).hasMessageContaining("rebuilt during the sweep");
    assertThat(sweeps.out.resolve("runs")).doesNotExist();
  }

  @Test
  void aFailedRunIsReportedAndTriedAgain() throws IOException {
    sweeps.runner.first("if grep -q abp \"$1\"; then echo it threw >&2; exit 1; fi");
    Results results = sweeps.run(TWO_BY_TWO);
    Tables.write(results, sweeps.out);
    assertThat(results.rows()).hasSize(2);
    assertThat(table("failures.csv"))
        .hasSize(3)
        .contains("abp,2,it threw,backhop run " + sweeps.scenario + " --set protocol=abp --seed 2");

    sweeps.runner.first("");
    sweeps.runner.calls();
    assertThat(runsDoneBy(TWO_BY_TWO)).isEqualTo(2);
    Tables.write(sweeps.run(TWO_BY_TWO), sweeps.out);
    assertThat(sweeps.out.resolve("failures.csv")).doesNotExist();
  }

  @Test
  void aRunThatCannotBeStoredEndsTheSweep() throws IOException {
    sweeps.runner.first("touch ../out/runs");
    assertThatThrownBy(() -> sweeps.run("seeds: 50")).isInstanceOf(IOException.class);
    assertThat(sweeps.runner.calls()).hasSizeLessThan(10);
  }

  @Test
  void shardsCoverEveryRunOnceWhicheverWayTheyAreCounted() throws IOException {
    assertThat(Shard.parse("3/3")).isEqualTo(Shard.parse("0/3"));
    for (int i = 1; i <= 3; i++) {
      sweeps.run(TWO_BY_TWO, Shard.parse(i + "/3"));
      assertThat(sweeps.runner.calls()).hasSize(i < 3 ? 1 : 2);
    }
    assertThat(runsDoneBy(TWO_BY_TWO)).isZero();
    assertThat(Slurm.ranges(List.of(7, 0, 2, 1, 3, 3, 9, 10))).isEqualTo("0-3,7,9-10");
  }

  @Test
  void aParameterThatAProtocolLacksCostsItNoRuns() throws IOException {
    String experiment = "vary: {protocol: [aodv, aodv-bra], parameters.radius: [1, 2]}";
    assertThat(runsDoneBy(experiment)).isEqualTo(3);
    List<Results.Row> rows = sweeps.run(experiment).rows();
    assertThat(rows).hasSize(4);
    assertThat(rows.get(0).command()).endsWith("--set 'parameters={}' --seed 1");
  }

  @Test
  void aVariedKeyIsNeverUndoneInSilence() throws IOException {
    Experiment cases =
        sweeps.experiment("vary: {load: {a: {radio.queue: 1}, b: {radio.queue: 2}}}");
    assertThatThrownBy(() -> cases.with(List.of("radio.queue=3")))
        .hasMessageEndingWith("the experiment varies this key");
    Experiment rates = sweeps.experiment("vary: {traffic.0.rate: [1, 2]}");
    assertThat(sweeps.plan(rates.with(List.of("traffic.*.rate=3"))).notes())
        .containsExactly(
            "some points are the same simulation, such as (traffic.0.rate=1) and (traffic.0.rate=2)");
  }

  @Test
  void theStoredScenarioGivesTheSamePlan() throws IOException {
    Results.Row row = sweeps.run("vary: {radio.range: [[90m, 120m]]}\nseeds: [7]").rows().get(0);
    Path stored = row.file().resolveSibling(row.trial().id() + ".yaml");
    assertThat(ScenarioTrial.identify(Scenario.of(Yaml.read(stored)))).isEqualTo(row.trial().id());
  }

  @Test
  void tablesGiveMeansIntervalsAndPairedDifferences() throws IOException {
    int[][] delivered = {{1, 2, 3}, {2, 3, 4}};
    for (int protocol = 0; protocol < 2; protocol++) {
      for (int seed = 1; seed <= 3; seed++) {
        var outcome = MockRunner.outcome(delivered[protocol][seed - 1]);
        if (protocol == 1 && seed == 1) {
          outcome.getAgentBuilder().addMetrics(Metric.newBuilder().setName("floods").setCount(6));
        }
        sweeps.runner.answer(outcome.build());
        sweeps.run(
            "set: {protocol: %s}\nseeds: [%d]".formatted(protocol == 0 ? "aodv" : "abp", seed));
      }
    }
    Results results = sweeps.run("vary: {protocol: [aodv, abp]}\nseeds: 3");
    Tables.write(results, sweeps.out);

    assertThat(table("runs.csv")).hasSize(7);
    assertThat(table("runs.csv").get(0).split(","))
        .startsWith("protocol", "seed")
        .contains("delivery_ratio", "fingerprint", "fates.no_route")
        .doesNotHaveDuplicates();
    // Student's t for two degrees of freedom is 4.3027, and the standard error is 1/sqrt(3).
    assertThat(table("summary.csv"))
        .startsWith("protocol,metric,runs,mean,ci_low,ci_high")
        .anyMatch(line -> line.matches("aodv,delivered,3,2,-0.48413\\d+,4.48413\\d+"))
        .anyMatch(line -> line.startsWith("abp,floods,3,2,"))
        .anyMatch(line -> line.startsWith("abp,fates.no_route,3,1,"))
        .contains("aodv,floods,0,,,");
    assertThat(table("differences.csv")).contains("abp,aodv,delivered,3,1,1,1");
    assertThat(results.samples(Map.of("protocol", "abp"), row -> row.number("delivery_ratio")))
        .containsExactly(0.5, 0.75, 1);
  }

  @Test
  void theRunsTableShowsTheDesignWhichIsNoMetric() throws IOException {
    var outcome = MockRunner.outcome(4);
    outcome.getAgentBuilder().addDepartures("one").addDepartures("two");
    sweeps.runner.answer(outcome.build());
    Results results = sweeps.run("");
    Tables.write(results, sweeps.out);
    assertThat(table("runs.csv").get(0)).contains(",as_published,departures,");
    assertThat(table("runs.csv").get(1)).contains(",false,one two,");
    assertThat(results.metrics()).doesNotContain("as_published", "departures");
  }

  @Test
  void readsAResultFolderOfTheFirstFormat() throws IOException {
    Path sample = Path.of("src/test/resources/formats/results-1");
    RunStore.prepare(sample);
    RunStore.Stored run =
        RunStore.all(sample).get(0).read("6b5e7b80ebc5cffa3dfa6d0b").orElseThrow();
    Results.Row row = Results.Row.of(null, run, sample, "");
    assertThat(row.number("mean_hops")).isEqualTo(4);
    assertThat(row.number("fates.delivered")).isEqualTo(100);
    assertThat(row.counters()).containsExactly("route_discoveries", "rrep_sent", "rreq_sent");
  }

  @Test
  void refusesAFolderOrRunOfANewerFormat() throws IOException {
    Files.writeString(sweeps.run("").rows().get(0).file(), "{\"format\": 2}");
    assertThatThrownBy(() -> sweeps.run(""))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith(
            "a newer Backhop wrote this, in format 2; this one reads up to format 1");
    Files.writeString(sweeps.out.resolve("backhop-sweep.json"), "{\"format\": 3}");
    assertThatThrownBy(() -> sweeps.run("")).hasMessageContaining("backhop-sweep.json: a newer");
  }

  @Test
  void takesSeedsAsARangeAndAddsMoreAfterThem() throws IOException {
    Experiment range = sweeps.experiment("seeds: 101..103");
    assertThat(range.seeds()).containsExactly(101, 102, 103);
    assertThat(range.withMoreSeeds(2).seeds()).containsExactly(101, 102, 103, 104, 105, 106);
    assertThat(sweeps.experiment("seeds: 2").withMoreSeeds(2).seeds()).containsExactly(1, 2, 3, 4);
    assertThat(sweeps.experiment("seeds: [9, 0]").withMoreSeeds(1).seeds()).containsExactly(9, 0);
  }
}
