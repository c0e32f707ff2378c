package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("simulator")
class ReproduceCommandTest {
  private static final String CLAIMS =
      """
      title: Three in a <row>
      sources:
        runs:
          experiment: runs.yaml
          cpu-per-run: 1s
          watch-loops: true
          quick: {keep: {protocol: abp}, seeds: 2, set: {duration: 11s}}
          figures: [{name: hops, caption: Hops., metric: mean_hops, label: Path}]
      claims:
        T1:
          says: A packet a second is generated, and none is relayed twice.
          checks:
            - {what: packets, in: runs, metric: generated, count: true, about: 100, within: 0}
            - {what: repeats, in: runs, metric: relayed_twice, at-most: 0}
        T2:
          says: Packets take three hops.
          checks: [{what: hops, in: runs, metric: mean_hops, about: 3}]
        T3:
          says: AODV's take two.
          checks: [{what: hops, in: runs, metric: mean_hops, at: {protocol: aodv}, about: 2}]
      """;

  static Path writePaper(Path folder) throws IOException {
    Path paper = Files.createDirectory(folder.resolve("row"));
    Files.writeString(paper.resolve("claims.yaml"), CLAIMS);
    Files.writeString(
        paper.resolve("runs.yaml"), "{scenario: s.yaml, vary: {protocol: [abp, aodv]}, seeds: 9}");
    Files.writeString(
        paper.resolve("s.yaml"),
        """
        duration: 101s
        nodes: {positions: [[0, 0], [200, 0], [400, 0]]}
        traffic: [{from: 0, to: 2, rate: 1/s, start: 1s}]
        """);
    return paper;
  }

  @Test
  void judgesAPaperFromItsShardsAndThenRunsNothingAgain(@TempDir Path folder) throws IOException {
    Path paper = writePaper(folder);
    Path out = folder.resolve("out");

    Backhop.Output first =
        Backhop.command("reproduce", paper, "--quick", "--out", out, "--shard", "1/2");
    assertThat(first.err()).contains("1 to do", "expect about 1 s of CPU time");
    assertThat(first.out()).isEmpty();

    Backhop.Output last =
        Backhop.command("reproduce", paper, "--quick", "--out", out, "--shard", "2/2");
    assertThat(last.status()).as(last.err()).isZero();
    assertThat(last.err()).contains("repeating a run to look for loops in it");
    assertThat(last.out())
        .contains("1 of 2 points (protocol abp); 2 seeds for 9; duration 11s", "100, scaled")
        .contains(
            "Cause: Unexplained.",
            "3 claims: 1 reproduced, 1 inconclusive, 1 different.",
            "settle no claim");
    assertThat(out.resolve("claims.html")).content().contains("Three in a &lt;row&gt;");
    assertThat(out.resolve("figures/row-runs-hops.svg")).isNotEmptyFile();

    Backhop.Output again = Backhop.command("reproduce", paper, "--quick", "--out", out, "--json");
    assertThat(again.err()).contains("2 stored, 0 to do");
    List<JsonElement> claims = JsonParser.parseString(again.out()).getAsJsonArray().asList();
    assertThat(claims)
        .map(claim -> claim.getAsJsonObject().get("verdict").getAsString())
        .containsExactly("reproduced", "differs", "inconclusive");

    Backhop.Output more =
        Backhop.command("reproduce", paper, "--quick", "--out", out, "--seed-factor", "2");
    assertThat(more.err()).contains("2 stored, 2 to do");
    assertThat(more.out()).contains("4 seeds for 9");
  }

  @Test
  void recordsRunsJudgesByThemAndNoticesOneThatDoesNotHold(@TempDir Path folder)
      throws IOException {
    Path paper = writePaper(folder);
    Files.writeString(
        paper.resolve("claims.yaml"), CLAIMS.replace("watch-loops: true", "plan: {seeds: 2}"));
    Path out = folder.resolve("out");

    Backhop.Output first =
        Backhop.command("reproduce", paper, "--claim", "T3", "--record", "--out", out);
    assertThat(first.err()).contains("2 to do", "recorded 2 runs");

    Path unused = folder.resolve("unused");
    Backhop.Output judged = Backhop.command("reproduce", paper, "--recorded", "--out", unused);
    assertThat(judged.status()).as(judged.err()).isZero();
    assertThat(judged.out()).contains("T1 unfinished, 2 of 4 runs", "T3 reproduced");
    assertThat(unused.resolve("runs")).doesNotExist();

    Backhop.Output held = Backhop.command("reproduce", paper, "--repeat", "5", "--out", out);
    assertThat(held.status()).as(held.err()).isZero();
    assertThat(held.out()).isEqualTo("2 of 2 runs came out as recorded\n");

    Path file = paper.resolve("recorded-runs.csv");
    Files.writeString(file, Files.readString(file).replaceFirst(",100,", ",101,"));
    Backhop.Output broken = Backhop.command("reproduce", paper, "--repeat", "5", "--out", out);
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.out())
        .contains("runs aodv, seed 1: generated is 100, not 101", "1 of 2 runs");

    Backhop.command("reproduce", paper, "--claim=t3", "--afresh", "--record", "--out", out);
    assertThat(file).content().doesNotContain(",101,");
  }

  @Test
  void refusesToRecordRunsThatAreCutOrAClaimThatIsNotThere() {
    assertThat(Backhop.command("reproduce", "srl", "--quick", "--record").err())
        .contains("--record cannot be given together with --quick");
    assertThat(Backhop.command("reproduce", "srl", "--claim", "S9").err()).contains("S9", "S6");
  }

  @Test
  void refusesASeedFactorBelowOne() {
    Backhop.Output output = Backhop.command("reproduce", "srl", "--seed-factor", "0");
    assertThat(output.status()).isEqualTo(2);
    assertThat(output.err()).contains("--seed-factor");
  }

  @Test
  void namesTheShippedPaperThatWasMeant() {
    Backhop.Output output = Backhop.command("reproduce", "marina");
    assertThat(output.status()).isEqualTo(2);
    assertThat(output.err()).contains("marina-das");
  }
}
