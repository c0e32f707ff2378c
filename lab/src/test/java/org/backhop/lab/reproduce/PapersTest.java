package org.backhop.lab.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.backhop.lab.e2e.Backhop;
import org.backhop.lab.scenario.Scenario;
import org.backhop.lab.sweep.Experiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files under examples/papers, and those of their claims that need no simulator. */
class PapersTest {
  private static final Path PAPERS = Backhop.example("papers");

  private static List<Paper> read(Path folder, boolean quick) throws IOException {
    return Paper.namesIn(folder).stream().map(n -> new Paper(folder.resolve(n), quick)).toList();
  }

  private static List<Claim> claims(List<Paper> papers) {
    return papers.stream().flatMap(paper -> paper.claims().stream()).toList();
  }

  @Test
  void everyClaimIsMeasuredWholeAtThePublishedScaleAndInPartWhenQuick() throws IOException {
    assertThat(claims(read(PAPERS, false)))
        .hasSize(44)
        .allMatch(claim -> claim.checks().stream().allMatch(Check::isMeasured));
    assertThat(claims(read(PAPERS, true)))
        .allMatch(claim -> claim.checks().stream().anyMatch(Check::isMeasured));
  }

  @Test
  void theFirstAndLastPointOfEveryExperimentResolve() throws IOException {
    for (Experiment experiment : new Reproduction(read(PAPERS, false)).experiments()) {
      for (int point : List.of(0, experiment.points().size() - 1)) {
        Scenario scenario = Scenario.of(experiment.scenarioAt(experiment.points().get(point)));
        assertThat(scenario.plan().getNodesCount()).isIn(50, 80, 100, 125);
      }
    }
  }

  @Test
  void aQuickPaperIsExpectedToTakeUnderTwentyMinutesOnTwoCores() throws IOException {
    for (Paper paper : read(PAPERS, true)) {
      double seconds = 0;
      for (Source source : paper.sources()) {
        if (source instanceof RunSource runs) {
          seconds +=
              runs.runSeconds() * runs.points().kept().size() * runs.experiment().seeds().size();
        }
      }
      assertThat(seconds).as(paper.name()).isBetween(60.0, 2 * 20 * 60.0);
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

  /** With 200 of Marina and Das's 1000 topologies, to save time. */
  @Test
  void theGraphAndModelClaimsHaveTheVerdictsInTheDocs(@TempDir Path copy) throws IOException {
    try (Stream<Path> files = Files.walk(PAPERS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = copy.resolve(PAPERS.relativize(file));
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Files.writeString(
            target, Files.readString(file).replace("topologies: 1000", "topologies: 200"));
      }
    }
    Map<Verdict, List<String>> ids = new TreeMap<>();
    for (Claim claim : claims(read(copy, false))) {
      if (claim.checks().stream().noneMatch(check -> check.source() instanceof RunSource)) {
        ids.computeIfAbsent(claim.judge().verdict(), unused -> new ArrayList<>()).add(claim.id());
      }
    }
    assertThat(ids)
        .isEqualTo(
            Map.of(
                Verdict.REPRODUCED, List.of("B1", "B2", "B3", "B4", "B5", "L1", "L2", "L3", "M2"),
                Verdict.DIFFERS, List.of("M1", "M3")));
  }
}
