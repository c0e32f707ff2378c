package org.backhop.lab.reproduce;

import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.Map;
import org.backhop.lab.output.Numbers;

/**
 * How far some planned runs have come. A run that several sources share counts once.
 *
 * @param secondsLeft the CPU time that the missing ones are expected to take
 */
record RunCount(int done, int planned, double secondsLeft) {
  static RunCount of(Collection<PlannedRun> runs) {
    Map<RunTable.Key, Double> missing =
        runs.stream()
            .filter(run -> !run.isDone())
            .collect(toMap(PlannedRun::key, run -> run.source().runSeconds(), Math::max));
    int planned = (int) runs.stream().map(PlannedRun::key).distinct().count();
    return new RunCount(
        planned - missing.size(),
        planned,
        missing.values().stream().mapToDouble(Double::doubleValue).sum());
  }

  boolean isWhole() {
    return done == planned;
  }

  String describe() {
    return done + " of " + Numbers.count(planned, "run");
  }
}
