package org.backhop.lab.reproduce;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.backhop.lab.input.Value;

/** Something that a paper states, and the checks that together decide it. */
public final class Claim {
  private final String id;
  private final String says;
  private final String cause;
  private final List<Check> checks;

  /** A claim with what came of its checks. */
  record Judged(Claim claim, List<Check.Finding> findings) {
    Verdict verdict() {
      return findings.stream()
          .map(Check.Finding::verdict)
          .max(Comparator.naturalOrder())
          .orElseThrow();
    }
  }

  Claim(String id, Value claim, Map<String, Source> sources) {
    claim.allowKeys("says", "checks", "cause");
    this.id = id;
    says = claim.get("says").text();
    cause = claim.get("cause").or("Unexplained.").text();
    checks = claim.get("checks").items().stream().map(check -> new Check(check, sources)).toList();
    claim.get("checks").require(!checks.isEmpty(), "a list of checks");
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

  List<Check> checks() {
    return checks;
  }

  Judged judge() {
    return new Judged(this, checks.stream().map(Check::judge).toList());
  }
}
