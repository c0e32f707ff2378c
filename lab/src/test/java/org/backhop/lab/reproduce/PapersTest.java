package org.backhop.lab.reproduce;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.backhop.lab.e2e.Backhop;
import org.backhop.lab.scenario.Scenario;
import org.backhop.lab.sweep.Experiment;
import org.backhop.lab.sweep.Point;
import org.junit.jupiter.api.Test;

/** The files under examples/papers, and the pages that are written from them. */
class PapersTest {
  private static final Path PAPERS = Backhop.example("papers");
  private static final Map<String, String> DURATIONS =
      Map.of("abp", "900s", "bra", "350s", "loadng", "5000s", "marina-das", "500s", "srl", "240s");
  private static final Map<String, Integer> SEEDS =
      Map.of("abp", 5, "bra", 50, "loadng", 5, "marina-das", 25, "srl", 5);

  private static List<Paper> read(boolean quick) throws IOException {
    return Paper.namesIn(PAPERS).stream().map(n -> new Paper(PAPERS.resolve(n), quick)).toList();
  }

  private static List<Claim> claims(List<Paper> papers) {
    return papers.stream().flatMap(paper -> paper.claims().stream()).toList();
  }

  @Test
  void everyClaimIsMeasuredWholeByThePlanAndInPartWhenQuick() throws IOException {
    assertThat(claims(read(false)))
        .hasSize(45)
        .allMatch(claim -> claim.allChecks().allMatch(Check::isMeasured));
    assertThat(claims(read(true)))
        .allMatch(claim -> claim.checks().stream().anyMatch(Check::isMeasured));
  }

  @Test
  void noCheckHidesAPointInAMean() throws IOException {
    assertThat(claims(read(false)))
        .filteredOn(claim -> claim.allChecks().anyMatch(Check::poolsUnasked))
        .map(Claim::id)
        .isEmpty();
  }

  @Test
  void everyPlannedPointRunsAsPublishedForThePapersWholeDuration() throws IOException {
    for (Paper paper : read(false)) {
      for (RunSource source : paper.simulated()) {
        Experiment experiment = source.experiment();
        if (experiment.name().startsWith("why-")) {
          assertThat(paper.claims())
              .as("the test of a cause decides no verdict")
              .flatMap(Claim::checks)
              .noneMatch(check -> check.source().equals(source));
          continue;
        }
        assertThat(experiment.points())
            .map(experiment::scenarioAt)
            .allMatch(one -> one.get("duration").text().equals(DURATIONS.get(paper.name())))
            .allMatch(one -> one.get("parameters").get("as-published").flag());
        Point last = experiment.points().get(experiment.points().size() - 1);
        assertThat(Scenario.of(experiment.scenarioAt(last)).plan().getNodesCount())
            .isIn(50, 80, 100, 125);
      }
    }
  }

  @Test
  void aVerdictHasThePapersSeedsOrTwenty() throws IOException {
    for (Paper paper : read(false)) {
      for (Claim claim : paper.claims()) {
        for (Check check : claim.checks()) {
          if (check.source() instanceof RunSource runs) {
            assertThat(runs.experiment().seeds())
                .as(claim.id())
                .hasSizeGreaterThanOrEqualTo(Math.min(20, SEEDS.get(paper.name())));
          }
        }
      }
    }
  }

  @Test
  void aQuickPaperIsExpectedToTakeUnderTwentyMinutesOnTwoCores() throws IOException {
    for (Paper paper : read(true)) {
      assertThat(RunCount.of(paper.runs()).secondsLeft())
          .as(paper.name())
          .isBetween(60.0, 2 * 20 * 60.0);
    }
  }

  @Test
  void everyRecordedRunIsOfAPlannedScenario() throws IOException {
    assertThat(read(false)).flatMap(Paper::outdated).map(RunTable.Row::point).isEmpty();
  }

  @Test
  void thePagesAreThoseThatTheRecordedRunsGive() throws IOException {
    Path docs = Backhop.CHECKOUT.resolve("docs");
    List<JudgedPaper> judged = new Reproduction(read(false), List.of()).judge();
    Map<Path, String> pages = new ValidationPages(docs.resolve("validation.md")).files(judged);

    pages.forEach(
        (file, text) ->
            assertThat(file)
                .as("after ./backhop reproduce --pages docs/validation.md")
                .content(UTF_8)
                .isEqualTo(text));
    try (Stream<Path> files = Files.list(docs.resolve("validation"))) {
      assertThat(files).isSubsetOf(pages.keySet());
    }
  }

  @Test
  void theExperimentsThatShowCausesResolve() throws IOException {
    try (Stream<Path> files = Files.walk(PAPERS)) {
      assertThat(files.filter(file -> file.getFileName().toString().startsWith("why-")))
          .isNotEmpty()
          .map(Experiment::read)
          .allSatisfy(
              experiment ->
                  assertThat(experiment.points())
                      .map(point -> Scenario.of(experiment.scenarioAt(point)).plan())
                      .allMatch(plan -> plan.getNodesCount() >= 50));
    }
  }
}
