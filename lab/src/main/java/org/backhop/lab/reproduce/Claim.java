package org.backhop.lab.reproduce;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.backhop.lab.input.Value;

/** Something that a paper states, and the checks that together decide it. */
public final class Claim {
  private final String id;
  private final String says;
  private final String cause;
  private final List<Check> checks;
  private final List<Check> beside;

  /**
   * A claim with what came of its checks.
   *
   * @param beside what came of those that have no part in the verdict
   */
  record Judged(Claim claim, List<Check.Finding> findings, List<Check.Finding> beside) {
    Verdict verdict() {
      return findings.stream()
          .map(Check.Finding::verdict)
          .max(Comparator.naturalOrder())
          .orElseThrow();
    }

    Standing standing() {
      return Standing.of(
          verdict(), claim.checks.stream().anyMatch(Check::isFitted), RunCount.of(claim.runs()));
    }

    String label() {
      return standing().label(RunCount.of(claim.runs()));
    }
  }

  Claim(String id, Value claim, Map<String, Source> sources) {
    claim.allowKeys("says", "checks", "beside", "cause");
    this.id = id;
    says = claim.get("says").text();
    cause = claim.get("cause").or("Unexplained.").text();
    checks = claim.get("checks").items().stream().map(check -> new Check(check, sources)).toList();
    claim.get("checks").require(!checks.isEmpty(), "a list of checks");
    beside = claim.get("beside").items().stream().map(check -> new Check(check, sources)).toList();
  }

  String id() {
    return id;
  }

  String says() {
    return says;
  }

  /** What is known of why it differs. It has no part in the verdict. */
  String cause() {
    return cause;
  }

  /** Those that decide it. */
  List<Check> checks() {
    return checks;
  }

  /** With those that are only shown beside them. */
  Stream<Check> allChecks() {
    return Stream.concat(checks.stream(), beside.stream());
  }

  /** Those that its verdict rests on. */
  List<PlannedRun> runs() {
    return checks.stream().flatMap(check -> check.runs().stream()).toList();
  }

  Judged judge() {
    return new Judged(
        this,
        checks.stream().map(Check::judge).toList(),
        beside.stream().map(Check::judge).toList());
  }
}
