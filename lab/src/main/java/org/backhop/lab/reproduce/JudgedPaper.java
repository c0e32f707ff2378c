package org.backhop.lab.reproduce;

import java.util.ArrayList;
import java.util.List;
import org.backhop.lab.output.Numbers;

/** A paper with what came of the claims that were asked for, and the sources behind them. */
public final class JudgedPaper {
  private final Paper paper;
  private final List<Source> sources;
  private final List<Claim.Judged> claims;

  JudgedPaper(Paper paper, List<Source> sources, List<Claim.Judged> claims) {
    this.paper = paper;
    this.sources = sources;
    this.claims = claims;
  }

  Paper paper() {
    return paper;
  }

  List<Source> sources() {
    return sources;
  }

  List<Claim.Judged> claims() {
    return claims;
  }

  /** How many claims have each standing, and what the missing runs would take. */
  static String summary(List<JudgedPaper> papers) {
    List<Claim.Judged> claims = papers.stream().flatMap(one -> one.claims.stream()).toList();
    List<Standing> standings = claims.stream().map(Claim.Judged::standing).toList();
    List<String> parts = new ArrayList<>();
    for (Standing standing : Standing.values()) {
      long count = standings.stream().filter(standing::equals).count();
      if (count > 0 || (standing != Standing.FITTED && standing != Standing.UNFINISHED)) {
        parts.add(count + " " + (standing == Standing.DIFFERS ? "different" : standing.word()));
      }
    }
    String text = Numbers.count(claims.size(), "claim") + ": " + String.join(", ", parts) + ".";
    if (papers.stream().anyMatch(one -> one.paper.isQuick())) {
      text += " These are verdicts on the cuts of --quick, and settle no claim.";
    }
    RunCount runs =
        RunCount.of(claims.stream().flatMap(one -> one.claim().runs().stream()).toList());
    return runs.isWhole()
        ? text
        : "%s The verdicts have %s, and the rest should take %s of CPU time."
            .formatted(text, runs.describe(), Numbers.duration(runs.secondsLeft()));
  }
}
