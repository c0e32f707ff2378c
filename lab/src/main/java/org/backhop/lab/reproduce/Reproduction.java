package org.backhop.lab.reproduce;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Spelling;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Numbers;

/** Some papers, or some of their claims, with the runs that are recorded and those still to do. */
public final class Reproduction {
  private final Map<Paper, List<Claim>> papers = new LinkedHashMap<>();
  private final boolean everyClaim;

  /** With no {@code ids}, it takes every claim, and the runs that only figures need too. */
  public Reproduction(List<Paper> all, List<String> ids) {
    everyClaim = ids.isEmpty();
    List<String> known = all.stream().flatMap(p -> p.claims().stream()).map(Claim::id).toList();
    for (String id : ids) {
      if (known.stream().noneMatch(id.strip()::equalsIgnoreCase)) {
        throw new BadInputException(Spelling.unknown("claim", id, known));
      }
    }
    for (Paper paper : all) {
      List<Claim> claims =
          paper.claims().stream()
              .filter(
                  c ->
                      everyClaim
                          || ids.stream().map(String::strip).anyMatch(c.id()::equalsIgnoreCase))
              .toList();
      if (everyClaim || !claims.isEmpty()) {
        papers.put(paper, claims);
      }
    }
  }

  /** Has this build do every run, recorded or not. */
  public void ignoreRecorded() {
    papers.keySet().forEach(paper -> paper.table().ignoreRecorded());
  }

  /** What the user should know of the recorded runs. Ask before any others are loaded. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Paper paper : papers.keySet()) {
      RunCount runs = RunCount.of(runs(paper));
      if (runs.done() > 0) {
        notes.add(
            "%s: %s are recorded, and are not run with this build; --repeat and --afresh do that"
                .formatted(paper.name(), runs.describe()));
      }
      List<RunTable.Row> outdated = paper.outdated();
      if (!outdated.isEmpty()) {
        notes.add(
            "%s: %s not used, because the scenario has changed or left the plan, as at '%s'"
                .formatted(
                    paper.table().file(),
                    Numbers.count(outdated.size(), "run"),
                    outdated.stream().map(RunTable.Row::point).sorted().findFirst().orElseThrow()));
      }
    }
    return notes;
  }

  public RunBatch missing() {
    return new RunBatch(runs().stream().filter(run -> !run.isDone()).toList());
  }

  /** Some of the recorded runs, drawn at random, with every protocol once before any twice. */
  public RunBatch recorded(int count, Random random) {
    Set<RunTable.Key> seen = new HashSet<>();
    List<PlannedRun> done =
        new ArrayList<>(
            runs().stream().filter(run -> run.isDone() && seen.add(run.key())).toList());
    if (done.isEmpty()) {
      throw new BadInputException("none of these runs is recorded, so there is none to repeat");
    }
    Collections.shuffle(done, random);
    Map<String, Integer> drawn = new HashMap<>();
    Map<RunTable.Key, Integer> turns = new HashMap<>();
    for (PlannedRun run : done) {
      String protocol =
          run.source().experiment().scenarioAt(run.point()).get("protocol").toString();
      turns.put(run.key(), drawn.merge(protocol, 1, Integer::sum));
    }
    done.sort(Comparator.comparingInt(run -> turns.getOrDefault(run.key(), 0)));
    return new RunBatch(done.stream().limit(count).toList());
  }

  /** Fails before any run if {@link #record} would after them. */
  public void requireWritable() {
    papers.keySet().forEach(paper -> AtomicFiles.writableFile(paper.table().file()));
  }

  /** Writes the loaded runs into the papers' folders, and returns a line on each file. */
  public List<String> record() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Paper paper : papers.keySet()) {
      int runs = paper.table().record();
      if (runs > 0) {
        lines.add("recorded " + Numbers.count(runs, "run") + " in " + paper.table().file());
      }
    }
    return lines;
  }

  /** By the runs that are recorded or loaded. */
  public List<JudgedPaper> judge() {
    List<JudgedPaper> judged = new ArrayList<>();
    papers.forEach(
        (paper, claims) -> {
          List<Source> sources =
              everyClaim
                  ? paper.sources()
                  : claims.stream()
                      .flatMap(Claim::allChecks)
                      .map(Check::source)
                      .distinct()
                      .toList();
          judged.add(new JudgedPaper(paper, sources, claims.stream().map(Claim::judge).toList()));
        });
    return judged;
  }

  private List<PlannedRun> runs() {
    return papers.keySet().stream().flatMap(paper -> runs(paper).stream()).toList();
  }

  private List<PlannedRun> runs(Paper paper) {
    return everyClaim
        ? paper.runs()
        : papers.getOrDefault(paper, List.of()).stream()
            .flatMap(claim -> claim.runs().stream())
            .toList();
  }
}
